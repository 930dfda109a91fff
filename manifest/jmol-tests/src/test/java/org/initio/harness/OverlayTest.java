package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.Spin;
import org.initio.engine.result.Wavefunction;
import org.initio.plugin.saved.SavedResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each overlay, as Jmol holds it. */
class OverlayTest extends InJmol {
  @TempDir Path folder;

  @Test
  void eachOverlayComesAndGoesAloneAndTheUsersStyleOutlastsThem() {
    load(WATER);
    editor.script("select _O; color green; label mine; select _H");
    succeed("optimise basis=STO-3G");
    String green = desk.evaluate("{_O}.color");
    desk.click("Structure");

    // Water at STO-3G, from NWChem 7.0.2; the start had bonds of 0.976 and 1.008 angstrom.
    Map.of(
            "Charge labels",
            "\"-0.33\"",
            "Bond lengths",
            "(+0.013)",
            "Bond angles",
            "\"100.0",
            "Bond orders",
            "\"0.96\"",
            "Starting structure",
            "initio_ghost0")
        .forEach(
            (box, drawn) -> {
              assertThat(desk.state()).doesNotContain(drawn);
              desk.click(box);
              awaitState(drawn, true);
              desk.click(box);
              awaitState(drawn, false);
            });
    succeed("show charge-colours charges ghost lengths", "charges loewdin", "orbital homo");
    assertThat(number("{_O}.color.x - {_O}.color.z")).as("red for a negative atom").isPositive();
    assertThat(desk.state())
        .contains(
            "Loewdin charges",
            String.format(Locale.ROOT, "\"%.2f\"", number("initio_loewdin_charges[1]")));

    desk.click("Clear overlays");

    awaitState("Caption: ", false);
    assertThat(desk.state())
        .doesNotContain("Labels: ", "initio_ghost", "Legend: ", "initio_orbital", "initio_dipole");
    assertThat(desk.evaluate("{_O}.color")).isEqualTo(green);
    assertThat(desk.evaluate("{_O}.label")).isEqualTo("mine");
    assertThat(number("{selected}.size")).isEqualTo(2);
    assertThat(desk.rows("Charges")).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"cartesian, 34", "spherical, 26"})
  void drawnOrbitalsAreTheEnginesForDAndF(String functions, int count) {
    load("H 0.1 0.2 0.3; H 0.9 0.8 1.3");
    succeed(
        "energy functions="
            + functions
            + " basis='"
            + EditorExtension.ROOT.resolve("test-data/editor/s-d-f.nw")
            + "'");
    Wavefunction wavefunction = saved();
    assertThat(wavefunction.orbitals(Spin.ALPHA)).hasSize(count);

    for (int orbital : new int[] {6, count - 4}) {
      succeed("orbital " + (orbital + 1));
      double[] values =
          wavefunction.orbitalAt(
              Spin.ALPHA, orbital, surface("initio_orbital"), Context.defaults());
      assertThat(meanMiss(values, 0.05)).isLessThan(0.03);
      assertThat(DoubleStream.of(values).min().orElseThrow()).isNegative();
      assertThat(DoubleStream.of(values).max().orElseThrow()).isPositive();
    }
  }

  @Test
  void theLevelDiagramSpinAndPotentialDrawSurfacesThatAnEditRemoves() {
    load("O 0 0 0; H 0.6 0.5 0.6");
    succeed("energy basis=STO-3G", "panel orbitals");
    Wavefunction wavefunction = saved();

    desk.clickAt("Level diagram", 0.75, 0.02);
    awaitState("Beta orbital 6 (LUMO+1)", true);
    desk.click("Spin density");
    awaitState("More alpha spin", true);
    assertThat(desk.surfacePoints("initio_orbital")).as("one surface at a time").isEmpty();
    desk.click("Several at once");
    desk.click("Electrostatic potential");
    awaitState("Potential, kcal/mol", true);

    assertThat(
            meanMiss(wavefunction.spinDensityAt(surface("initio_spin"), Context.defaults()), 0.004))
        .isLessThan(0.15);
    double[] skin = surface("initio_potential");
    assertThat(meanMiss(wavefunction.densityAt(skin, Context.defaults()), 0.002)).isLessThan(0.03);
    double[] potential = wavefunction.potentialAt(skin, Context.defaults());
    List<Float> coloured = desk.surfaceValues("initio_potential");
    assertThat(
            IntStream.range(0, potential.length)
                .mapToDouble(i -> Math.abs(potential[i] - coloured.get(i)))
                .average()
                .orElseThrow())
        .isLessThan(0.002);

    desk.click("Fixed");
    awaitState("Potential, kcal/mol (fixed)", true);
    desk.enter("Isovalue", "0.01");
    awaitState("On the density at 0.01 au", true);
    assertThat(
            meanMiss(wavefunction.densityAt(surface("initio_potential"), Context.defaults()), 0.01))
        .isLessThan(0.03);

    editor.script("{_H}.x = 0.7");
    awaitText("stale");
    assertThat(desk.surfacePoints("initio_potential")).isEmpty();
    assertThat(desk.state()).doesNotContain("initio_orbital", "initio_spin", "Legend: ");
  }

  @Test
  void aSavedResultReopensWithItsOverlaysAndExports() throws IOException {
    succeed(
        "smiles [OH-]",
        "optimise-frequencies basis=STO-3G",
        "save '" + folder.resolve("a b.json") + "'");
    String energy = desk.evaluate("initio_energy");
    editor.script("zap");

    succeed(
        "open '" + folder.resolve("a b.json") + "'",
        "orbital homo",
        "mode 1",
        "methods",
        "save '" + folder.resolve("x.molden") + "'");

    assertThat(desk.evaluate("initio_energy")).isEqualTo(energy);
    assertThat(desk.state()).contains("charge -1", "initio_dipole", "vibration on");
    assertThat(desk.surfacePoints("initio_orbital")).isNotEmpty();
    assertThat(desk.evaluate("initio_methods")).contains("STO-3G");
    assertThat(Files.readString(folder.resolve("x.molden"))).contains("[FREQ]");
    succeed("energy");
    assertThat(number("initio_charge")).isEqualTo(-1);
  }

  private Wavefunction saved() {
    Path file = folder.resolve("result.json");
    succeed("save '" + file + "'");
    return SavedResults.read(file).get(0).result().wavefunction().orElseThrow();
  }

  /** In bohr. */
  private double[] surface(String id) {
    List<Float> points = desk.surfacePoints(id);
    assertThat(points).hasSizeGreaterThan(300);
    return points.stream().mapToDouble(value -> value / Units.ANGSTROM_PER_BOHR).toArray();
  }

  /** As a share of the level. Jmol interpolates along straight lines between the grid's points. */
  private static double meanMiss(double[] values, double level) {
    return DoubleStream.of(values)
        .map(value -> Math.abs(Math.abs(value) / level - 1))
        .average()
        .orElseThrow();
  }
}
