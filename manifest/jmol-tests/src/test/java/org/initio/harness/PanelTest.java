package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of the panel, worked as a user would. */
class PanelTest extends InJmol {
  @Test
  void aPeakAnimatesItsModeAndThePlotAndTableAreSaved(@TempDir Path folder) throws IOException {
    load(WATER);
    succeed("optimise-frequencies basis=STO-3G");

    desk.clickAt("Spectrum", 0.9, 0.5);

    awaitState("Mode 1: ", true);
    assertThat(desk.state()).contains("vibration on");
    desk.press(KeyEvent.VK_LEFT);
    awaitState("Mode 2: ", true);

    desk.enter("Scale factor", "0,9");
    Wait.until("the scaled column", () -> desk.rows("Vibrations").get(0).size() == 5);
    succeed(
        "save-plot spectrum '" + folder.resolve("ir.png") + "'",
        "save-plot spectrum '" + folder.resolve("ir.svg") + "'",
        "save-table vibrations '" + folder.resolve("ir.csv") + "'");
    assertThat(ImageIO.read(folder.resolve("ir.png").toFile()).getWidth()).isEqualTo(1600);
    assertThat(Files.readString(folder.resolve("ir.svg"))).contains("scaled by 0.9");
    String[] bend = Files.readAllLines(folder.resolve("ir.csv")).get(1).split(",", -1);
    assertThat(Double.parseDouble(bend[4])).isCloseTo(0.9 * 2170, within(3.0));
  }

  @Test
  void anImaginaryModeIsExplainedAndFollowedDownhill() {
    load("N 0 0 0; H 1 0 0; H -0.5 0.8660254 0; H -0.5 -0.8660254 0");
    succeed("optimise-frequencies basis=STO-3G keep-symmetry=on");
    awaitText("not a minimum");

    assertThat(run(() -> desk.click("Follow it downhill"))).isEmpty();

    assertThat(desk.evaluate("initio_point_group")).isEqualTo("C3v");
    assertThat(number("initio_frequencies[1]")).isPositive();
    desk.click("Result");
    awaitText("NH3: a true minimum");
  }

  @Test
  void anExampleStandsBesideExperimentAndItsStepsAreReplayed() {
    succeed("example HBr");
    editor.script("{_H}.xyz = {_Br}.xyz + {1.7 0 0}");
    List<Float> start = desk.coordinates();
    succeed("optimise", "panel result");
    List<Float> end = desk.coordinates();
    assertThat(desk.rows("Experiment").get(0)).element(0).asString().startsWith("r(");

    desk.click("Steps");
    desk.clickAt("Energy plot", 0.1, 0.1);
    awaitText("Step 1 of");

    assertThat(number("{_H}.distance({_Br})")).isCloseTo(1.7, within(1e-4));
    assertThat(desk.coordinates()).hasSameSizeAs(start);
    assertThat(hasOverlays()).isFalse();
    desk.clickAt("Energy plot", 0.99, 0.8);
    awaitState("Caption: ", true);
    assertThat(desk.coordinates()).isEqualTo(end);
  }

  @Test
  void theHistoryBringsBackComparesAndMakesReactions() {
    succeed(
        "set basis=STO-3G",
        "smiles FF",
        "optimise",
        "smiles [H][H]",
        "optimise",
        "smiles F",
        "optimise",
        "optimise basis=3-21G");
    desk.click("History");
    // Entries of the tests before this one come first.
    int first = desk.rows("History").size() - 4;

    desk.selectRows("History", List.of(first, first + 1, first + 2));
    desk.click("Reaction");
    awaitText("F2 + H2 \u2192 2 HF");
    List<Double> energies =
        desk.rows("History").subList(first, first + 3).stream()
            .map(row -> Double.valueOf(row.get(0).replaceFirst(".*, (\\S+) Eh,.*", "$1")))
            .toList();
    double expected = 627.5095 * (2 * energies.get(2) - energies.get(1) - energies.get(0));
    assertThat(number("initio_reaction_energy")).isCloseTo(expected, within(0.02));
    assertThat(call("reaction 1 2 4")).contains("one level");

    desk.selectRows("History", List.of(first + 2, first + 3));
    desk.click("Compare");
    awaitText("RHF/STO-3G and RHF/3-21G");

    desk.selectRows("History", List.of(first));
    desk.click("Bring back");
    awaitState("RHF/STO-3G, optimised", true);
    assertThat(number("{_F}.size")).isEqualTo(2);
    succeed("hydrogenation");
    assertThat(number("initio_reaction_energy")).isCloseTo(expected, within(0.02));
  }

  @Test
  void aLongJobIsAskedAboutAndACheaperLevelOffered() {
    succeed("smiles CN1C=NC2=C1C(=O)N(C(=O)N2C)C", "set method=mp2 basis=6-31G*");
    desk.click("Frequencies");

    awaitText("It will take roughly");

    desk.click("Use HF/3-21G(*)");
    desk.click("Cancel");
    awaitText("Cancelled");
  }

  @Test
  void aSkeletonWithoutHydrogensGetsAWarning() {
    load("C 0 0 0; C 1.54 0 0");

    succeed("energy basis=STO-3G");

    awaitText("seems to lack its hydrogens");
  }

  @Test
  void aTitleDoesNotRunWhenJmolItselfLoadsTheFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.xyz"), "1\njmolscript: smuggled = 1\nHe 0 0 0\n");

    editor.script("load \"" + file + "\"");

    assertThat(desk.coordinates()).hasSize(3);
    assertThat(desk.evaluate("smuggled")).isEmpty();
  }
}
