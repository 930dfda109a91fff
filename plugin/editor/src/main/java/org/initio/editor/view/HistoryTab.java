package org.initio.editor.view;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.initio.editor.session.History;
import org.initio.editor.session.ScriptCalls;
import org.initio.editor.session.Tables;

/** This window's jobs: to bring one back, to compare two, or to make a reaction of several. */
final class HistoryTab implements Tab {
  private static final String ADVICE =
      "Hold Ctrl to choose several jobs: two to compare them, or every molecule of a reaction, which is then balanced for you.";

  private final Workbench bench;
  private final TextTable jobs = new TextTable("History");
  private final TextTable finding = new TextTable("Finding");
  private final JTextArea title = Widgets.paragraph("");
  private final JTextArea remarks = Widgets.remark(ADVICE);
  private final JComponent findingPart;
  private final JButton recall;
  private final JButton compare;
  private final JButton reaction;
  private final Page page;

  HistoryTab(Workbench bench) {
    this.bench = bench;
    recall =
        Widgets.small(
            "Bring back", "Show this job's structure and results again", () -> call("recall"));
    compare = Widgets.small("Compare", "Two jobs side by side", () -> call("compare"));
    reaction =
        Widgets.small(
            "Reaction",
            "The energy of the reaction among the chosen jobs; the earliest is a reactant",
            () -> call("reaction"));
    JButton hydrogenation =
        Widgets.small(
            "Hydrogenate",
            "Optimise the molecule on the canvas, hydrogen and the hydrides, for the energy of complete hydrogenation",
            bench.call("hydrogenation", ScriptCalls.ASK));
    title.setFont(title.getFont().deriveFont(Font.BOLD));
    findingPart =
        Widgets.lines(Widgets.ends(title, bench.tableLinks(() -> Tables.FINDING)), finding.whole());
    jobs.table().getSelectionModel().addListSelectionListener(event -> enableButtons());
    jobs.table()
        .setPreferredScrollableViewportSize(new Dimension(100, 6 * jobs.table().getRowHeight()));
    Listeners.onClick(
        jobs.table(),
        click -> {
          if (click.getClickCount() == 2) {
            recall.doClick();
          }
        });
    page =
        new Page(
            Widgets.column(
                Widgets.lines(
                    Widgets.ends(
                        Widgets.label("Jobs in this window"),
                        bench.tableLinks(() -> Tables.HISTORY)),
                    jobs.scrolled(),
                    Widgets.row(recall, compare, reaction, hydrogenation)),
                Sheet.of(Widgets.lines(findingPart, remarks))));
  }

  @Override
  public String title() {
    return "History";
  }

  @Override
  public JComponent component() {
    return page.component();
  }

  @Override
  public void refresh() {
    History history = bench.session().history();
    page.show(
        history.count() > 0 || history.finding().isPresent(),
        "Every job of this window is listed here, to bring it back, to compare two levels, or to get a reaction energy.");
    int before = jobs.table().getRowCount();
    jobs.show(Tables.HISTORY.of(bench.session()));
    if (jobs.table().getRowCount() > before) {
      EventQueue.invokeLater(
          () ->
              jobs.table()
                  .scrollRectToVisible(
                      jobs.table().getCellRect(jobs.table().getRowCount() - 1, 0, true)));
    }
    findingPart.setVisible(history.finding().isPresent());
    finding.show(Tables.FINDING.of(bench.session()));
    Widgets.update(title, history.finding().map(History.Finding::title).orElse(""));
    Widgets.update(
        remarks, history.finding().map(found -> String.join("\n", found.remarks())).orElse(ADVICE));
    enableButtons();
  }

  private void enableButtons() {
    int chosen = jobs.table().getSelectedRowCount();
    recall.setEnabled(chosen == 1);
    compare.setEnabled(chosen == 2);
    reaction.setEnabled(chosen >= 2);
  }

  private void call(String name) {
    bench
        .calls()
        .run(
            Stream.concat(
                    Stream.of(name),
                    IntStream.of(jobs.table().getSelectedRows())
                        .mapToObj(row -> jobs.table().getValueAt(row, 0).toString()))
                .toArray(String[]::new));
  }
}
