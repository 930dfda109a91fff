package org.initio.engine.driver;

import org.initio.engine.basis.FittingSets;
import org.initio.engine.context.Context;
import org.initio.engine.correlation.CorrelationSize;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.grid.GridSize;
import org.initio.engine.molecule.Atom;
import org.initio.engine.request.Task;
import org.initio.engine.scf.StabilityAnalysis;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.Theory;

/**
 * The time of a calculation in a warm engine. The rates are seconds of one core with AVX-512,
 * between those of a Xeon and of an EPYC, fitted to jobs on the molecules in test-data/benchmarks.
 */
record CostModel(
    Task task,
    Theory theory,
    MolecularBasis basis,
    PairCount pairs,
    CorrelationSize correlation,
    Context context) {
  private static final double PER_MULTIPLY_ADD = 1.3e-10;
  private static final double PER_GEOMETRY = 0.02;

  /** The matrix products and diagonalisations of one SCF, for each cube of the basis's size. */
  private static final double PER_CUBE = 6e-9;

  /** Garbage, scratch and the compiler, once a job has run for a second. */
  private static final double RUNNING_BYTES = 250e6;

  private static final double RESPONSE_BUILDS = 8;

  /** What a laptop can spare. The choice of integrals is made for it, on every machine. */
  private static final long USUAL_MEMORY = 3L << 30;

  /** Fitting is kept until it is this much slower, so that few reactions span both choices. */
  private static final double WORTH_A_CHANGE = 1.5;

  private static final double NOT_WORTH_A_CHANGE_SECONDS = 60;

  /** About the most functions that reach one point of the grid. */
  private static final double FUNCTIONS_AT_A_POINT = 300;

  private static final double PER_FUNCTION_AT_A_POINT = 3e-9;
  private static final double PER_GRID_MULTIPLY_ADD = 2.5e-11;

  /** Of one core, what each further core adds. */
  private static final double PARALLEL_EFFICIENCY = 0.8;

  /** It may depend on the formula, the basis and the functional, never on geometry or memory. */
  static boolean fittingPays(Theory theory, MolecularBasis basis) {
    // Here both ways cost about the same at every size, and exact ERIs gain from symmetry too.
    if (theory.exactExchange().fullRange() != 0
        && operators(theory) == 1
        && basis.molecule().atoms().stream()
            .map(Atom::element)
            .distinct()
            .allMatch(element -> FittingSets.isSplitValence(element, basis.set(element)))) {
      return false;
    }
    PairCount pairs = PairCount.ofFormula(basis);
    double occupied = 0.5 * (basis.electrons() + basis.molecule().charge());
    RepulsionCost fitted =
        new FittedCost(pairs.fitSize(theory, basis), occupied, 1, operators(theory), USUAL_MEMORY);
    RepulsionCost exact = new ExactCost(pairs, 1, operators(theory), USUAL_MEMORY);
    return fitted.scf() + fitted.gradient()
        < NOT_WORTH_A_CHANGE_SECONDS + WORTH_A_CHANGE * (exact.scf() + exact.gradient());
  }

  double seconds() {
    return work() / (1 + PARALLEL_EFFICIENCY * (context.threads() - 1));
  }

  private double work() {
    int atoms = basis.molecule().size();
    double optimisation = atoms == 1 ? 0 : (4 + 2 * Math.sqrt(atoms)) * gradient();
    return searches()
        + switch (task) {
          case ENERGY -> energy();
          case GRADIENT -> gradient();
          case OPTIMISE -> energy() + optimisation;
          case FREQUENCIES -> gradient() + hessian();
          case OPTIMISE_AND_FREQUENCIES -> energy() + optimisation + hessian();
        };
  }

  /** Beyond the least, the budget goes to stored ERIs and to larger batches of amplitudes. */
  long bytes(long least) {
    boolean frequencies = task == Task.FREQUENCIES || task == Task.OPTIMISE_AND_FREQUENCIES;
    double ofHessian = frequencies && theory.hasAnalyticHessian() ? exact().storeBytes() : 0;
    double wanted =
        least
            + Math.max(repulsion().storeBytes(), ofHessian)
            + correlation.optionalBytes()
            + RUNNING_BYTES * Math.min(1, work());
    return Math.max(least, Math.min((long) wanted, context.memoryBytes()));
  }

  private RepulsionCost repulsion() {
    return theory.isFitted()
        ? new FittedCost(
            pairs.fitSize(theory, basis),
            0.5 * basis.electrons(),
            spins(),
            operators(theory),
            context.memoryBytes())
        : exact();
  }

  private ExactCost exact() {
    return new ExactCost(pairs, spins(), operators(theory), context.memoryBytes());
  }

  /** Range-separated exchange needs a second set of ERIs. */
  private static int operators(Theory theory) {
    return theory.exactExchange().isRangeSeparated() ? 2 : 1;
  }

  /** The exchange-correlation potential of all spins, once. */
  private double gridPass() {
    if (theory.functional().isEmpty()) {
      return 0;
    }
    Functional functional = theory.functional().get();
    double functions = 1 / (1.0 / basis.size() + 1 / FUNCTIONS_AT_A_POINT);
    // A meta-GGA has three more products each way for tau.
    int products = functional.rung() == Functional.Rung.META_GGA ? 8 : 2;
    return GridSize.of(theory.grid(), functional).pointsPerAtom()
        * basis.molecule().size()
        * spins()
        * functions
        * (PER_FUNCTION_AT_A_POINT + products * functions * PER_GRID_MULTIPLY_ADD);
  }

  /** The searches for a lower state, which are made once in a job. */
  private double searches() {
    return StabilityAnalysis.expectedBuilds(basis) * (repulsion().fockMatrix() + gridPass());
  }

  private double energy() {
    CorrelationSize.Work work = correlation.work();
    RepulsionCost repulsion = repulsion();
    double correlated =
        spins() * (work.integralPasses() * exact().pass() + PER_MULTIPLY_ADD * work.multiplyAdds())
            + (work.solvesResponse() ? RESPONSE_BUILDS * repulsion.fockMatrix() : 0);
    return PER_GEOMETRY
        + repulsion.scf()
        + spins() * PER_CUBE * Math.pow(basis.size(), 3)
        + 7 * gridPass()
        + correlated;
  }

  private double gradient() {
    return theory.hasAnalyticGradient()
        ? energy() + repulsion().gradient() + 3 * gridPass()
        : (1 + 2 * coordinates()) * energy();
  }

  private double hessian() {
    if (!theory.hasAnalyticGradient()) {
      return coordinates() * coordinates() * energy();
    }
    return !theory.hasAnalyticHessian()
        ? 2 * coordinates() * gradient()
        : exact().hessian(coordinates()) + (60 + 4 * coordinates()) * gridPass();
  }

  private double coordinates() {
    return Math.max(0, 3 * basis.molecule().size() - 5);
  }

  private int spins() {
    return theory.reference().orElseThrow() == Reference.RESTRICTED ? 1 : 2;
  }
}
