package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The choice of a level at the top of the panel, and Refine. */
class LevelTest extends InJmol {
  @Test
  void eachLevelHasAForecastAndSettingsMakeACustomOne() {
    succeed("smiles [H][H]");
    awaitForecasts(3);
    desk.click("Standard");
    awaitText("/def2-SVP");

    desk.click("Custom");
    desk.choose("Dispersion", "No added correction");
    awaitForecasts(4);
    desk.click("Quick");
    awaitText("HF/3-21G(*)");
    awaitForecasts(3);

    editor.script("zap");
    awaitForecasts(0);
  }

  @Test
  void refineShowsWhatChangedAndItsResultReopensAtItsLevel(@TempDir Path folder) {
    succeed("smiles [H][H]", "optimise");
    double before = number("{*}[1].distance({*}[2])");
    assertThat(run(() -> desk.click("Refine"))).isEmpty();

    awaitText("density-functional theory");
    List<String> bond = desk.rows("Refinement").get(0);
    assertThat(Double.parseDouble(bond.get(1))).isCloseTo(before, within(1e-3));
    assertThat(Double.parseDouble(bond.get(2)))
        .isCloseTo(number("{*}[1].distance({*}[2])"), within(1e-3))
        .isGreaterThan(before + 0.005);
    assertThat(desk.texts()).noneMatch(text -> text.contains("Hartree-Fock"));

    String file = "'" + folder.resolve("hydrogen.json") + "'";
    succeed("save " + file, "smiles O", "open " + file);
    awaitText("H2: optimised");
    assertThat(desk.texts()).noneMatch(text -> text.startsWith("next:"));
    succeed("set level=quick");
    awaitText("next: HF/3-21G(*)");
    succeed("energy", "save " + file, "open " + file);
    assertThat(desk.texts()).contains("HF/3-21G(*)");
  }

  @Test
  void theIntegralsAreChosenInSettingsAndNeverMixedInADifference() {
    succeed("smiles [H][H]", "set method=pbe", "energy");
    awaitText("fitted in def2-universal-JKFIT");

    succeed("panel settings");
    desk.choose("Integrals", "exact: for comparing programs");
    awaitText("next: PBE/def2-SVP, exact integrals");
    succeed("energy", "compare 1 2");
    awaitText("One job has fitted integrals and the other exact ones");
    assertThat(call("reaction 1 2")).contains("cannot be subtracted");
  }

  private void awaitForecasts(int count) {
    Wait.until(
        count + " forecasts",
        () -> desk.texts().stream().filter(text -> text.startsWith("≈ ")).count() == count);
  }
}
