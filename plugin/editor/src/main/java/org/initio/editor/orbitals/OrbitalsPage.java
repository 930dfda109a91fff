package org.initio.editor.orbitals;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.initio.editor.export.PictureControls;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.result.Result;

/** The level diagram, and the surfaces of the whole density. */
final class OrbitalsPage extends Page {
  private final Orbitals orbitals;
  private final LevelDiagram diagram;
  private final SurfaceControls surfaces;
  private final JLabel chosen = Widgets.label("");

  OrbitalsPage(Ui ui, Orbitals orbitals) {
    super(ui, "Orbitals");
    this.orbitals = orbitals;
    diagram = new LevelDiagram(this::show);
    JComponent buttons =
        Widgets.row(
            Widgets.small("HOMO", "The highest occupied orbital", () -> show(OrbitalChoice.HOMO)),
            Widgets.small("LUMO", "The lowest empty orbital", () -> show(OrbitalChoice.LUMO)),
            Widgets.link(
                "Higher", "Show higher levels; so does the mouse wheel", () -> diagram.scroll(4)),
            Widgets.link(
                "Lower", "Show lower levels; so does the mouse wheel", () -> diagram.scroll(-4)));
    JPanel top = Widgets.ends(buttons, ui.tableLinks(() -> orbitals.table));
    surfaces = new SurfaceControls(ui, orbitals);
    JPanel bottom = Widgets.lines(chosen, surfaces.component(), PictureControls.links(ui));
    setContent(Widgets.padded(Widgets.between(top, diagram, bottom)));
  }

  @Override
  public void refresh() {
    Optional<OrbitalChoice> choice = orbitals.shown();
    showIf(
        ui.outcome().isPresent(),
        ui.withoutResult(
            "Press Optimise or Energy. The orbitals, the spin density and the electrostatic potential are then here."));
    surfaces.refresh();
    if (ui.outcome().isPresent()) {
      Result result = ui.outcome().get().result();
      diagram.show(result, choice);
      chosen.setText(
          ui.session().display().isWaitingFor(orbitals)
              ? "Computing the surface…"
              : choice.map(it -> it.describe(result)).orElse("Click a level to see its orbital."));
    }
  }

  private void show(OrbitalChoice orbital) {
    ui.send(new Orbitals.ShowOrbital(orbital, true));
  }
}
