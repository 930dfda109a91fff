package org.initio.editor.panel;

import java.awt.CardLayout;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.initio.editor.model.Outcome;
import org.initio.editor.widgets.Widgets;

/** One page of the panel. */
public abstract class Page {
  protected final Ui ui;
  private final String title;
  private final CardLayout cards = new CardLayout();
  private final JPanel panel = new JPanel(cards);
  private final JTextArea hint = Widgets.padded(Widgets.remark(""));

  protected Page(Ui ui, String title) {
    this.ui = ui;
    this.title = title;
  }

  public String title() {
    return title;
  }

  public JComponent component() {
    return panel;
  }

  /** Call it once, from the constructor. */
  protected void setContent(JComponent content) {
    panel.add(content, "content");
    panel.add(hint, "hint");
  }

  /** Shows the content, or else a hint at how to get some. */
  protected void showIf(boolean hasContent, String otherwise) {
    Widgets.update(hint, otherwise);
    cards.show(panel, hasContent ? "content" : "hint");
  }

  /** Shows the session's present state. Called after every change, while the page is in front. */
  protected void refresh() {}

  /** The page scrolls where it has less height than this many times the font's size. */
  protected int leastLines() {
    return 12;
  }

  /** The warnings and messages that the page itself states, which the status line leaves out. */
  protected List<String> statedMessages() {
    return List.of();
  }

  /** Called several times a second, for what the editor does not announce. */
  protected void poll() {}

  /** Whether it shows the running job's progress, and so should replace the first page. */
  protected boolean showsProgress() {
    return false;
  }

  /** Whether, having come forward to show progress, it stays there when the job ends. */
  protected boolean staysAfterJob() {
    return true;
  }

  /** Whether the first page should replace it when this result arrives. */
  protected boolean givesWayTo(Outcome outcome) {
    return false;
  }
}
