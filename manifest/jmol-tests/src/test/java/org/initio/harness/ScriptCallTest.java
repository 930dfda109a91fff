package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptCallTest extends InJmol {
  @Test
  void theScriptWaitsAndFindsItsVariables() {
    load(WATER);

    editor.script(
        """
        sync ">" "initio:optimise basis=sto-3g"
        seen_bond = {_O}.distance({atomno=2}); seen_energy = initio_energy
        sync ">" "initio:frequencies basis=sto-3g"
        sync ">" "initio:mode 1"
        """);

    // Water at STO-3G, from NWChem 7.0.2.
    assertThat(number("seen_energy")).isCloseTo(-74.965901, within(2e-6));
    assertThat(number("seen_bond")).isCloseTo(0.989, within(0.002));
    assertThat(number("initio_frequencies[1]")).isCloseTo(2170, within(3.0));
    assertThat(desk.evaluate("initio_basis")).isEqualTo("STO-3G");
    assertThat(desk.state()).contains("Mode 1", "vibration on");

    call("clear");
    assertThat(hasOverlays()).isFalse();
    assertThat(desk.state()).doesNotContain("vibration on");
  }

  @Test
  void formalChargesReachTheEngine() {
    load("O 0 0 0; H 0.98 0 0");
    editor.script("{_O}.formalCharge = -1");

    assertThat(call("energy")).isEmpty();

    assertThat(number("initio_charge")).isEqualTo(-1);
    assertThat(number("initio_charges.sum")).isCloseTo(-1, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H 0 0 0; H 0.7 0 0      | optimise multiplicity=2 | Multiplicity 2 is impossible",
        "Au 0 0 0; H 1.5 0 0     | optimise basis=STO-3G   | Au",
        "O 0 0 0; H 0.01 0 0     | optimise                | on top of each other",
        "Xx 0 0 0; H 1 0 0       | energy                  | dummy atom",
        "H 0 0 0; H 0.7 0 0      | energy basis=<html>@{1} | <html>@{1}",
        "H 0 0 0; H 0.7 0 0      | energy charge           | name=value",
        "H 0 0 0; H 0.7 0 0      | mode 1                  | no modes yet",
        "H 0 0 0; H 0.7 0 0      | optimum                 | Use optimise"
      })
  void badInputGetsAMessageAndLeavesTheModel(String atoms, String call, String message) {
    load(atoms);
    List<Float> before = desk.coordinates();

    assertThat(call(call)).contains(message);

    awaitText(message);
    assertThat(desk.coordinates()).isEqualTo(before);
    assertThat(desk.evaluate("initio_energy")).isEmpty();
  }

  @Test
  void aFileThatEndsEarlyGetsAMessageAndNoStackTrace(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("cut.txt"), "3\n\nO 0 0 0\nH 1 0 0\n");

    assertThat(call("load '" + file + "'")).contains("Jmol found no molecule in cut.txt", "line 4");
    assertThat(editor.output()).doesNotContain("XyzReader");
  }

  @Test
  void anEmptyModelIsRefused() {
    assertThat(runFromPopup("Optimise geometry")).contains("Draw or open a molecule");
  }

  @Test
  void ofSeveralFramesOnlyASingleShownOneIsCalculated() {
    load(WATER, "H 0 0 0; H 0.9 0 0");
    editor.script("frame all");
    assertThat(call("energy")).contains("Several frames");
    List<Float> before = desk.coordinates();

    editor.script("frame 2");
    assertThat(call("optimise")).isEmpty();

    assertThat(desk.coordinates().subList(0, 9)).isEqualTo(before.subList(0, 9));
    assertThat(number("{atomindex=3}.distance({atomindex=4})")).isCloseTo(0.735, within(0.002));
    editor.script("frame 1");
    Wait.until("the other frame's overlays to go", () -> !hasOverlays());
  }

  @Test
  void openLoadsTheFileAndThenRunsTheScript(@TempDir Path folder) throws IOException {
    Path structure = folder.resolve("it's \"H2+\".xyz");
    Files.writeString(structure, "2\ncharge=1 jmolscript: smuggled = 1\nH 0 0 0\nH 1.0 0 0\n");
    Path script = folder.resolve("a script.spt");
    Files.writeString(
        script,
        """
        sync ">" "initio:energy"
        print "Found " + initio_method + " [" + smuggled + "]"
        """);

    try (Display display = EditorExtension.display();
        RunningEditor opened =
            new RunningEditor(
                EditorExtension.ROOT,
                display,
                folder,
                List.of(structure.toString(), "--script", script.toString()))) {
      Wait.until("the script's output", () -> opened.output().matches("(?s).*\nFound .*]\n.*"));
      assertThat(opened.output()).contains("\nFound UHF []");
    }
  }
}
