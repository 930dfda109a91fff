package org.initio.engine.terms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.Fixtures;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.Context;
import org.initio.engine.dispersion.DispersionCorrection;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Orthonormaliser;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of every term: each derivative equals the differences of what it derives from. */
class EnergyTermTest {
  private static final Toolbox TOOLS = Fixtures.tools(Context.defaults());
  private static final double STEP = 1e-4;

  /** Shorter, as a functional's higher derivatives are large where a random density is thin. */
  private static final double DENSITY_STEP = 5e-6;

  /** A term as a function of the geometry. */
  record Case(
      String name,
      Molecule molecule,
      BasisChoice basis,
      Function<MolecularBasis, EnergyTerm> term) {
    MolecularBasis functions(Molecule geometry) {
      return new MolecularBasis(geometry, basis.resolve(geometry)::of);
    }

    EnergyTerm at(double[] direction, double step) {
      double[] coordinates = molecule.coordinates();
      Vectors.addScaled(coordinates, step, direction);
      return term.apply(functions(molecule.withCoordinates(coordinates)));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Arguments> cases() {
    Molecule water = Fixtures.molecule("O 0 0.1 0;H 0.3 0 0.9;H 0.8 0.5 -0.3", 0, 1);
    Molecule hydride = Fixtures.molecule("Ca 0 0.1 0;H 0.3 0 1.9", 1, 1);
    return Stream.of(
            dispersion("hf-d3bj"),
            dispersion("hf-d3"),
            dispersion("wb97x-d"),
            new Case(
                "repulsion",
                water,
                BasisChoice.named("6-31G*"),
                basis -> repulsion(basis, Theory.HARTREE_FOCK)),
            new Case(
                "range-separated exchange",
                water,
                BasisChoice.named("3-21G"),
                basis -> repulsion(basis, Theory.of(Functional.CAM_B3LYP))),
            fitted(Theory.HARTREE_FOCK, Fixtures.molecule("Zn 0 0.1 0;H 0.3 0 1.6", 1, 1)),
            fitted(Theory.of(Functional.CAM_B3LYP), water),
            functional(Functional.SVWN5, water, "3-21G"),
            functional(Functional.B3LYP, water, "6-31G*"),
            functional(Functional.TPSS, water, "3-21G"),
            new Case(
                "core polarisation",
                hydride,
                BasisChoice.named("Kaupp-4s4p").withCorePolarisation(),
                basis -> EnergyTerms.of(Theory.HARTREE_FOCK, basis, TOOLS).get(0)))
        .flatMap(each -> Stream.of(Arguments.of(each, 1), Arguments.of(each, 2)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void potentialAndResponseFollowFromTheEnergy(Case sample, int spins) {
    Supplier<EnergyTerm> term = () -> sample.term.apply(sample.functions(sample.molecule));
    List<Matrix> densities = densities(sample, spins, 1);
    List<Matrix> change = densities(sample, spins, 2);
    EnergyTerm.Value up = term.get().at(moved(densities, change, DENSITY_STEP));
    EnergyTerm.Value down = term.get().at(moved(densities, change, -DENSITY_STEP));

    List<Matrix> potentials = term.get().at(densities).potentials();
    double slope =
        IntStream.range(0, spins).mapToDouble(s -> potentials.get(s).dot(change.get(s))).sum();
    assertEquals((up.energy() - down.energy()) / (2 * DENSITY_STEP), 2 * slope / spins, 1e-6);
    assertSlope(
        DENSITY_STEP,
        up.potentials(),
        down.potentials(),
        term.get().response(densities, EnergyTerm.SpinCoupling.ALIKE).apply(change));
    if (spins == 1) {
      List<Matrix> both = List.of(densities.get(0), densities.get(0));
      List<Matrix> opposite = List.of(change.get(0), change.get(0).times(-1));
      assertSlope(
          DENSITY_STEP,
          term.get().at(moved(both, opposite, DENSITY_STEP)).potentials(),
          term.get().at(moved(both, opposite, -DENSITY_STEP)).potentials(),
          term.get().response(densities, EnergyTerm.SpinCoupling.OPPOSITE).apply(change));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void nuclearDerivativesFollowFromTheEnergy(Case sample, int spins) {
    List<Matrix> densities = densities(sample, spins, 1);
    double[] direction =
        new SplittableRandom(3).doubles(3L * sample.molecule.size(), -1, 1).toArray();
    EnergyTerm term = sample.at(direction, 0);
    EnergyTerm up = sample.at(direction, STEP);
    EnergyTerm down = sample.at(direction, -STEP);
    EnergyTerm.Value above = up.at(densities);
    EnergyTerm.Value below = down.at(densities);

    assertEquals(
        (above.energy() - below.energy()) / (2 * STEP),
        Vectors.dot(term.gradient(densities), direction),
        1e-6);
    term.secondOrder(densities)
        .ifPresent(
            second -> {
              Matrix along = new Matrix(1, direction.length, direction);
              assertSlope(
                  STEP,
                  List.of(new Matrix(1, direction.length, up.gradient(densities))),
                  List.of(new Matrix(1, direction.length, down.gradient(densities))),
                  List.of(TOOLS.products().times(along, second.hessian())));
              List<Matrix> slopes = above.potentials().stream().map(it -> it.times(0)).toList();
              for (int atom = 0; atom < sample.molecule.size(); atom++) {
                List<Matrix> derivatives = second.potentialDerivatives(atom);
                for (int i = 0; i < 3 * spins; i++) {
                  slopes
                      .get(i % spins)
                      .addScaled(direction[3 * atom + i / spins], derivatives.get(i));
                }
              }
              assertSlope(STEP, above.potentials(), below.potentials(), slopes);
            });
  }

  /** Its bonds are half broken, where the coordination numbers change fastest. */
  private static Case dispersion(String theory) {
    return new Case(
        "dispersion of " + theory,
        Fixtures.molecule("Li 0 0.1 0;C 0.4 0.3 2.5;H 1.6 0.9 2.8;Na 2.9 -1.2 0.8", 1),
        BasisChoice.named("STO-3G"),
        basis ->
            new DispersionTerm(
                DispersionCorrection.of(Theory.parse(theory).orElseThrow(), basis.molecule())
                    .orElseThrow(),
                TOOLS.products()));
  }

  private static EnergyTerm repulsion(MolecularBasis basis, Theory theory) {
    Orthonormaliser orthonormal = Orthonormaliser.of(Matrix.identity(basis.size()));
    long memory = theory.isFitted() ? 1L << 30 : 0;
    return new ElectronRepulsion(
        new JkBuilder(theory, basis, TOOLS, orthonormal, List.of(), 1e-10, memory));
  }

  private static Case fitted(Theory theory, Molecule molecule) {
    return new Case(
        "fitted " + theory.name(),
        molecule,
        BasisChoice.named("def2-SVP"),
        basis -> new FirstOrder(repulsion(basis, theory.withIntegrals(Integrals.FITTED))));
  }

  /**
   * A fitted term takes its Hessian from exact ERIs, which is not the derivative of its gradient.
   */
  private record FirstOrder(EnergyTerm term) implements EnergyTerm {
    @Override
    public Value at(List<Matrix> densities) {
      return term.at(densities);
    }

    @Override
    public UnaryOperator<List<Matrix>> response(List<Matrix> densities, SpinCoupling coupling) {
      return term.response(densities, coupling);
    }

    @Override
    public double[] gradient(List<Matrix> densities) {
      return term.gradient(densities);
    }
  }

  private static Case functional(Functional functional, Molecule molecule, String basis) {
    return new Case(
        functional.label(),
        molecule,
        BasisChoice.named(basis),
        functions -> new ExchangeCorrelation(functional, Grid.COARSE, functions, TOOLS.compute()));
  }

  /** Those of a few random orbitals, so positive everywhere. */
  private static List<Matrix> densities(Case sample, int spins, int seed) {
    int size = sample.functions(sample.molecule).size();
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () -> new Matrix(4, size, random.doubles(4L * size, -0.3, 0.3).toArray()))
        .limit(spins)
        .map(orbitals -> TOOLS.products().transposedTimes(orbitals, orbitals))
        .toList();
  }

  private static List<Matrix> moved(List<Matrix> densities, List<Matrix> change, double step) {
    return IntStream.range(0, densities.size())
        .mapToObj(s -> densities.get(s).plus(change.get(s).times(step)))
        .toList();
  }

  private static void assertSlope(
      double step, List<Matrix> up, List<Matrix> down, List<Matrix> slopes) {
    for (int i = 0; i < slopes.size(); i++) {
      assertArrayEquals(
          up.get(i).minus(down.get(i)).times(0.5 / step).data(), slopes.get(i).data(), 2e-6);
    }
  }
}
