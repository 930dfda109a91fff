package org.initio.engine.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.initio.engine.Fixtures;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.Context;
import org.initio.engine.functions.BasisSymmetry;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.StabilityCheck;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.ScfOptions;
import org.initio.engine.scf.ScfSolver;
import org.initio.engine.symmetry.PointGroup;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each shortcut against the plain integration. */
class ExchangeCorrelationTest {
  private static final Toolbox TOOLS = Fixtures.tools(Context.defaults());

  private static final double SIDE = 0.94 * Math.sqrt(0.75);

  /** Its threefold axis is no symmetry of the grid. */
  private static final Molecule AMMONIA =
      Fixtures.molecule(
          "N 0 0 0;H 0.94 0 0.38;H -0.47 " + SIDE + " 0.38;H -0.47 " + -SIDE + " 0.38", 0);

  private static final MolecularBasis BASIS =
      new MolecularBasis(AMMONIA, BasisChoice.named("def2-SVP").resolve(AMMONIA)::of);
  private static final PointGroup GROUP = PointGroup.detect(AMMONIA, 1e-6);
  private static final List<Matrix> DENSITY =
      new ScfSolver(TOOLS, ScfOptions.of(Reference.RESTRICTED, 1e-6))
          .solve(BASIS, GROUP.operations())
          .spinDensities();

  @Test
  void theUniqueAtomsGiveWhatAllDoAndDroppingTheGroupChangesNothing() {
    assertThat(GROUP.operations()).hasSize(6);
    BasisSymmetry symmetry = new BasisSymmetry(BASIS, GROUP.operations());
    AtomicReference<List<SymmetryOperation>> inUse = new AtomicReference<>(GROUP.operations());
    EnergyTerm plain = term(Functional.PBE);
    EnergyTerm term = plain.under(inUse::get);
    EnergyTerm.Value whole = plain.at(DENSITY);
    EnergyTerm.Value skeleton = term.estimate(DENSITY, 0);
    double[] gradient = GROUP.symmetriseVectors(term.gradient(DENSITY));
    UnaryOperator<List<Matrix>> response = term.response(DENSITY, EnergyTerm.SpinCoupling.ALIKE);
    Matrix change = symmetry.averageOperator(response.apply(DENSITY).get(0));

    assertThat(skeleton.energy()).isCloseTo(whole.energy(), within(2e-6));
    assertThat(distance(skeleton, whole)).isGreaterThan(0.01);
    assertThat(symmetry.averageOperator(skeleton.potentials().get(0)).data())
        .containsExactly(whole.potentials().get(0).data(), within(1e-5));
    assertThat(gradient).containsExactly(plain.gradient(DENSITY), within(2e-5));

    inUse.set(List.of());
    EnergyTerm.Value unfolded = term.estimate(DENSITY, 1e-7);
    assertThat(unfolded.energy()).isCloseTo(skeleton.energy(), within(1e-10));
    assertThat(distance(unfolded, whole)).isLessThan(1e-5);
    assertThat(GROUP.symmetriseVectors(term.gradient(DENSITY)))
        .containsExactly(gradient, within(1e-9));
    assertThat(response.apply(DENSITY).get(0).data()).containsExactly(change.data(), within(3e-4));
  }

  @ParameterizedTest
  @EnumSource(names = {"PBE", "R2SCAN"})
  void twoGridsFollowAConvergingSeriesToTheValueOfOne(Functional functional) {
    EnergyTerm term = term(functional);
    Matrix density = DENSITY.get(0);
    Matrix noise =
        new Matrix(
            density.rows(),
            density.rows(),
            new SplittableRandom(1).doubles(density.data().length, -0.1, 0.1).toArray());
    List<Double> uncertainties = new ArrayList<>();
    for (double step : new double[] {1e-1, 1e-3, 3e-4, 1e-6, 0}) {
      Matrix turn = Matrix.identity(density.rows()).plus(noise.times(step));
      List<Matrix> spins = List.of(TOOLS.products().between(turn, density, turn), density);
      double tolerance = Math.max(3e-7, step / 30);
      EnergyTerm.Value estimate = term.estimate(spins, tolerance);
      EnergyTerm.Value exact = term.at(spins);

      assertThat(distance(estimate, exact)).isLessThan(tolerance);
      assertThat(estimate.energy()).isCloseTo(exact.energy(), within(1e-11 + step * step));
      uncertainties.add(estimate.uncertainty());
    }
    assertThat(uncertainties).filteredOn(uncertainty -> uncertainty == 0).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"PBE", "MN15"})
  void theScfEndsWithTheEnergyAndPotentialOfTheFullGrid(Functional functional) {
    Theory theory = Theory.of(functional).withReference(Reference.RESTRICTED);
    Determinant solution =
        new ScfSolver(TOOLS, new ScfOptions(theory, 1e-6, Optional.empty(), StabilityCheck.OFF))
            .solve(BASIS, List.of());
    List<Matrix> densities = solution.spinDensities();
    Matrix fock = solution.hamiltonian().integrals().core().copy();
    double energy = solution.hamiltonian().nuclearEnergy() + 2 * densities.get(0).dot(fock);
    for (EnergyTerm term : solution.fockBuilder().terms()) {
      EnergyTerm.Value exact = term.at(densities);
      energy += exact.energy();
      fock.addScaled(1, exact.potentials().get(0));
    }

    assertThat(solution.energy()).isCloseTo(energy, within(1e-9));
    assertThat(solution.focks().get(0).data()).containsExactly(fock.data(), within(1e-6));
  }

  /** A matrix with a negative eigenvalue has no orbitals, and takes the other path. */
  @ParameterizedTest
  @EnumSource(names = {"PBE", "TPSS"})
  void orbitalsGiveTheSameAsTheirDensityMatrix(Functional functional) {
    EnergyTerm term = term(functional);
    Matrix indefinite = DENSITY.get(0).minus(Matrix.identity(BASIS.size()).times(1e-11));

    assertThat(term.at(DENSITY).energy())
        .isCloseTo(term.at(List.of(indefinite)).energy(), within(1e-8));
    assertThat(term.gradient(DENSITY))
        .containsExactly(term.gradient(List.of(indefinite)), within(1e-8));
  }

  private static EnergyTerm term(Functional functional) {
    return new ExchangeCorrelation(functional, Grid.DEFAULT, BASIS, TOOLS.compute());
  }

  private static double distance(EnergyTerm.Value first, EnergyTerm.Value second) {
    return first.potentials().get(0).minus(second.potentials().get(0)).largestMagnitude();
  }
}
