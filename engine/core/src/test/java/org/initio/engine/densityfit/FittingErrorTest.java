package org.initio.engine.densityfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Task;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Fitting takes no more than half of the error allowed the defaults, where it is worst: at
 * hydrogen.
 */
class FittingErrorTest {
  private static final double KCAL_PER_MOL = 1 / 627.5095;

  @ParameterizedTest
  @EnumSource(names = {"PBE", "CAM_B3LYP"})
  void theBindingEnergyOfHydrogen(Functional functional) {
    Molecule molecule = Fixtures.molecule("H 0 0 0;H 0 0 0.74", 0);
    Molecule atom = Fixtures.molecule("H 0 0 0", 0, 2);

    assertThat(error(molecule, functional) - 2 * error(atom, functional))
        .isCloseTo(0, within(0.025 * KCAL_PER_MOL));
  }

  @ParameterizedTest
  @EnumSource(names = {"PBE", "CAM_B3LYP"})
  void theForcesAndFrequenciesOfHydrogenSulfide(Functional functional) {
    Molecule molecule = Fixtures.molecule("S 0 0 0;H 0 0.96 0.93;H 0 -0.96 0.93", 0);
    Result exact = calculate(Task.FREQUENCIES, molecule, functional, Integrals.EXACT);
    Result fitted = calculate(Task.FREQUENCIES, molecule, functional, Integrals.FITTED);

    assertThat(FittedScfTest.gradientOf(fitted))
        .containsExactly(FittedScfTest.gradientOf(exact), within(5e-5));
    assertThat(wavenumbers(fitted)).containsExactly(wavenumbers(exact), within(1.5));
  }

  private static double error(Molecule molecule, Functional functional) {
    return calculate(Task.ENERGY, molecule, functional, Integrals.FITTED).energy()
        - calculate(Task.ENERGY, molecule, functional, Integrals.EXACT).energy();
  }

  private static Result calculate(
      Task task, Molecule molecule, Functional functional, Integrals integrals) {
    Theory theory = Theory.of(functional).withGrid(Grid.COARSE).withIntegrals(integrals);
    return Fixtures.ENGINE.calculate(
        Fixtures.request(task, molecule, "def2-SVP").withTheory(theory), Context.defaults());
  }

  private static double[] wavenumbers(Result result) {
    return result.modes().orElseThrow().stream().mapToDouble(Mode::wavenumber).toArray();
  }
}
