package org.initio.editor.view;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.initio.editor.session.Layer;
import org.initio.editor.session.OrbitalChoice;
import org.initio.editor.session.Outcome;
import org.initio.editor.session.ResultDisplay;
import org.initio.editor.session.Tables;

/** The level diagram, and the surfaces of the whole density. */
final class OrbitalsTab implements Tab {
  private final Workbench bench;
  private final LevelDiagram diagram;
  private final JLabel chosen = Widgets.label("");
  private final Page page;

  OrbitalsTab(Workbench bench) {
    this.bench = bench;
    diagram =
        new LevelDiagram(
            (spin, place) ->
                bench.calls().run("orbital", Integer.toString(place + 1), spin.name()));
    JComponent buttons =
        Widgets.row(
            Widgets.small("HOMO", "The highest occupied orbital", bench.call("orbital", "homo")),
            Widgets.small("LUMO", "The lowest empty orbital", bench.call("orbital", "lumo")),
            Widgets.link(
                "Higher", "Show higher levels; so does the mouse wheel", () -> diagram.scroll(4)),
            Widgets.link(
                "Lower", "Show lower levels; so does the mouse wheel", () -> diagram.scroll(-4)));
    page =
        new Page(
            Widgets.between(
                Widgets.ends(buttons, bench.tableLinks(() -> Tables.ORBITALS)),
                diagram,
                Widgets.lines(
                    chosen,
                    Widgets.row(
                        bench.layerBox(Layer.ORBITAL),
                        bench.layerBox(Layer.SPIN),
                        bench.layerBox(Layer.POTENTIAL)))));
  }

  @Override
  public String title() {
    return "Orbitals";
  }

  @Override
  public JComponent component() {
    return page.component();
  }

  @Override
  public void refresh() {
    ResultDisplay display = bench.session().display();
    Optional<OrbitalChoice> choice =
        Optional.of(display.orbital()).filter(orbital -> display.shows(Layer.ORBITAL));
    page.show(
        bench.outcome().isPresent(),
        bench.withoutResult(
            "Press Optimise or Energy. The orbitals, the spin density and the electrostatic potential are then here."));
    bench
        .outcome()
        .map(Outcome::result)
        .ifPresent(
            result -> {
              diagram.show(result, choice);
              chosen.setText(
                  display.isBusy()
                      ? "Computing the surface…"
                      : choice
                          .map(orbital -> orbital.describe(result))
                          .orElse("Click a level to see its orbital."));
            });
  }
}
