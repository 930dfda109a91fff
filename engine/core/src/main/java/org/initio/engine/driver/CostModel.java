package org.initio.engine.driver;

import org.initio.engine.context.Context;
import org.initio.engine.correlation.CorrelationSize;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.request.Task;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.Theory;

/**
 * The time of a calculation in a warm engine, without the help of symmetry. The rates are seconds
 * of one core of a Xeon with AVX-512, fitted to jobs on the molecules in test-data/benchmarks.
 */
record CostModel(
    Task task,
    Theory theory,
    MolecularBasis basis,
    PairCount pairs,
    CorrelationSize correlation,
    Context context) {
  private static final double PER_PRIMITIVE_QUARTET = 7e-9;
  private static final double PER_INTEGRAL = 7e-9;
  private static final double PER_STORED_INTEGRAL = 2e-9;
  private static final double PER_MULTIPLY_ADD = 2e-10;
  private static final double PER_GEOMETRY = 0.02;

  /** The Fock matrices of one SCF, counting the later and sparser ones in part. */
  private static final double BUILDS = 8;

  private static final double BYTES_PER_INTEGRAL = 5;

  /** Points of the default grid for each atom, and about the most functions that reach one. */
  private static final double GRID_POINTS = 6_000;

  private static final double FUNCTIONS_AT_A_POINT = 300;
  private static final double PER_FUNCTION_AT_A_POINT = 6e-9;
  private static final double PER_GRID_MULTIPLY_ADD = 5e-11;

  /** Of one core, what each further core adds. */
  private static final double PARALLEL_EFFICIENCY = 0.8;

  /** It may depend on the formula, the basis and the functional, never on geometry or memory. */
  static boolean fittingPays(Theory theory, MolecularBasis basis) {
    return true;
  }

  double seconds() {
    int atoms = basis.molecule().size();
    double optimisation = atoms == 1 ? 0 : (4 + 2 * Math.sqrt(atoms)) * gradient();
    double work =
        switch (task) {
          case ENERGY -> energy();
          case GRADIENT -> gradient();
          case OPTIMISE -> energy() + optimisation;
          case FREQUENCIES -> gradient() + hessian();
          case OPTIMISE_AND_FREQUENCIES -> energy() + optimisation + hessian();
        };
    return work / (1 + PARALLEL_EFFICIENCY * (context.threads() - 1));
  }

  /** Beyond the least, the budget goes to stored ERIs and to larger batches of amplitudes. */
  long bytes(long least) {
    double wanted = least + BYTES_PER_INTEGRAL * integrals() + correlation.optionalBytes();
    return Math.max(least, Math.min((long) wanted, context.memoryBytes()));
  }

  /** All the two-electron integrals, once. */
  private double pass() {
    return 0.5 * operators() * PER_PRIMITIVE_QUARTET * pairs.primitives() * pairs.primitives()
        + PER_INTEGRAL * integrals();
  }

  private double integrals() {
    return 0.5 * operators() * pairs.functions() * pairs.functions();
  }

  /** Range-separated exchange needs a second set of ERIs. */
  private int operators() {
    return theory.exactExchange().isRangeSeparated() ? 2 : 1;
  }

  /** The exchange-correlation potential of all spins, once. */
  private double gridPass() {
    if (theory.functional().isEmpty()) {
      return 0;
    }
    double fineness =
        switch (theory.grid()) {
          case COARSE -> 0.4;
          case DEFAULT -> 1;
          case FINE -> 2;
          case REFERENCE -> 6;
        };
    double functions = 1 / (1.0 / basis.size() + 1 / FUNCTIONS_AT_A_POINT);
    // A meta-GGA has a finer grid, and three more products each way for tau.
    boolean meta = theory.functional().get().rung() == Functional.Rung.META_GGA;
    int products = meta ? 8 : 2;
    return (meta ? 1.7 : 1)
        * fineness
        * GRID_POINTS
        * basis.molecule().size()
        * spins()
        * functions
        * (PER_FUNCTION_AT_A_POINT + products * functions * PER_GRID_MULTIPLY_ADD);
  }

  private double fockMatrix() {
    double stored = Math.min(1, context.memoryBytes() / (BYTES_PER_INTEGRAL * integrals()));
    return spins() * (PER_STORED_INTEGRAL * integrals() + products(20)) + (1 - stored) * pass();
  }

  private double energy() {
    CorrelationSize.Work work = correlation.work();
    double correlated =
        spins() * (work.integralPasses() * pass() + PER_MULTIPLY_ADD * work.multiplyAdds())
            + (work.solvesResponse() ? BUILDS * fockMatrix() : 0);
    return PER_GEOMETRY
        + pass()
        + spins() * BUILDS * fockMatrix()
        + 1.5 * BUILDS * gridPass()
        + correlated;
  }

  private double gradient() {
    return theory.hasAnalyticGradient()
        ? energy() + 2 * pass() + 4 * gridPass()
        : (1 + 2 * coordinates()) * energy();
  }

  private double hessian() {
    if (!theory.hasAnalyticGradient()) {
      return coordinates() * coordinates() * energy();
    }
    return !theory.hasAnalyticHessian()
        ? 2 * coordinates() * gradient()
        : 20 * pass()
            + coordinates() * BUILDS * spins() * PER_STORED_INTEGRAL * integrals()
            + (30 + coordinates() * BUILDS) * gridPass();
  }

  private double coordinates() {
    return Math.max(0, 3 * basis.molecule().size() - 5);
  }

  private double products(int count) {
    return count * PER_MULTIPLY_ADD * Math.pow(basis.size(), 3);
  }

  private int spins() {
    return theory.reference().orElseThrow() == Reference.RESTRICTED ? 1 : 2;
  }
}
