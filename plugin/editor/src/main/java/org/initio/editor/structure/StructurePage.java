package org.initio.editor.structure;

import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTable;
import org.initio.editor.export.PictureControls;
import org.initio.editor.host.Drawing;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Ui;
import org.initio.editor.result.ChargeScheme;
import org.initio.editor.widgets.TabBar;
import org.initio.editor.widgets.TextTable;
import org.initio.editor.widgets.Widgets;

/** The check boxes for labels on the molecule, and the tables of charges, bonds and angles. */
final class StructurePage extends Page {

  private static final List<ChargeScheme> SCHEMES = List.of(ChargeScheme.values());
  private static final List<String> TABLES = List.of("Charges", "Bonds", "Angles");

  private final StructureDetails details;
  private final JComboBox<String> scheme =
      new JComboBox<>(SCHEMES.stream().map(ChargeScheme::title).toArray(String[]::new));
  private final TextTable table = new TextTable("Charges");
  private final TabBar kinds = new TabBar(TABLES, 1, this::turnTo);
  private int shown;

  /** While the page itself changes the table, that is no choice of the user's. */
  private boolean following;

  private ChargeScheme schemeShown = ChargeScheme.MULLIKEN;

  StructurePage(Ui ui, StructureDetails details) {
    super(ui, "Structure");
    this.details = details;
    JPanel boxes = new JPanel(new GridLayout(0, 2));
    StructureDetails.CHECK_BOXES.forEach(layer -> boxes.add(ui.layerBox(layer)));
    scheme.setName("Charge scheme");
    scheme.setFont(Widgets.plainFont());
    scheme.setToolTipText(
        "Fitted charges best reproduce the electrostatic potential around the molecule");
    scheme.addActionListener(
        event -> {
          if (!schemeShown.title().equals(scheme.getSelectedItem())) {
            ui.send(new StructureDetails.ShowCharges(SCHEMES.get(scheme.getSelectedIndex())));
          }
        });
    boxes.add(PictureControls.links(ui));
    JPanel choices =
        Widgets.lines(boxes, Widgets.row(Widgets.label("Charges on the atoms:"), scheme));
    JPanel heading =
        Widgets.ends(kinds.component(), ui.tableLinks(() -> details.tables.get(shown)));
    JPanel tables = Widgets.between(heading, table.scrolled(), Box.createVerticalStrut(0));
    setContent(Widgets.padded(Widgets.column(choices, tables)));
    linkRowsAndAtoms();
  }

  @Override
  public void refresh() {
    showIf(
        ui.outcome().isPresent(),
        ui.withoutResult(
            "Press Optimise or Energy. Charges, bond orders, lengths and angles are then here, to read or to put on the molecule."));
    schemeShown = details.scheme();
    scheme.setSelectedItem(schemeShown.title());
    following = true;
    details.lit().stream()
        .findFirst()
        .filter(row -> row.size() != shown + 1)
        .ifPresent(row -> kinds.choose(TABLES.get(row.size() - 1)));
    showTable();
    selectLitRows();
    following = false;
  }

  private void linkRowsAndAtoms() {
    JTable view = table.table();
    view.setToolTipText("Choose rows to light their atoms, or click an atom or a bond");
    view.getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!following) {
                List<List<Integer>> rows = rows();
                IntStream chosen = IntStream.of(view.getSelectedRows());
                light(chosen.filter(row -> row < rows.size()).mapToObj(rows::get).toList());
              }
            });
    view.addHierarchyListener(
        event -> {
          if (!view.isShowing() && !details.lit().isEmpty()) {
            light(List.of());
          }
        });
    ui.session().display().canvas().onClick(this::clicked);
  }

  private void clicked(List<Integer> indices) {
    if (table.table().isShowing() && ui.outcome().isPresent()) {
      Drawing drawing = ui.outcome().get().drawing();
      List<Integer> places =
          IntStream.range(0, drawing.atoms().size())
              .filter(place -> indices.contains(drawing.atoms().get(place).index()))
              .boxed()
              .toList();
      light(Highlights.clicked(drawing, shown + 1, places));
    }
  }

  private void turnTo(String name) {
    boolean byUser = !following && shown != TABLES.indexOf(name);
    shown = TABLES.indexOf(name);
    if (byUser) {
      showTable();
      light(List.of());
    }
  }

  private void showTable() {
    table.rename(TABLES.get(shown));
    table.show(details.tables.get(shown).grid());
  }

  private void selectLitRows() {
    JTable view = table.table();
    List<List<Integer>> rows = rows();
    List<List<Integer>> lit = details.lit();
    int[] wanted =
        IntStream.range(0, rows.size())
            .filter(row -> lit.stream().anyMatch(it -> Highlights.isSame(rows.get(row), it)))
            .toArray();
    if (!Arrays.equals(wanted, view.getSelectedRows())) {
      view.clearSelection();
      // From the last, so that the first is in view at the end.
      for (int i = wanted.length - 1; i >= 0; i--) {
        view.addRowSelectionInterval(wanted[i], wanted[i]);
        view.scrollRectToVisible(view.getCellRect(wanted[i], 0, true));
      }
    }
  }

  private List<List<Integer>> rows() {
    return ui.outcome().map(it -> Highlights.rows(it.drawing(), shown + 1)).orElse(List.of());
  }

  private void light(List<List<Integer>> rows) {
    ui.send(new StructureDetails.Light(rows));
  }
}
