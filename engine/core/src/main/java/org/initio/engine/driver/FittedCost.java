package org.initio.engine.driver;

import org.initio.engine.densityfit.FitSize;

/**
 * The cost with fitted ERIs.
 *
 * @param occupied the orbitals of each spin
 * @param operators two for range-separated exchange, else one
 * @param memory the bytes that the store may take
 */
record FittedCost(FitSize size, double occupied, int spins, int operators, long memory)
    implements RepulsionCost {
  /**
   * For each three-centre ERI: computing it, its share of a Coulomb matrix, and its derivatives.
   */
  private static final double PER_INTEGRAL = 1.3e-8;

  private static final double PER_COULOMB_INTEGRAL = 3.5e-9;
  private static final double PER_DIFFERENTIATED_INTEGRAL = 5e-8;
  private static final double PER_MULTIPLY_ADD = 4e-11;

  private static final double BUILDS = 14;

  @Override
  public double scf() {
    double metric = PER_MULTIPLY_ADD * Math.pow(size.fittingFunctions(), 3) / 6;
    double ofExchange = operators * metric + (stored() ? computed(size.pairs()) : 0);
    return metric + (size.exchange() ? ofExchange : 0) + spins * BUILDS * fockMatrix();
  }

  @Override
  public double fockMatrix() {
    double recomputed = stored() ? 0 : computed(occupied * size.basisFunctions());
    return PER_COULOMB_INTEGRAL * integrals()
        + (size.exchange() ? spins * (exchange() + recomputed) : 0);
  }

  @Override
  public double gradient() {
    double ofExchange =
        operators * PER_DIFFERENTIATED_INTEGRAL * integrals()
            + exchange()
            + 1.5 * PER_MULTIPLY_ADD * Math.pow(occupied * size.fittingFunctions(), 2);
    return 3 * PER_COULOMB_INTEGRAL * integrals() + (size.exchange() ? spins * ofExchange : 0);
  }

  /** If the whole does not fit, batches of orbitals take what there is. */
  @Override
  public double storeBytes() {
    return size.storedBytes();
  }

  private boolean stored() {
    return storeBytes() <= memory;
  }

  private double exchange() {
    double perOrbital = 2 * size.pairs() + 0.5 * size.basisFunctions() * size.basisFunctions();
    return PER_MULTIPLY_ADD * occupied * size.fittingFunctions() * perOrbital;
  }

  /** All the ERIs, and the inverse factor of the metric times so many rows. */
  private double computed(double rows) {
    return operators * PER_INTEGRAL * integrals()
        + PER_MULTIPLY_ADD * rows * size.fittingFunctions() * size.fittingFunctions() / 2;
  }

  private double integrals() {
    return size.pairs() * size.fittingFunctions();
  }
}
