package org.initio.editor.dorbitals;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.ScrollingPanel;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.atom.Analysis;
import org.initio.plugin.atom.AtomWording;
import org.initio.plugin.atom.HartreeFockCheck;
import org.initio.plugin.atom.Site;
import org.initio.plugin.atom.Tables;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** The page of the d-orbital analysis. It joins the panel when it is first asked for. */
final class DOrbitalPage extends Page {
  private final DOrbitals orbitals;
  private final JLabel heading = Widgets.heading("");
  private final JComboBox<String> state = new JComboBox<>();
  private final JPanel stateRow = new JPanel(new BorderLayout(Widgets.GAP, 0));
  private final JTextArea status = Widgets.paragraph("");
  private final JButton compare;
  private final JButton dismiss;
  private final ScrollingPanel details = new ScrollingPanel();
  private Optional<Site> shownSite = Optional.empty();
  private Optional<Analysis> shownAnalysis = Optional.empty();
  private Optional<HartreeFockCheck> shownCheck = Optional.empty();
  private int seenRequests;
  private boolean filling;

  DOrbitalPage(Ui ui, DOrbitals orbitals) {
    super(ui, "d orbitals");
    this.orbitals = orbitals;
    compare =
        Widgets.button(
            "Compare with Hartree-Fock", ui.sends(new AnalysisCommand.CompareWithHartreeFock()));
    compare.setToolTipText(
        "Optimises a copy of the molecule with and without this element's d functions");
    dismiss = Widgets.button("Clear", () -> ui.send(new AnalysisCommand.Stop(!orbitals.isBusy())));
    state.setName("State");
    state.setEditable(true);
    state.setFont(Widgets.plainFont());
    state.setToolTipText("Pick one, or type a configuration and term, such as 3s2 3p3 3d1 5D");
    state.addActionListener(
        event -> {
          // Enter in the editor fires a second event, under another name.
          if (!filling && event.getActionCommand().equals("comboBoxChanged")) {
            ui.send(new AnalysisCommand.ChooseState(String.valueOf(state.getSelectedItem())));
          }
        });
    JLabel label = Widgets.label("State");
    label.setLabelFor(state);
    stateRow.add(label, BorderLayout.WEST);
    stateRow.add(state);
    JPanel buttons = new JPanel(new BorderLayout(4, 0));
    buttons.add(compare);
    buttons.add(dismiss, BorderLayout.EAST);
    JPanel top = new JPanel(new BorderLayout(0, 4));
    top.add(heading, BorderLayout.NORTH);
    top.add(stateRow);
    top.add(status, BorderLayout.SOUTH);
    JPanel page = Widgets.padded(new JPanel(new BorderLayout(0, Widgets.GAP)));
    page.add(top, BorderLayout.NORTH);
    page.add(details.scrolled());
    page.add(buttons, BorderLayout.SOUTH);
    setContent(page);
    orbitals.observe(this::refresh);
    ui.menu().add(Section.JOBS, new JMenuItem(action(AnalysisCommand::likeliest)));
    ui.menu()
        .addToPopup(
            atom -> atom.stream().mapToObj(AnalysisCommand::clicked).map(this::action).findAny());
  }

  @Override
  protected int leastLines() {
    return 24;
  }

  private Action action(AnalysisCommand.AtomChoice atom) {
    return Widgets.action(
        "d-orbital analysis", ui.sends(new AnalysisCommand.Analyse(atom, "", false)));
  }

  @Override
  public void refresh() {
    if (orbitals.requests() != seenRequests) {
      seenRequests = orbitals.requests();
      ui.panel().show(this);
    }
    Optional<Analysis> analysis = orbitals.analysis();
    String working =
        analysis.isPresent()
            ? "Optimising with and without d functions..."
            : "Optimising the orbitals...";
    String idle =
        orbitals.site().isEmpty()
            ? "Right-click a Si, P, S or Cl atom, and choose \"d-orbital analysis\"."
            : "";
    boolean problem = !orbitals.message().isEmpty();
    Widgets.update(status, problem ? orbitals.message() : orbitals.isBusy() ? working : idle);
    status.setForeground(problem ? Widgets.PROBLEM : Widgets.MUTED);
    status.setVisible(!status.getText().isEmpty());
    compare.setEnabled(analysis.isPresent() && !orbitals.isBusy());
    dismiss.setText(orbitals.isBusy() ? "Stop" : "Clear");
    dismiss.setEnabled(orbitals.site().isPresent());
    showSite(orbitals.site(), analysis);
    if (!analysis.equals(shownAnalysis) || !orbitals.check().equals(shownCheck)) {
      boolean onlyCheckIsNew = analysis.equals(shownAnalysis);
      shownAnalysis = analysis;
      shownCheck = orbitals.check();
      details.show(analysis.map(this::parts).orElse(List.of()), onlyCheckIsNew);
    }
  }

  private void showSite(Optional<Site> site, Optional<Analysis> analysis) {
    filling = true;
    if (!site.equals(shownSite)) {
      shownSite = site;
      state.setModel(
          new DefaultComboBoxModel<>(
              site.map(Site::choices).orElse(List.of()).toArray(String[]::new)));
    }
    if (!analysis.equals(shownAnalysis)) {
      analysis.ifPresent(found -> state.setSelectedItem(found.state().toString()));
    }
    filling = false;
    heading.setText(site.map(Site::description).orElse(""));
    stateRow.setVisible(site.isPresent());
  }

  private List<JComponent> parts(Analysis analysis) {
    List<JComponent> parts = new ArrayList<>();
    analysis.notes().forEach(note -> parts.add(Widgets.paragraph(note)));
    parts.add(RadialChart.of(analysis));
    if (analysis.radiusOf3d().isPresent()) {
      String where = analysis.best().problem().field().isPresent() ? " in the field, " : ", ";
      String radius = Columns.fixed(analysis.radiusOf3d().getAsDouble(), 2) + " Å.";
      parts.add(Widgets.remark("The sphere shows the mean 3d radius" + where + radius));
    }
    Tables.of(analysis).forEach(grid -> parts.add(table(grid)));
    parts.add(Widgets.remark(AtomWording.LIMITS));
    shownCheck.ifPresent(
        check -> {
          parts.add(table(Tables.of(check)));
          parts.add(
              Widgets.remark(
                  "Both are optimised: with five d functions to a shell, and with none on any "
                      + analysis.site().element().symbol()
                      + " atom."));
          check.warnings().forEach(warning -> parts.add(Widgets.paragraph(warning)));
        });
    return parts;
  }

  private static JComponent table(Grid grid) {
    JPanel table = new JPanel(new GridBagLayout());
    table.setBackground(Widgets.PAPER);
    table.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(Widgets.LINE),
            BorderFactory.createEmptyBorder(3, 0, 3, 0)));
    List<List<String>> lines = grid.lines();
    for (int row = 0; row < lines.size(); row++) {
      for (int column = 0; column < lines.get(row).size(); column++) {
        String text = lines.get(row).get(column);
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = column;
        place.gridy = row;
        place.weightx = column == 0 ? 1 : 0;
        place.anchor = grid.isNumeric(column) ? GridBagConstraints.EAST : GridBagConstraints.WEST;
        place.insets = new Insets(0, 5, 1, 5);
        table.add(row == 0 ? Widgets.heading(text) : Widgets.label(text), place);
      }
    }
    return table;
  }
}
