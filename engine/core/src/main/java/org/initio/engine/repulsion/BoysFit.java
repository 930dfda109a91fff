package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.BOYS_SEGMENTS;
import static org.initio.kernels.Kernels.BOYS_SEGMENT_TERMS;

import java.util.function.DoubleUnaryOperator;
import org.initio.engine.functions.AngularParts;
import org.initio.engine.integrals.Boys;

/**
 * The Boys function of one order as polynomials, so that a vector of quartets needs one division,
 * one square root and no table or exponential.
 *
 * <p>For Gaussians a distance R apart let w = 1/p + 1/q, T = R^2/w, and s = R^2 + c w with a
 * softening constant c. The auxiliary integral of order n is H_n(u) s^-(n + 1/2), where the
 * nearness u = c w/s and H_n = (-2)^n (2/sqrt(pi)) F_n(T) (T + c)^(n + 1/2) is smooth in u. The
 * lower orders follow from H_(n-1) = ((u - 1) H_n + e_n)/(2n - 1) and e_(n-1) = -e_n u/(2c), with
 * the decay term e_n = (-2)^(n-1) (2/sqrt(pi)) exp(-T) (T + c)^(n - 1/2). Past the far limit of T
 * the Gaussians act as point charges: c, u and e are taken as zero.
 */
final class BoysFit {
  final double softening;
  final double farLimit;
  final double far;

  /** They map the nearness onto -1 to 1. */
  final double slope;

  final double shift;

  /** Coefficients of H and e in turn, highest power first, over the whole range. */
  final double[] whole;

  /** The same for each of the short segments that scalar code looks up. */
  final double[] segments = new double[2 * BOYS_SEGMENTS * BOYS_SEGMENT_TERMS];

  private final int order;

  BoysFit(int order) {
    this.order = order;
    softening = order <= 6 ? 24 : 16;
    farLimit = 30 + 2 * order;
    far = (order % 2 == 0 ? 1 : -1) * AngularParts.oddFactorial(order);
    double least = softening / (softening + farLimit);
    slope = 2 / (1 - least);
    shift = 1 - slope;
    int terms = Math.min(40, 20 + 3 * order / 2);
    whole = new double[2 * terms];
    fit(-1, 1, terms, whole, 0);
    for (int segment = 0; segment < BOYS_SEGMENTS; segment++) {
      double from = 2.0 * segment / BOYS_SEGMENTS - 1;
      fit(
          from,
          from + 2.0 / BOYS_SEGMENTS,
          BOYS_SEGMENT_TERMS,
          segments,
          2 * segment * BOYS_SEGMENT_TERMS);
    }
  }

  double decayStep() {
    return -0.5 / softening;
  }

  private void fit(double from, double to, int terms, double[] target, int at) {
    DoubleUnaryOperator softened =
        x -> softening * slope / ((from + to + x * (to - from)) / 2 - shift);
    double scale = Math.pow(-2, order) * 2 / Math.sqrt(Math.PI);
    double[] top =
        interpolate(
            terms,
            x -> {
              double sum = softened.applyAsDouble(x);
              return scale * Boys.bySeries(order, sum - softening) * Math.pow(sum, order + 0.5);
            });
    double[] decay =
        interpolate(
            terms,
            x -> {
              double sum = softened.applyAsDouble(x);
              return -0.5 * scale * Math.exp(softening - sum) * Math.pow(sum, order - 0.5);
            });
    for (int power = 0; power < terms; power++) {
      target[at + 2 * (terms - 1 - power)] = top[power];
      target[at + 2 * (terms - 1 - power) + 1] = decay[power];
    }
  }

  /** The polynomial through a function's values at the Chebyshev points, by rising power. */
  private static double[] interpolate(int terms, DoubleUnaryOperator function) {
    double[] values = new double[terms];
    for (int k = 0; k < terms; k++) {
      values[k] = function.applyAsDouble(Math.cos(Math.PI * (k + 0.5) / terms));
    }
    double[] powers = new double[terms];
    double[] previous = new double[terms + 1];
    double[] chebyshev = new double[terms + 1];
    chebyshev[0] = 1;
    for (int degree = 0; degree < terms; degree++) {
      double weight = 0;
      for (int k = 0; k < terms; k++) {
        int angle = degree * (2 * k + 1) % (4 * terms);
        weight +=
            values[k] * Math.cos(Math.PI * angle / (2 * terms)) * (degree == 0 ? 1 : 2) / terms;
      }
      double[] next = new double[terms + 1];
      for (int power = 0; power <= degree; power++) {
        powers[power] += weight * chebyshev[power];
        next[power + 1] += (degree == 0 ? 1 : 2) * chebyshev[power];
        next[power] -= previous[power];
      }
      previous = chebyshev;
      chebyshev = next;
    }
    return powers;
  }
}
