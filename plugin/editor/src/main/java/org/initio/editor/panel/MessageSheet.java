package org.initio.editor.panel;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.initio.editor.session.Status;
import org.initio.editor.widgets.ScrollingPanel;
import org.initio.editor.widgets.Widgets;

/** The messages in full. It lies over the foot of the pages, so that opening it moves nothing. */
final class MessageSheet {
  private final Ui ui;
  private final JPanel sheet = new JPanel(new BorderLayout());
  private final JTextArea text = Widgets.padded(Widgets.paragraph(""));
  private final JPanel ground = new JPanel(new BorderLayout());
  private final JPanel answers = new JPanel(new BorderLayout());
  private final Layers layers;
  private List<Status.Answer> answersShown = List.of();

  MessageSheet(Ui ui, JComponent pages) {
    this.ui = ui;
    text.setName("Quantum message");
    ground.add(text);
    answers.setOpaque(false);
    answers.setBorder(BorderFactory.createEmptyBorder(0, Widgets.GAP, Widgets.GAP, Widgets.GAP));
    answers.setVisible(false);
    sheet.add(ScrollingPanel.atLeast(ground, () -> ground.getPreferredSize().height));
    sheet.add(answers, BorderLayout.SOUTH);
    sheet.setBorder(BorderFactory.createMatteBorder(1, 0, 1, 0, Widgets.LINE));
    // Without a listener, a click would go through to a button underneath.
    sheet.addMouseListener(new MouseAdapter() {});
    sheet.setVisible(false);
    layers = new Layers(pages);
  }

  /** The pages, with the sheet over them. */
  JComponent component() {
    return layers;
  }

  boolean isOpen() {
    return sheet.isVisible();
  }

  void setOpen(boolean open) {
    sheet.setVisible(open);
  }

  void show(List<String> paragraphs, Color colour, List<Status.Answer> offered) {
    Widgets.update(text, String.join("\n\n", paragraphs));
    List.of(sheet, ground).forEach(part -> part.setBackground(colour));
    if (!offered.equals(answersShown)) {
      answersShown = offered;
      answers.removeAll();
      answers.add(
          Widgets.flow(
              offered.stream()
                  .map(answer -> Widgets.button(answer.text(), ui.sends(answer.command())))
                  .toArray(Component[]::new)));
      answers.setVisible(!offered.isEmpty());
    }
    if (isOpen()) {
      layers.revalidate();
    }
  }

  private final class Layers extends JLayeredPane {
    private static final long serialVersionUID = 1;

    private final JComponent pages;

    Layers(JComponent pages) {
      this.pages = pages;
      add(pages, DEFAULT_LAYER);
      add(sheet, PALETTE_LAYER);
    }

    @Override
    public void doLayout() {
      int width = getWidth();
      pages.setBounds(0, 0, width, getHeight());
      // Text and buttons that wrap know their height only once they have their width.
      JTextArea ruler = Widgets.padded(Widgets.paragraph(text.getText()));
      ruler.setSize(width, Short.MAX_VALUE);
      answers.setSize(width, Short.MAX_VALUE);
      answers.doLayout();
      int wanted =
          ruler.getPreferredSize().height
              + (answers.isVisible() ? answers.getPreferredSize().height : 0)
              + 2;
      int height = Math.min(getHeight(), wanted);
      sheet.setBounds(0, getHeight() - height, width, height);
    }
  }
}
