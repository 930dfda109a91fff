package org.initio.editor.sketching;

import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.initio.editor.panel.BuildTool;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.TabBar;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.context.BadInputException;

/** A tab for each way to build, over the formula, charge and spin that a job would be given. */
final class BuildPage extends Page {
  private final List<String> titles;
  private final CardLayout cards = new CardLayout();
  private final JPanel deck = new JPanel(cards);
  private final TabBar tabs;
  private final JTextArea line = Widgets.paragraph("");
  private final Composition composition;
  private boolean wasRunning;
  private boolean newResult;

  BuildPage(Ui ui, List<BuildTool> tools) {
    super(ui, "Build");
    Session session = ui.session();
    composition = new Composition(session);
    titles = tools.stream().map(BuildTool::title).toList();
    tools.forEach(tool -> deck.add(tool.view().apply(ui), tool.title()));
    tabs = new TabBar(titles, 1, title -> cards.show(deck, title));
    line.setName("Composition");
    line.setFont(Widgets.heading("").getFont());
    JPanel page = Widgets.between(tabs.component(), deck, line);
    int gap = Widgets.GAP;
    page.setBorder(BorderFactory.createEmptyBorder(gap / 2, gap, gap / 2, gap));
    setContent(page);
    ui.menu()
        .add(Section.MODEL, "Build a molecule", KeyEvent.VK_B, ui.sends(new BuildTool.Show("")));
    session.commands().handleAtOnce(BuildTool.Show.class, command -> show(command.title()));
    session.onNewResult(outcome -> newResult = true);
    session.observe(this::giveWayToJob);
  }

  @Override
  protected void refresh() {
    Widgets.update(line, composition.text());
  }

  @Override
  protected void poll() {
    if (component().isShowing()) {
      composition.poll();
    }
  }

  private void show(String wanted) {
    String title = titles.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse("");
    if (title.isEmpty() && !wanted.isEmpty()) {
      throw new BadInputException(
          "Give \"initio:build\" no word, or a tool: " + String.join("; ", titles) + ".");
    }
    ui.panel().show(this);
    if (!title.isEmpty()) {
      tabs.choose(title);
    }
    showing(deck)
        .filter(JTextField.class::isInstance)
        .findFirst()
        .ifPresent(Component::requestFocusInWindow);
  }

  private static Stream<Component> showing(Container parent) {
    return Arrays.stream(parent.getComponents())
        .filter(Component::isVisible)
        .flatMap(
            part ->
                Stream.concat(
                    Stream.of(part), part instanceof Container it ? showing(it) : Stream.empty()));
  }

  /** A result that Undo brings back, or that Keep relaxed gives, does not interrupt building. */
  private void giveWayToJob() {
    Session session = ui.session();
    boolean news = newResult || (session.isRunning() && !wasRunning);
    newResult = false;
    wasRunning = session.isRunning();
    if (news && !session.keepsRelaxed() && ui.panel().isInFront(this)) {
      ui.panel().turnTo("Result");
    }
  }
}
