package org.initio.engine.driver;

/**
 * The cost with exact ERIs.
 *
 * @param operators two for range-separated exchange, else one
 * @param memory the bytes that the store may take
 */
record ExactCost(PairCount pairs, int spins, int operators, long memory) implements RepulsionCost {
  private static final double PER_PRIMITIVE_QUARTET = 4.5e-9;
  private static final double PER_PRIMITIVE_PAIR = 2.5e-5;
  private static final double PER_INTEGRAL = 4.5e-9;
  private static final double PER_STORED_INTEGRAL = 1.3e-9;
  private static final double BYTES_PER_INTEGRAL = 5;

  /** The Fock matrices of one SCF, counting the later and sparser ones in part. */
  private static final double BUILDS = 8;

  @Override
  public double scf() {
    return pass() + spins * BUILDS * fockMatrix();
  }

  @Override
  public double fockMatrix() {
    double stored = Math.min(1, memory / storeBytes());
    return spins * PER_STORED_INTEGRAL * integrals() + (1 - stored) * pass();
  }

  @Override
  public double gradient() {
    return 2 * pass();
  }

  @Override
  public double storeBytes() {
    return BYTES_PER_INTEGRAL * integrals();
  }

  /** The derivatives and the response for so many coordinates. */
  double hessian(double coordinates) {
    return 20 * pass() + coordinates * BUILDS * spins * PER_STORED_INTEGRAL * integrals();
  }

  /** All the ERIs, once. */
  double pass() {
    return share() * PER_PRIMITIVE_QUARTET * pairs.primitives() * pairs.primitives()
        + operators * PER_PRIMITIVE_PAIR * pairs.primitives()
        + PER_INTEGRAL * integrals();
  }

  private double integrals() {
    return share() * pairs.functions() * pairs.functions();
  }

  /** Of the pairs of pairs. Symmetry saves far less than its order, since it leaves lanes empty. */
  private double share() {
    return 0.5 * operators / Math.cbrt(pairs.equivalents());
  }
}
