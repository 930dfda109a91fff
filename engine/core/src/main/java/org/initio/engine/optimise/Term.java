package org.initio.engine.optimise;

/**
 * One coordinate of the force field, expanded about the present geometry. The energy is a function
 * of u = (1 - exp(-decay d)) / decay, where d is the displacement: a Morse curve is a parabola in
 * u.
 *
 * @param origin the value at the present geometry
 * @param stiffness the force constant, always positive
 * @param span the displacement that counts as a step of size 1
 * @param shape how the energy depends on u
 */
record Term(
    Kind kind,
    Primitive primitive,
    double origin,
    double stiffness,
    double decay,
    double span,
    Shape shape) {

  enum Kind {
    STRETCH,
    BEND,
    WAG,
    TORSION,
    CONTACT
  }

  /** The energy for a force constant of 1. */
  enum Shape {
    PARABOLA,
    /** An exponential wall, which is a straight line in u. */
    REPULSION,
    /** Partly a cosine with its minima at staggered bonds. */
    THREEFOLD,
    /** Partly a cosine with its minima at flat arrangements. */
    TWOFOLD
  }

  private static final double THREEFOLD_SHARE = 0.7;
  private static final double TWOFOLD_SHARE = 0.5;

  double feature(double displacement) {
    return decay == 0 ? displacement : -Math.expm1(-decay * displacement) / decay;
  }

  double energy(double u) {
    return stiffness
        * switch (shape) {
          case PARABOLA -> u * u / 2;
          case REPULSION -> -u / decay;
          case THREEFOLD -> periodicEnergy(u, 3, THREEFOLD_SHARE);
          case TWOFOLD -> periodicEnergy(u, 2, -TWOFOLD_SHARE);
        };
  }

  double slope(double u) {
    return stiffness
        * switch (shape) {
          case PARABOLA -> u;
          case REPULSION -> -1 / decay;
          case THREEFOLD -> periodicSlope(u, 3, THREEFOLD_SHARE);
          case TWOFOLD -> periodicSlope(u, 2, -TWOFOLD_SHARE);
        };
  }

  private double periodicEnergy(double u, int fold, double amplitude) {
    return amplitude * Math.cos(fold * (origin + u)) / (fold * fold)
        + (1 - Math.abs(amplitude)) * u * u / 2;
  }

  private double periodicSlope(double u, int fold, double amplitude) {
    return -amplitude * Math.sin(fold * (origin + u)) / fold + (1 - Math.abs(amplitude)) * u;
  }
}
