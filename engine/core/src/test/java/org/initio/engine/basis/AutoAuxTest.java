package org.initio.engine.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.initio.engine.theory.CorrelationMethod;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated fitting sets against exact integrals. */
class AutoAuxTest {
  /** In hartree: about the error of the published sets for water. */
  private static final double TOLERANCE = 5e-5;

  private static Result mp2(Request request, Integrals integrals) {
    Theory theory = Theory.HARTREE_FOCK.withCorrelation(CorrelationMethod.MP2);
    return Fixtures.ENGINE.calculate(
        request.withTheory(theory.withIntegrals(integrals)), Context.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "H 0 0 0; H 0 0 0.74, 0, 3-21G(*)",
    "O 0 0 0; H 0.76 0.59 0; H -0.76 0.59 0, 0, 3-21G(*)",
    "O 0 0 0; H 0.76 0.59 0; H -0.76 0.59 0, 0, 6-31G*",
    "O 0 0 0; H 0 0 0.96, -1, aug-cc-pVDZ",
    "I 0 0 0; H 0 0 1.61, 0, LANL2DZ"
  })
  void bothEnergiesAreAsCloseAsWithAPublishedSet(String atoms, int charge, String basis) {
    Request request = Fixtures.request(Task.ENERGY, Fixtures.molecule(atoms, charge), basis);
    Result exact = mp2(request, Integrals.EXACT);
    Result fitted = mp2(request, Integrals.FITTED);

    assertThat(fitted.scfEnergy())
        .isCloseTo(exact.scfEnergy(), within(TOLERANCE))
        .isNotCloseTo(exact.scfEnergy(), within(1e-8));
    assertThat(fitted.correlation().orElseThrow().energy())
        .isCloseTo(exact.correlation().orElseThrow().energy(), within(TOLERANCE));
  }
}
