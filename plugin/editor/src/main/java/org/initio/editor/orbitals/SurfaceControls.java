package org.initio.editor.orbitals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.initio.editor.overlay.Layer;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.Widgets;

/** The choice of surfaces, their isovalue and the potential's colour scale. */
final class SurfaceControls {
  /** In kcal/mol, for a scale that is fixed before any potential is drawn. */
  private static final double USUAL_LIMIT = 50;

  private final Ui ui;
  private final Orbitals orbitals;
  private final JTextField isovalue = Widgets.field("Isovalue", 5);
  private final JTextField limit = Widgets.field("Colour scale", 4);
  private final JButton lower = Widgets.small("−", "A lower isovalue", () -> step(false));
  private final JButton higher = Widgets.small("+", "A higher isovalue", () -> step(true));
  private final JCheckBox several = Widgets.checkBox("Several at once", this::allowSeveral);
  private final JCheckBox fixed = Widgets.checkBox("Fixed", this::fix);
  private String isovalueShown = "";
  private String limitShown = "";

  SurfaceControls(Ui ui, Orbitals orbitals) {
    this.ui = ui;
    this.orbitals = orbitals;
    isovalue.setToolTipText("In atomic units. For the potential, that of the electron density");
    limit.setToolTipText("The potential that gets the full colour. Zero is always white");
    fixed.setToolTipText("Keep this scale for other molecules, so that their colours compare");
    several.setToolTipText("Keep the other surfaces when one is switched on");
    isovalue.addActionListener(event -> orbitals.current().ifPresent(this::enterIsovalue));
    limit.addActionListener(
        event -> {
          String typed = limit.getText();
          ui.sendParsed(() -> new Orbitals.SetColourLimit(SurfaceStyle.parseLimit(typed)));
        });
  }

  JComponent component() {
    return Widgets.lines(
        Widgets.row(Orbitals.LAYERS.stream().map(ui::layerBox).toArray(JComponent[]::new)),
        Widgets.ends(Widgets.row(Widgets.label("Isovalue"), isovalue, lower, higher), several),
        Widgets.row(Widgets.label("Potential colours ±"), limit, Widgets.label("kcal/mol"), fixed));
  }

  /** Leaves alone what is being typed, unless the value itself has changed. */
  void refresh() {
    Optional<Layer> surface = orbitals.current();
    List.of(isovalue, lower, higher).forEach(part -> part.setEnabled(surface.isPresent()));
    String level = surface.map(orbitals.style()::isovalue).map(SurfaceStyle::text).orElse("");
    if (!level.equals(isovalueShown) || !isovalue.hasFocus()) {
      isovalue.setText(level);
    }
    isovalueShown = level;

    boolean coloured = ui.session().display().shows(Surfaces.POTENTIAL);
    List.of(limit, fixed).forEach(part -> part.setEnabled(coloured));
    OptionalDouble full = orbitals.colourLimit();
    String range = full.isPresent() ? SurfaceStyle.text(full.getAsDouble()) : "";
    if (!range.equals(limitShown) || !limit.hasFocus()) {
      limit.setText(range);
    }
    limitShown = range;
    fixed.setSelected(orbitals.style().fixedLimit().isPresent());
    several.setSelected(orbitals.allowsSeveral());
  }

  private void enterIsovalue(Layer layer) {
    String typed = isovalue.getText();
    ui.sendParsed(() -> new Orbitals.SetIsovalue(layer, SurfaceStyle.parseIsovalue(layer, typed)));
  }

  private void step(boolean up) {
    orbitals
        .current()
        .ifPresent(
            layer ->
                ui.sendParsed(
                    () -> new Orbitals.SetIsovalue(layer, orbitals.style().step(layer, up))));
  }

  private void allowSeveral(boolean on) {
    ui.send(new Orbitals.AllowSeveral(on));
  }

  private void fix(boolean on) {
    double now = orbitals.colourLimit().orElse(USUAL_LIMIT);
    ui.send(new Orbitals.SetColourLimit(on ? OptionalDouble.of(now) : OptionalDouble.empty()));
  }
}
