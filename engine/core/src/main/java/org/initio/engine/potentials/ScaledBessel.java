package org.initio.engine.potentials;

import org.initio.engine.functions.AngularParts;

/** The modified spherical Bessel functions of the first kind, times exp(-z). */
final class ScaledBessel {
  /** Above this the upward recurrence keeps its digits through order 11, and exp(-2z) is nil. */
  private static final double LARGE = 20;

  private ScaledBessel() {}

  /** Writes the orders from 0 to the highest. The array needs one more place than that. */
  static void fill(int highest, double z, double[] values) {
    if (z > LARGE) {
      double inverse = 1 / z;
      values[0] = 0.5 * inverse;
      values[1] = values[0] * (1 - inverse);
      for (int n = 1; n < highest; n++) {
        values[n + 1] = values[n - 1] - (2 * n + 1) * inverse * values[n];
      }
      return;
    }
    values[highest + 1] = overPower(highest + 1, z);
    values[highest] = overPower(highest, z);
    for (int n = highest; n > 0; n--) {
      values[n - 1] = (2 * n + 1) * values[n] + z * z * values[n + 1];
    }
    double factor = Math.exp(-z);
    for (int n = 0; n <= highest; n++) {
      values[n] *= factor;
      factor *= z;
    }
  }

  /** The unscaled function over z^n (Abramowitz and Stegun, equation 10.2.5). */
  private static double overPower(int n, double z) {
    double term = 1;
    double sum = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= z * z / (2 * k * (2 * (n + k) + 1));
      sum += term;
    }
    return sum / AngularParts.oddFactorial(n + 1);
  }
}
