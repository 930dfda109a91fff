package org.initio.plugin.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OptionsTest {
  private static final JobSettings DEFAULTS = JobSettings.defaults();

  @Test
  void everyRowIsListedAndReadsItsOwnDefaultAndChoices() throws IllegalAccessException {
    for (Field field : Options.class.getFields()) {
      if (field.get(null) instanceof Option<?> option) {
        assertThat(Options.ALL).as(option.name()).contains(option);
        assertThat(DEFAULTS.replacing(option, DEFAULTS.text(option)).isDefault(option)).isTrue();
        Stream<String> menu = option.control().choices().get().map(Control.Choice::value);
        assertThat(Stream.concat(menu, option.type().words().stream()))
            .allMatch(value -> DEFAULTS.replacing(option, value).text(option).equals(value));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "basis, 6-31G* ; Cl=3-21G, 6-31G*;Cl=3-21G",
    "core-polarisation, 'built-in  Ba=10.16, 0.235', 'built-in Ba=10.16, 0.235'",
    "multiplicity, Triplet, 3",
    "all-electron, yes, on",
    "pressure, 1e2, 100"
  })
  void aValueIsPrintedAsItIsRead(String name, String typed, String printed) {
    Option<?> option = Options.named(name, Options.ALL);
    JobSettings settings = DEFAULTS.replacing(option, typed);

    assertThat(settings.text(option)).isEqualTo(printed);
    assertThat(settings.replacing(option, printed).get(option)).isEqualTo(settings.get(option));
  }

  @ParameterizedTest
  @CsvSource({
    "'', hf, ''",
    "method=B3LYP-D3BJ, b3lyp-d3bj, def2-SVP",
    "method=hf-d3, hf-d3, ''",
    "method=pbe basis=Cl=6-31G*, pbe, def2-SVP Cl=6-31G*",
    "method=pbe basis=STO-3G, pbe, STO-3G",
    "level=standard method=hf basis=STO-3G, hf, STO-3G",
    "basis=STO-3G method=hf level=standard, hf, STO-3G"
  })
  void theMethodAndBasisOverruleTheLevelInAnyOrder(String typed, String method, String basis) {
    JobSettings settings = DEFAULTS;
    for (String word : typed.split(" ", -1)) {
      String[] parts = word.split("=", 2);
      settings = word.isEmpty() ? settings : settings.with(parts[0], parts[1]);
    }

    assertThat(settings.theory().keyword()).isEqualTo(method);
    assertThat(String.join(" ", settings.basis())).isEqualTo(basis);
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void aLevelFillsThePartThatIsNotChosenOrReplacesBoth(Level level) {
    JobSettings mp2 = DEFAULTS.with("method", "mp2").with("level", level.keyword());
    JobSettings whole = mp2.with("basis", "STO-3G").with("grid", "fine").withLevel(level);

    assertThat(mp2.basis()).isEqualTo(level.basis().stream().toList());
    assertThat(mp2.level()).isEmpty();
    assertThat(whole.theory()).isEqualTo(level.theory().withGrid(Grid.FINE));
    assertThat(whole.level()).contains(level);
  }

  @ParameterizedTest
  @CsvSource({
    "method, b3lpy, The nearest names are b3lyp",
    "method, wb97x-d-d3bj, has no published D3(BJ) parameters",
    "integrals, cholesky, 'auto, exact, fitted'",
    "grid, ultrafine, 'coarse, default, fine, reference'"
  })
  void aRefusalNamesTheWayOut(String name, String typed, String expected) {
    assertThatThrownBy(() -> DEFAULTS.with(name, typed)).hasMessageContaining(expected);
  }

  @Test
  void theLastWordOnTheFrozenCoreWins() {
    JobSettings settings = DEFAULTS.with("all-electron", "on").with("frozen-orbitals", "2");

    assertThat(settings.text(Options.ALL_ELECTRON)).isEqualTo("off");
    assertThat(settings.with("all-electron", "on").get(Options.FROZEN_ORBITALS)).hasValue(0);
  }

  @Test
  void aJobAddsToAListAndRefusesTheOptionsOfTheDisplay() {
    assertThat(DEFAULTS.with("basis", "STO-3G").with("Basis", "H=3-21G").get(Options.BASIS))
        .isEqualTo(List.of("STO-3G", "H=3-21G"));
    assertThatThrownBy(() -> DEFAULTS.with("scale", "0.9"))
        .hasMessageStartingWith("There is no setting \"scale\". Use level, method, all-electron,")
        .hasMessageEndingWith("temperature or pressure.");
  }
}
