package org.initio.engine.basis;

/**
 * One term of a core potential, coefficient r^(power - 2) exp(-exponent r^2). The power is the
 * number that files and papers print, so 2 is a plain Gaussian.
 */
public record PotentialTerm(int power, double exponent, double coefficient) {
  static final int HIGHEST_POWER = 6;

  public PotentialTerm {
    if (power < 0
        || power > HIGHEST_POWER
        || !(exponent > 0)
        || !Double.isFinite(exponent + coefficient)) {
      throw new IllegalArgumentException(
          "A term needs a power from 0 to 6, a positive exponent and a finite coefficient");
    }
  }
}
