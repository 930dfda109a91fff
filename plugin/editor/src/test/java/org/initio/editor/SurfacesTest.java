package org.initio.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays.ColourScale;
import org.initio.editor.host.Overlays.Surface;
import org.initio.editor.overlay.Layer;
import org.initio.editor.script.Words;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Command;
import org.initio.editor.session.Preferences;
import org.initio.editor.session.Session;
import org.initio.engine.Engine;
import org.initio.engine.molecule.Units;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which surfaces are drawn, at what isovalue and on what scale. */
class SurfacesTest {
  private final FakeHost host = new FakeHost(new Drawing("empty", "", List.of(), List.of()));
  @TempDir private Path home;
  private Session session;
  private Features features;

  @BeforeEach
  void open() throws InterruptedException {
    Preferences preferences = new Preferences(home.resolve("settings.txt"));
    session = new Session(new Calculator(Engine.create()), host, host, host, preferences);
    features = new Features(session, host);
    succeed("set basis=STO-3G", "smiles [OH-]", "energy");
  }

  @AfterEach
  void close() {
    features.close();
  }

  @Test
  void aClickReplacesTheSurfaceUnlessSeveralAreAskedForAndAScriptAddsIt()
      throws InterruptedException {
    tick("orbital");
    tick("potential");
    assertThat(host.surfaces).containsOnlyKeys("potential");

    succeed("several-surfaces on");
    tick("orbital");
    assertThat(host.surfaces).containsOnlyKeys("potential", "orbital");
    succeed("several-surfaces off");
    assertThat(host.surfaces).containsOnlyKeys("orbital");

    succeed("show potential", "orbital lumo");
    assertThat(host.surfaces).containsOnlyKeys("potential", "orbital");
  }

  @Test
  void theScaleIsCentredOnZeroEvenForAnIonAndOnceFixedServesTheNextMolecule()
      throws InterruptedException {
    succeed("show potential");
    // A unit charge gives 332 kcal/mol at 1 angstrom, and this surface is 1.4 to 2.2 from it.
    assertThat(potential().blue() * Units.KCAL_MOL_PER_HARTREE).isBetween(150.0, 240.0);
    assertThat(potential().red()).isEqualTo(-potential().blue());

    succeed("colour-scale 30", "smiles O", "energy");
    assertThat(potential().red() * Units.KCAL_MOL_PER_HARTREE).isCloseTo(-30, within(1e-9));
    assertThat(host.legend)
        .contains(
            new ColourScale(
                "Potential, kcal/mol (fixed)", List.of("-30", "-15", "0", "+15", "+30")));

    succeed("colour-scale auto");
    assertThat(potential().blue() * Units.KCAL_MOL_PER_HARTREE).isGreaterThan(31);
  }

  @Test
  void anIsovalueStaysWithItsKindOfSurfaceAndABadOneChangesNothing() throws InterruptedException {
    assertThat(call("isovalue 0.02")).contains("Name a surface and a number");
    succeed("orbital homo");
    Surface.Lobes homo = (Surface.Lobes) host.surfaces.get("orbital");
    succeed("isovalue 0.02", "isovalue spin 0.01", "orbital lumo");

    for (String bad : List.of("0", "-0.05", "NaN", "1e999", "0,03", "7")) {
      assertThat(call("isovalue " + bad)).contains("from 0.005 to 0.3");
    }
    assertThat(call("colour-scale 0")).contains("from 1 to 2000");
    Surface.Lobes lumo = (Surface.Lobes) host.surfaces.get("orbital");
    assertThat(lumo.level()).isEqualTo(0.02);
    assertThat(lumo.cube()).isNotEqualTo(homo.cube());
  }

  private Surface.Mapped potential() {
    return (Surface.Mapped) host.surfaces.get("potential");
  }

  /** As the layer's check box does. */
  private void tick(String keyword) throws InterruptedException {
    Layer layer = Words.choice(keyword, session.display().layers(), Layer::keyword);
    CompletableFuture<Void> done = new CompletableFuture<>();
    session.commands().send(() -> new Command.ShowLayers(List.of(layer), true), done);
    host.runUntil(done::isDone);
  }

  private String call(String text) throws InterruptedException {
    Future<?> done = features.calls.apply(text);
    host.runUntil(done::isDone);
    return String.valueOf(host.variables.get("initio_error"));
  }

  private void succeed(String... calls) throws InterruptedException {
    for (String text : calls) {
      assertThat(call(text)).isEmpty();
    }
  }
}
