package org.initio.editor.view;

import java.awt.GridLayout;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.initio.editor.session.ChargeScheme;
import org.initio.editor.session.Layer;
import org.initio.editor.session.Tables;

/** Charges, bonds and angles: on the molecule, and in tables. */
final class StructureTab implements Tab {
  private static final List<Layer> LAYERS =
      List.of(
          Layer.CHARGES,
          Layer.LENGTHS,
          Layer.CHARGE_COLOURS,
          Layer.ANGLES,
          Layer.DIPOLE,
          Layer.BOND_ORDERS,
          Layer.CAPTION,
          Layer.GHOST);

  private final Workbench bench;
  private final JComboBox<String> scheme =
      new JComboBox<>(
          Stream.of(ChargeScheme.values()).map(ChargeScheme::title).toArray(String[]::new));
  private final TextTable table = new TextTable("Charges");
  private final Page page;
  private Tables shown = Tables.CHARGES;
  private ChargeScheme schemeShown = ChargeScheme.MULLIKEN;

  StructureTab(Workbench bench) {
    this.bench = bench;
    JPanel boxes = new JPanel(new GridLayout(0, 2));
    LAYERS.forEach(layer -> boxes.add(bench.layerBox(layer)));
    scheme.setName("Charge scheme");
    scheme.setFont(Widgets.plainFont());
    scheme.setToolTipText(
        "Fitted charges best reproduce the electrostatic potential around the molecule");
    scheme.addActionListener(
        event -> {
          if (!schemeShown.title().equals(scheme.getSelectedItem())) {
            bench.calls().run("charges", scheme.getItemAt(scheme.getSelectedIndex()));
          }
        });
    Switcher kinds =
        new Switcher(
            Stream.of(Tables.CHARGES, Tables.BONDS, Tables.ANGLES).map(Tables::title).toList(),
            1,
            name -> {
              shown = Tables.valueOf(name.toUpperCase(Locale.ROOT));
              refresh();
            });
    page =
        new Page(
            Widgets.column(
                Widgets.lines(boxes, Widgets.row(Widgets.label("Charges on the atoms:"), scheme)),
                Widgets.between(
                    Widgets.ends(kinds.component(), bench.tableLinks(() -> shown)),
                    table.scrolled(),
                    Box.createVerticalStrut(0))));
  }

  @Override
  public String title() {
    return "Structure";
  }

  @Override
  public JComponent component() {
    return page.component();
  }

  @Override
  public void refresh() {
    page.show(
        bench.outcome().isPresent(),
        bench.withoutResult(
            "Press Optimise or Energy. Charges, bond orders, lengths and angles are then here, to read or to put on the molecule."));
    schemeShown = bench.session().display().scheme();
    scheme.setSelectedItem(schemeShown.title());
    table.rename(shown.title());
    table.show(shown.of(bench.session()));
  }
}
