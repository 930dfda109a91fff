package org.initio.plugin.atom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.initio.engine.Engine;
import org.initio.engine.atomic.ValenceState;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  private static final Context CONTEXT = Context.defaults();

  private static Structure built(String smiles) {
    return StartingGeometry.complete(SmilesReader.parse(smiles), CONTEXT);
  }

  @ParameterizedTest
  @CsvSource({
    "S(F)(F)(F)(F)(F)F, octahedral, true",
    "[P-](F)(F)(F)(F)(F)F, octahedral, true",
    "P(F)(F)(F)(F)F, bipyramid, true",
    "Cl(F)(F)F, t-shape, true",
    "[Si](F)(F)(F)F, tetrahedral, true",
    "S(F)(F)(F)F, 3s2 3p3 3d1, true",
    "Cl(F)(F)(F)(F)F, 3s2 3p3 3d2, true",
    "S(=O)(=O)=O, 3s1 3p3 3d2, false",
    "P(Cl)(Cl)Cl, 3s2 3p3, false"
  })
  void theBondsSuggestAStateAndOnlyFluorineMakesAField(String smiles, String state, boolean field) {
    Site site = Site.of(built(smiles), 0);
    Analysis analysis = AnalysisJob.run(site, site.suggestedState(), CONTEXT);

    assertThat(analysis.state()).hasToString(state);
    assertThat(analysis.radiusOf3d()).isPresent();
    assertThat(analysis.best().problem().field().isPresent()).isEqualTo(field);
    assertThat(analysis.notes().toString().contains("Only fluorine")).isEqualTo(!field);
    assertThat(site.choices()).allMatch(choice -> site.state(choice).toString().equals(choice));
  }

  @Test
  void twoWideAnglesMakeAPyramid() {
    List<Site.Bond> bonds =
        ValenceState.named("square-pyramid").fluorinesAt(3).directions().stream()
            .map(direction -> new Site.Bond(1, Element.F, 1, direction.times(3)))
            .toList();
    assertThat(new Site(0, Element.P, 0, bonds).suggestedState()).hasToString("square-pyramid");
  }

  @Test
  void anAtomsShellPopulationsAddUpToItsMullikenCharge() {
    Result result =
        new Jobs(Engine.create())
            .run(Task.ENERGY, built("S"), JobSettings.defaults(), CONTEXT)
            .result();
    List<Double> sulfur = result.wavefunction().orElseThrow().shellPopulations(CONTEXT).get(0);
    assertThat(sulfur.get(0) + sulfur.get(1) + sulfur.get(2))
        .isCloseTo(16 - result.mullikenCharges().get(0), within(1e-8));
  }

  @Test
  void dFunctionsShortenAndStrengthenTheBondsOfHydrogenSulfide() {
    Structure structure = built("S");
    Jobs jobs = new Jobs(Engine.create());
    Site site = Site.of(structure, 0);

    HartreeFockCheck check =
        HartreeFockCheck.run(jobs, structure, site, JobSettings.defaults(), CONTEXT);

    // Without its d functions the basis is 3-21G, which an ordinary job can use.
    JobSettings small = JobSettings.defaults().with("basis", "3-21G");
    Molecule plain = jobs.run(Task.OPTIMISE, structure, small, CONTEXT).result().molecule();
    assertThat(check.bondLengthWithout().orElseThrow())
        .isCloseTo(plain.position(0).distance(plain.position(1)), within(2e-3))
        .isGreaterThan(check.bondLength().orElseThrow());
    assertThat(check.warnings()).isEqualTo(structure.warnings());
    assertThat(check.energyRise()).isPositive();
    assertThat(check.population()).isBetween(0.01, 0.2);
    assertThatThrownBy(() -> HartreeFockCheck.run(jobs, structure, site, small, CONTEXT))
        .hasMessageContaining("has no d functions on S");
  }
}
