package org.initio.engine.optimise;

import org.initio.engine.linear.Vectors;

/** Vector arithmetic that leaves its arguments alone. */
final class Arithmetic {
  private Arithmetic() {}

  static double[] times(double factor, double[] vector) {
    return plus(new double[vector.length], factor, vector);
  }

  static double[] plus(double[] start, double factor, double[] vector) {
    double[] sum = start.clone();
    Vectors.addScaled(sum, factor, vector);
    return sum;
  }

  static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  static double largestDifference(double[] a, double[] b) {
    return Vectors.largestMagnitude(minus(a, b));
  }
}
