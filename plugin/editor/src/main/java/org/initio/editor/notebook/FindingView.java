package org.initio.editor.notebook;

import java.awt.Font;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.ScrollingPanel;
import org.initio.editor.widgets.TextTable;
import org.initio.editor.widgets.Widgets;

/** The last comparison or reaction: its title, table and remarks. */
final class FindingView {
  private final Notebook notebook;
  private final TextTable table = new TextTable("Finding");
  private final JTextArea title = Widgets.paragraph("");
  private final JTextArea remarks = Widgets.remark("");
  private final JButton reverse;
  private final JComponent view;

  FindingView(Ui ui, Notebook notebook, Runnable close) {
    this.notebook = notebook;
    reverse =
        Widgets.link(
            "Reverse",
            "Exchange the reactants and the products",
            ui.sends(new NotebookCommand.Reverse()));
    title.setFont(title.getFont().deriveFont(Font.BOLD));
    JPanel links =
        Widgets.row(
            reverse,
            ui.tableLinks(() -> notebook.findingTable),
            Widgets.link("Close", "Give the room back to the list", close));
    view = ScrollingPanel.of(Widgets.lines(Widgets.ends(title, links), table.whole(), remarks));
    view.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP / 2, 0, 0, 0));
  }

  JComponent component() {
    return view;
  }

  void refresh() {
    Optional<Findings.Finding> finding = notebook.finding();
    table.show(notebook.findingTable.grid());
    Widgets.update(title, finding.map(Findings.Finding::title).orElse(""));
    Widgets.update(remarks, finding.map(found -> String.join("\n", found.remarks())).orElse(""));
    reverse.setVisible(notebook.showsReaction());
  }
}
