package org.initio.plugin.reaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Units;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.literature.Entry;
import org.initio.plugin.literature.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReactionTest {
  private static final Jobs JOBS = new Jobs(Engine.create());

  private static ReactionResult run(String equation, JobSettings settings, boolean frequencies) {
    return ReactionJob.run(
        JOBS, Reaction.parse(equation), settings, frequencies, Context.defaults());
  }

  private static Equation hydrogenation(String molecule) {
    return Hydrogenation.of(MoleculeLookup.find(molecule), Context.defaults()).equation();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H2+Br2->2HBr|H2 + Br2 -> 2 HBr
          KrH+ + 1/2 H2 = Kr+[H+]+0.5H2|KrH+ + 0.5 H2 -> Kr + [H+] + 0.5 H2
          C=C + [Fe+2] <=> KrH+.xyz|C=C + [Fe+2] -> KrH+.xyz
          """)
  void readsEquations(String text, String tidy) {
    assertThat(Equation.parse(text)).hasToString(tidy);
  }

  @Test
  void aFileNameIsNotTakenApart() {
    assertThat(Equation.parse("2-a+b.xyz -> 3 2-a+b.xyz", "2-a+b.xyz"::equals).terms())
        .containsExactly(new Equation.Term(-1, "2-a+b.xyz"), new Equation.Term(3, "2-a+b.xyz"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H2 + Br2|one arrow
          H2 + -> H2|lacks a species
          0 H2 -> H2|is zero
          C O -> CO|plus sign
          O2 -> O4|not a file
          absent.xyz -> H2|Cannot read
          H2 + Br2 -> HBr|Br is 2 on the left and 1 on the right
          CO + H2 -> C=O|CO as CH4O
          KrH+ -> Kr + [H]|charge is 1 on the left and 0 on the right
          [2H][2H] -> H2|2H is 2 on the left
          """)
  void refusesWhatIsNoReaction(String text, String cause) {
    assertThatThrownBy(() -> run(text, JobSettings.defaults(), false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void writesEveryHydrogenationOfDobbsAndHehre() {
    assertThat(Entry.of("dobbs-hehre-1986"))
        .filteredOn(entry -> entry.is(Quantity.REACTION) && entry.basis().equals("3-21G"))
        .hasSize(66)
        .allSatisfy(
            entry ->
                assertThat(hydrogenation(entry.row().molecule()).terms())
                    .containsExactlyInAnyOrderElementsOf(
                        Equation.parse(entry.row().label()).terms()));
    assertThat(hydrogenation("FB(F)F")).hasToString("FB(F)F + 3 H2 -> 3 HF + BH3");
    assertThatThrownBy(() -> hydrogenation("RuO4")).hasMessageContaining("Ru");
    assertThatThrownBy(() -> hydrogenation("GeH4")).hasMessageContaining("nothing left");
  }

  @Test
  void aSmilesGivesTheRecomputedEnergyOfTableXi() {
    ReactionResult result = run("CCl + H2 -> C + HCl", JobSettings.defaults(), false);
    assertThat(result.energy() * Units.KCAL_MOL_PER_HARTREE).isCloseTo(-25.31, within(0.01));
    assertThat(result.thermal()).isEmpty();
  }

  @Test
  void hotIsotopeExchangeIsRuledBySymmetryNumbers() {
    ReactionResult result =
        run(
            "H2 + [2H][2H] -> 2 [2H][H]",
            JobSettings.defaults().with("temperature", "50000"),
            true);
    ReactionResult.Thermal gas = result.thermal().orElseThrow();
    double hartreePerKelvin = 3.166811563e-6;
    assertThat(result.energy()).isCloseTo(0, within(1e-7));
    assertThat(gas.withZeroPoint()).isPositive();
    assertThat(Math.exp(-gas.gibbsEnergy() / (hartreePerKelvin * 50_000)))
        .isCloseTo(4, within(0.01));
    // Stiff modes are not changed by the quasi-harmonic treatment.
    assertThat(result.quasiHarmonic().orElseThrow().entropy())
        .isCloseTo(gas.entropy(), within(1e-5 * hartreePerKelvin))
        .isNotEqualTo(gas.entropy());
  }

  @Test
  void aHeavyElementSetsTheDefaultBasisOfAllSpecies() {
    assertThat(run("[Rn] + H2 -> [Rn] + 2 [H]", JobSettings.defaults(), false).parts())
        .allMatch(part -> part.job().result().basisName().equals("def2-SVP"));
  }
}
