package org.initio.engine.driver;

import org.initio.engine.context.Context;
import org.initio.engine.correlation.CorrelationSize;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.request.Method;
import org.initio.engine.request.Request;
import org.initio.engine.scf.Reference;

/**
 * The time of a calculation in a warm engine, without the help of symmetry. The rates are seconds
 * of one core of a Xeon with AVX-512, fitted to jobs on the molecules in test-data/benchmarks.
 */
record CostModel(
    Request request,
    MolecularBasis basis,
    Reference reference,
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
  private static final double CI_ITERATIONS = 12;

  /** Of one core, what each further core adds. */
  private static final double PARALLEL_EFFICIENCY = 0.8;

  double seconds() {
    int atoms = basis.molecule().size();
    double optimisation = atoms == 1 ? 0 : (4 + 2 * Math.sqrt(atoms)) * gradient();
    double work =
        switch (request.task()) {
          case ENERGY -> energy();
          case GRADIENT -> gradient();
          case OPTIMISE -> energy() + optimisation;
          case FREQUENCIES -> gradient() + hessian();
          case OPTIMISE_AND_FREQUENCIES -> energy() + optimisation + hessian();
        };
    return work / (1 + PARALLEL_EFFICIENCY * (context.threads() - 1));
  }

  /** All the two-electron integrals, once. */
  private double pass() {
    return 0.5 * PER_PRIMITIVE_QUARTET * pairs.primitives() * pairs.primitives()
        + PER_INTEGRAL * integrals();
  }

  private double integrals() {
    return 0.5 * pairs.functions() * pairs.functions();
  }

  private double fockMatrix() {
    double stored = Math.min(1, context.memoryBytes() / (BYTES_PER_INTEGRAL * integrals()));
    return spins() * (PER_STORED_INTEGRAL * integrals() + products(20)) + (1 - stored) * pass();
  }

  private double energy() {
    double occupied = correlation.occupied();
    double transformation = PER_MULTIPLY_ADD * occupied * pairs.functions() * pairs.functions();
    double excitations =
        PER_MULTIPLY_ADD * Math.pow(occupied, 2) * Math.pow(correlation.virtual(), 4);
    double correlated =
        switch (request.method()) {
          case HF, RHF, UHF, ROHF -> 0;
          case MP2 -> spins() * (2 * pass() + 8 * transformation) + BUILDS * fockMatrix();
          case CISD, CISD_Q -> spins() * CI_ITERATIONS * (pass() + 2 * excitations);
        };
    return PER_GEOMETRY + pass() + spins() * BUILDS * fockMatrix() + correlated;
  }

  private double gradient() {
    return hasAnalyticGradient() ? energy() + 2 * pass() : (1 + 2 * coordinates()) * energy();
  }

  private double hessian() {
    if (!hasAnalyticGradient()) {
      return coordinates() * coordinates() * energy();
    }
    return request.method() == Method.MP2 || reference == Reference.ROHF
        ? 2 * coordinates() * gradient()
        : 20 * pass() + coordinates() * BUILDS * spins() * PER_STORED_INTEGRAL * integrals();
  }

  private boolean hasAnalyticGradient() {
    return request.method() != Method.CISD && request.method() != Method.CISD_Q;
  }

  private double coordinates() {
    return Math.max(0, 3 * basis.molecule().size() - 5);
  }

  private double products(int count) {
    return count * PER_MULTIPLY_ADD * Math.pow(basis.size(), 3);
  }

  private int spins() {
    return reference == Reference.RHF ? 1 : 2;
  }
}
