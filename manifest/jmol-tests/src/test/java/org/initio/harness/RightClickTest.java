package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a newcomer does with the mouse. */
class RightClickTest extends InJmol {
  /** Recomputed at 3-21G(*); Dobbs and Hehre 1986 print 2.301 angstrom and 1.9 D. */
  @Test
  void optimisesBromogermaneAndOneUndoRestoresTheStart() {
    loadFile("distorted-GeH3Br.xyz");
    List<Float> start = desk.coordinates();

    assertThat(runFromPopup("Optimise geometry")).isEmpty();

    assertThat(number("{_Ge}.distance({_Br})")).isCloseTo(2.300, within(0.002));
    assertThat(number("initio_dipole")).isCloseTo(1.88, within(0.02));
    assertThat(desk.state())
        .contains("initio_dipole", "1.88 D", "RHF/3-21G(*), optimised", "E = -");
    assertThat(number("initio_dipole_vector * ({_Ge}.xyz - {_Br}.xyz)")).isPositive();
    List<Float> optimised = desk.coordinates();

    desk.pressControl('z');
    Wait.until("the starting geometry", () -> isAt(start));
    Wait.until("the stale overlays to go", () -> !hasOverlays());
    desk.pressControl('y');
    Wait.until("the optimised geometry", () -> isAt(optimised));
  }

  @Test
  void optimisesWhatWasDrawnInTheModelKit() {
    desk.click("Result");
    desk.click("Use Jmol's model kit");
    Wait.until("the model kit's methane", () -> desk.coordinates().size() == 15);
    Wait.until("the menu that the model kit opens", () -> !desk.popupItems().isEmpty());
    editor.script("assign atom ({0}) \"N\"");
    assertThat(editor.rightClick())
        .startsWith("Optimise geometry", "Energy and dipole", "Frequencies", "Settings")
        .doesNotContain("Select");

    assertThat(run(() -> desk.click("Optimise geometry"))).isEmpty();

    // Ammonia at 3-21G, from NWChem 7.0.2, as is the bend of water below.
    assertThat(number("initio_energy")).isCloseTo(-55.87220, within(1e-5));
    assertThat(number("{_N}.distance({_H}[1])")).isCloseTo(1.003, within(0.002));
  }

  @Test
  void frequenciesAreOneClickAwayAndARowAnimatesItsMode() {
    load(WATER);
    assertThat(runFromPopup("Optimise geometry")).isEmpty();
    List<Float> optimised = desk.coordinates();
    String selection = "{selected}.size";
    editor.script("select _O");

    assertThat(run(() -> desk.click("Frequencies"))).isEmpty();

    assertThat(desk.evaluate("initio_warnings")).isEmpty();
    List<List<String>> rows = desk.rows("Vibrations");
    assertThat(rows).hasSize(3);
    assertThat(Double.parseDouble(rows.get(0).get(2))).isCloseTo(1799, within(3.0));

    desk.clickRow("Vibrations", 2);
    Wait.until("the animation", () -> desk.state().contains("Mode 3"));
    assertThat(desk.state()).contains("vibration on");
    String stretch = "{atomno=%1$d}.vxyz * ({atomno=%1$d}.xyz - {_O}.xyz)";
    assertThat(number(stretch.formatted(2)) * number(stretch.formatted(3)))
        .as("the antisymmetric stretch")
        .isLessThan(-0.03);
    assertThat(number(selection)).isEqualTo(1);

    desk.click("Stop the animation");
    Wait.until("the animation's end", () -> !desk.state().contains("vibration on"));
    assertThat(desk.coordinates()).isEqualTo(optimised);
  }

  @Test
  void settingsApplyToTheMenusJobs() {
    load(WATER);
    editor.rightClick();
    desk.click("Settings");
    desk.choose("Basis", "STO-3G");
    desk.choose("Charge", "+1");
    try {
      String error =
          run(
              () -> {
                desk.click("Quantum");
                desk.click("Energy and dipole");
              });
      assertThat(error).isEmpty();
      assertThat(desk.state()).contains("UHF/STO-3G, charge +1, doublet");
    } finally {
      desk.click("Settings");
      desk.choose("Basis", "That of the level");
      desk.choose("Charge", "Automatic");
    }
  }

  @Test
  void aWarningBringsBackTheHiddenPanel() {
    load(WATER);
    desk.click("Hide");
    Wait.until("the panel to go", () -> !desk.texts().contains("Hide"));

    assertThat(runFromPopup("Frequencies")).isEmpty();

    awaitText("Warning: ");
    assertThat(desk.state()).contains("Warning: see the Quantum panel");
  }

  /** Jmol keeps its undo history as text, and reads it back to within the last digit. */
  private boolean isAt(List<Float> expected) {
    List<Float> now = desk.coordinates();
    return IntStream.range(0, now.size())
        .allMatch(i -> Math.abs(now.get(i) - expected.get(i)) < 1e-6);
  }
}
