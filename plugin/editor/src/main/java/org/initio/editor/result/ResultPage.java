package org.initio.editor.result;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.initio.editor.building.ExamplesMenu;
import org.initio.editor.model.Comparison;
import org.initio.editor.model.Outcome;
import org.initio.editor.panel.BuildTool;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Ui;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.ScrollingPanel;
import org.initio.editor.widgets.TextTable;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.write.Grid;

/** The verdict on the last job and its headline numbers, or how to get some. */
final class ResultPage extends Page {
  private static final String WELCOME = "Start with a molecule. Open a file (File > Open), or:";
  private static final String NEXT =
      "Then press Optimise, here or in the canvas's right-click menu. One Undo (Ctrl+Z) takes the atoms back.";
  private static final String WHILE_RUNNING =
      "You can turn and zoom the molecule meanwhile. Editing it stops the calculation.";

  /** Of the table of changes. More are scrolled, so that the verdict stays within reach. */
  private static final int MOST_ROWS = 14;

  private final Results results;
  private final CardLayout cards = new CardLayout();
  private final JPanel page = new JPanel(cards);
  private final JPanel banner = Widgets.padded(new JPanel(new BorderLayout(0, 2)));
  private final JLabel headline = Widgets.heading("");
  private final JTextArea geometry = Widgets.paragraph("");
  private final JTextArea choices = Widgets.paragraph("");
  private final JTextArea accuracy = Widgets.paragraph("");
  private final JTextArea trust = Widgets.remark("");
  private final JPanel names = Widgets.stack(1);
  private final JPanel values = Widgets.stack(1);
  private final TextTable experiment = new TextTable("Experiment");
  private final JComponent experimentPart;
  private final TextTable refinement = new TextTable("Refinement");
  private final JTextArea refinementRemark = Widgets.remark("");
  private final JComponent refinementPart;
  private final JComponent summaryLinks;
  private List<List<String>> factsShown = List.of();
  private boolean newRefinement;

  ResultPage(Ui ui, Results results) {
    super(ui, "Result");
    setContent(page);
    this.results = results;
    JButton examples = Widgets.button("Pick an example", () -> {});
    examples.addActionListener(
        event -> ExamplesMenu.of(ui).getPopupMenu().show(examples, 0, examples.getHeight()));

    JButton name = Widgets.button("Type a name or SMILES", ui.sends(new BuildTool.Show("Name")));
    JButton draw = Widgets.button("Draw a molecule", ui.sends(new BuildTool.Show("Sketch")));
    JButton kit = Widgets.button("Use Jmol's model kit", ui.host()::startDrawing);
    JPanel starts = Widgets.row(Widgets.stack(Widgets.GAP / 2, name, draw, examples, kit));
    JPanel welcome = Widgets.column(Widgets.paragraph(WELCOME), starts, Widgets.paragraph(NEXT));
    page.add(Widgets.padded(welcome), "empty");
    page.add(Widgets.padded(Widgets.paragraph(WHILE_RUNNING)), "running");

    banner.add(headline, BorderLayout.NORTH);
    banner.add(geometry);
    JPanel facts = new JPanel(new BorderLayout(2 * Widgets.GAP, 0));
    summaryLinks = ui.tableLinks(() -> results.summary);
    JPanel corner = new JPanel(new BorderLayout());
    corner.add(summaryLinks, BorderLayout.SOUTH);
    facts.add(names, BorderLayout.WEST);
    facts.add(values);
    experimentPart =
        Widgets.lines(
            Widgets.ends(
                Widgets.heading("Beside experiment"), ui.tableLinks(() -> results.experiment)),
            experiment.whole());
    refinementPart =
        Widgets.lines(
            Widgets.ends(Widgets.heading("What changed"), ui.tableLinks(() -> results.refinement)),
            refinement.scrolled(),
            refinementRemark);
    JPanel numbers = Widgets.ends(Widgets.heading("Numbers"), corner);
    JPanel all =
        Widgets.lines(
            banner, refinementPart, choices, accuracy, numbers, facts, experimentPart, trust);
    page.add(ScrollingPanel.of(Widgets.padded(all)), "result");
    ui.session().onNewResult(outcome -> newRefinement = outcome.refinedFrom().isPresent());
    ui.session().observe(this::comeForwardWithRefinement);
  }

  private void comeForwardWithRefinement() {
    if (newRefinement) {
      newRefinement = false;
      ui.panel().turnTo(this);
    }
  }

  @Override
  public void refresh() {
    Session session = ui.session();
    Optional<Outcome> shown = session.outcome().or(session::stale);
    shown.ifPresent(outcome -> fill(outcome, session.outcome().isEmpty()));
    cards.show(page, session.isRunning() ? "running" : shown.isPresent() ? "result" : "empty");
  }

  @Override
  protected List<String> statedMessages() {
    return ui.session().stale().isPresent() && !ui.session().isRunning()
        ? List.of(Session.OUTDATED)
        : ui.outcome().map(Verdict::statedWarnings).orElse(List.of());
  }

  private void fill(Outcome outcome, boolean stale) {
    Verdict verdict = Verdict.inFull(outcome);
    headline.setText(outcome.formula() + ": " + (stale ? "stale" : verdict.headline()));
    Widgets.update(
        geometry,
        stale
            ? "These numbers are for the structure before it changed. Calculate again, or bring that one back from History."
            : verdict.geometry());
    Widgets.update(choices, Verdict.choices(outcome));
    Widgets.update(accuracy, Verdict.accuracy(outcome));
    accuracy.setVisible(!stale && !accuracy.getText().isEmpty());
    banner.setBackground(
        stale
            ? Widgets.GRID
            : switch (verdict.standing()) {
              case CONFIRMED -> Widgets.SUCCESS;
              case UNCONFIRMED -> Widgets.NOTICE;
              case DOUBTFUL -> Widgets.WARNING;
            });
    Optional<DerivedProperties> properties = results.properties(outcome).filter(known -> !stale);
    Widgets.update(trust, properties.map(known -> Verdict.trust(outcome, known)).orElse(""));
    experimentPart.setVisible(
        properties.filter(known -> !known.experiment().isEmpty()).isPresent());
    experiment.show(results.experiment.grid());
    Optional<Comparison> changes = ResultTables.refinement(outcome).filter(any -> !stale);
    refinementPart.setVisible(changes.isPresent());
    changes.map(Comparison::table).ifPresent(this::showChanges);
    Widgets.update(refinementRemark, changes.map(ResultTables::remark).orElse(""));
    summaryLinks.setVisible(!stale);
    showFacts(ResultTables.summary(outcome).lines());
    Stream.of(values.getComponents()).forEach(value -> value.setEnabled(!stale));
  }

  private void showChanges(Grid changes) {
    refinement.show(changes);
    JTable table = refinement.table();
    int height = Math.min(table.getRowCount(), MOST_ROWS) * table.getRowHeight();
    table.setPreferredScrollableViewportSize(new Dimension(0, height));
    refinementPart.revalidate();
  }

  private void showFacts(List<List<String>> facts) {
    if (facts.equals(factsShown)) {
      return;
    }
    factsShown = facts;
    names.removeAll();
    values.removeAll();
    for (List<String> fact : facts.subList(1, facts.size())) {
      names.add(Widgets.hint(fact.get(0)));
      values.add(Widgets.label(fact.get(1)));
    }
    page.revalidate();
    page.repaint();
  }
}
