package org.initio.editor.notebook;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.initio.editor.jobs.JobOptions;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Table;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.notebook.NotebookEntry;
import org.initio.plugin.notebook.NotebookFolder;
import org.initio.plugin.write.Columns;

/** The notebook's entries, what can be done with them, and the last comparison or reaction. */
final class HistoryPage extends Page {
  private static final String ADVICE =
      "Every result, scan and reaction is listed here and saved by itself: to bring it back, to compare two levels, to get a reaction energy, or to put in a report.";

  /** Polls between two looks for other windows' entries: about three seconds. */
  private static final int POLLS_BETWEEN_LOOKS = 20;

  private final Notebook notebook;
  private final Entries entries;
  private final EntryList list;
  private final FindingView finding;
  private final JTextField search = Widgets.field("Find entries", 8);
  private final JTextField name = Widgets.field("Entry name", 8);
  private final CardLayout headings = new CardLayout();
  private final JPanel heading = new JPanel(headings);
  private final JPanel halves = new JPanel(new GridBagLayout());
  private final JLabel footer = Widgets.hint("");
  private final JLabel problems = Widgets.label("");
  private final JButton retry;
  private final JComponent problemsPart;
  private final Map<JButton, Predicate<List<NotebookEntry>>> buttons = new LinkedHashMap<>();
  private Optional<Findings.Finding> lastFinding = Optional.empty();
  private Optional<NotebookEntry> renamed = Optional.empty();
  private String query = "";
  private int pollsInFront;

  HistoryPage(Ui ui, Notebook notebook) {
    super(ui, "History");
    this.notebook = notebook;
    entries = notebook.recorder.entries;
    list = new EntryList(entries, notebook.recorder.autosave);
    finding = new FindingView(ui, notebook, () -> showFinding(false));
    addButtons();
    addHeadings();
    JTable table = list.table();
    table.getSelectionModel().addListSelectionListener(event -> enableButtons());
    Listeners.onClick(
        table,
        click -> {
          if (click.getClickCount() == 2) {
            recall();
          }
        });
    Listeners.onKey(table, KeyEvent.VK_ENTER, 0, this::recall);
    Listeners.onKey(table, KeyEvent.VK_F2, 0, this::startRenaming);
    Listeners.onKey(table, KeyEvent.VK_DELETE, 0, this::delete);
    retry = Widgets.link("Save now", "Try again to save", ui.sends(new NotebookCommand.Save()));
    JButton why = Widgets.link("Why?", "Show the causes", ui.sends(new NotebookCommand.Explain()));
    problemsPart = Widgets.ends(problems, Widgets.row(retry, why));
    problems.setName("Notebook problems");
    problems.setForeground(Widgets.PROBLEM);
    addHalf(list.scrolled());
    addHalf(finding.component());
    showFinding(false);
    JComponent actions = Widgets.flow(buttons.keySet().toArray(JButton[]::new));
    // Messages open over the foot of the page, so the buttons are at its head.
    JPanel head = Widgets.lines(actions, heading);
    setContent(Widgets.padded(Widgets.between(head, halves, Widgets.lines(problemsPart, footer))));
    ui.session().observe(this::comeForwardWithNewFinding);
  }

  private void addButtons() {
    Runnable hydrogenate = ui.sends(new NotebookCommand.Hydrogenate(JobOptions.INTERACTIVE));
    ui.disableWhileRunning(
        ui.menu().add(Section.JOBS, "Hydrogenation energy", KeyEvent.VK_H, hydrogenate));
    Predicate<List<NotebookEntry>> one = chosen -> chosen.size() == 1;
    Predicate<List<NotebookEntry>> any = chosen -> !chosen.isEmpty();
    Predicate<List<NotebookEntry>> jobs =
        chosen -> chosen.stream().allMatch(entry -> entry.kind() == NotebookEntry.Kind.RESULT);
    add("Bring back", "Show this entry again (Enter)", one, this::recall);
    add(
        "Compare",
        "Two jobs side by side. Hold Ctrl to choose the second",
        jobs.and(chosen -> chosen.size() == 2),
        () -> ui.send(new NotebookCommand.Compare(ids())));
    add(
        "Reaction",
        "Hold Ctrl to choose every molecule of a reaction. It is balanced for you, with the earliest as a reactant",
        jobs.and(chosen -> chosen.size() >= 2),
        () -> ui.send(new NotebookCommand.React(ids())));
    add(
        "Hydrogenate",
        "Optimise the molecule on the canvas, hydrogen and the hydrides, for the energy of complete hydrogenation",
        chosen -> true,
        hydrogenate);
    add("Rename", "Give this entry a name of your own (F2)", one, this::startRenaming);
    add("Report…", "Save the chosen entries as one HTML page", any, this::report);
    add("Delete…", "Remove the chosen entries from the notebook (Delete)", any, this::delete);
  }

  private void add(String text, String tip, Predicate<List<NotebookEntry>> when, Runnable action) {
    buttons.put(Widgets.small(text, tip, action), when);
  }

  /** While an entry is renamed, its field takes the place of the one for searching. */
  private void addHeadings() {
    search.setToolTipText("Words of a name, a formula, a level or a date");
    Table shown = new Table("notebook", () -> Optional.of(EntryText.table(list.rows(), entries)));
    heading.add(labelled("Find", search, ui.tableLinks(() -> shown)), "find");
    JButton accept =
        Widgets.link("OK", "An empty name brings back the first (Enter)", this::rename);
    JButton discard = Widgets.link("Cancel", "Keep the name (Escape)", this::stopRenaming);
    heading.add(labelled("Name", name, Widgets.row(accept, discard)), "name");
    name.addActionListener(event -> rename());
    Listeners.onKey(name, KeyEvent.VK_ESCAPE, 0, this::stopRenaming);
  }

  private static JPanel labelled(String label, JTextField field, JComponent links) {
    JPanel row = Widgets.ends(field, links);
    row.add(Widgets.label(label), BorderLayout.WEST);
    return row;
  }

  @Override
  public void refresh() {
    Autosave.Snapshot snapshot = entries.snapshot();
    List<String> trouble = new ArrayList<>();
    if (!snapshot.unsaved().isEmpty()) {
      trouble.add(EntryText.count(snapshot.unsaved().size()) + " not saved.");
    }
    if (!snapshot.listing().unreadable().isEmpty()) {
      trouble.add(EntryText.count(snapshot.listing().unreadable().size()) + " unreadable.");
    }
    showIf(!entries.all().isEmpty() || !trouble.isEmpty() || lastFinding.isPresent(), ADVICE);
    query = search.getText();
    list.show(
        query.isBlank()
            ? entries.all()
            : entries.all().stream().filter(entry -> EntryText.matches(entry, query)).toList());
    finding.refresh();
    problems.setText(String.join(" ", trouble));
    retry.setVisible(!snapshot.unsaved().isEmpty());
    problemsPart.setVisible(!trouble.isEmpty());
    NotebookFolder.Bound bound = NotebookFolder.Bound.STANDARD;
    footer.setText(
        entries.isSaving()
            ? "Saving…"
            : "Saved: %s, %s MB. Limit: %s."
                .formatted(
                    EntryText.count(snapshot.listing().entries().size()),
                    Columns.fixed(snapshot.listing().bytes() / 1e6, 1),
                    bound));
    footer.setToolTipText("Kept in " + notebook.recorder.folder);
    enableButtons();
  }

  @Override
  public void poll() {
    if (!component().isShowing()) {
      pollsInFront = 0;
      return;
    }
    if (pollsInFront++ % POLLS_BETWEEN_LOOKS == 0) {
      notebook.recorder.refresh();
    }
    if (!search.getText().equals(query)) {
      refresh();
    }
  }

  private void enableButtons() {
    List<NotebookEntry> chosen = list.selected();
    buttons.forEach((button, applies) -> button.setEnabled(applies.test(chosen)));
  }

  private List<String> ids() {
    return list.selected().stream().map(NotebookEntry::id).toList();
  }

  private void recall() {
    if (ids().size() == 1) {
      ui.send(new NotebookCommand.Recall(ids().get(0)));
    }
  }

  private void delete() {
    if (!ids().isEmpty()) {
      ui.send(new NotebookCommand.Delete(ids(), false));
    }
  }

  private void report() {
    List<String> ids = ids();
    ui.askToSave(
        "Save a report", "report.html", file -> new NotebookCommand.WriteReport(file, ids));
  }

  private void startRenaming() {
    renamed = list.selected().stream().findFirst();
    renamed.ifPresent(
        entry -> {
          headings.show(heading, "name");
          name.setText(entry.name());
          name.selectAll();
          name.requestFocusInWindow();
        });
  }

  private void rename() {
    renamed
        .filter(entry -> !entry.name().equals(name.getText()))
        .ifPresent(entry -> ui.send(new NotebookCommand.Rename(entry.id(), name.getText())));
    stopRenaming();
  }

  private void stopRenaming() {
    renamed = Optional.empty();
    headings.show(heading, "find");
    list.table().requestFocusInWindow();
  }

  private void comeForwardWithNewFinding() {
    if (!notebook.finding().equals(lastFinding)) {
      lastFinding = notebook.finding();
      showFinding(lastFinding.isPresent());
      lastFinding.ifPresent(any -> ui.panel().turnTo(this));
    }
  }

  /** The list and the finding share the room equally, and a hidden one takes none. */
  private void addHalf(JComponent half) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.weighty = 1;
    place.fill = GridBagConstraints.BOTH;
    half.setMinimumSize(new Dimension());
    half.setPreferredSize(new Dimension());
    halves.add(half, place);
  }

  @Override
  protected int leastLines() {
    return finding.component().isVisible() ? 26 : 15;
  }

  private void showFinding(boolean shown) {
    finding.component().setVisible(shown);
  }
}
