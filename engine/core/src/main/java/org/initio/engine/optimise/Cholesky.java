package org.initio.engine.optimise;

import org.initio.engine.context.Context;

/**
 * The factor L of a positive definite matrix. Unlike EJML's it stores one triangle, survives a
 * pivot lost to rounding, and can be cancelled.
 */
final class Cholesky {
  private static final double SMALLEST_RELATIVE_PIVOT = 1e-13;

  private final double[][] lower;

  /** Overwrites the rows, of which only the part up to the diagonal is read. */
  Cholesky(double[][] rows, Context context) {
    lower = rows;
    for (int i = 0; i < rows.length; i++) {
      context.checkCancelled();
      double[] row = rows[i];
      substitute(row, i);
      row[i] = Math.sqrt(Math.max(row[i] - dot(row, row, i), SMALLEST_RELATIVE_PIVOT * row[i]));
    }
  }

  /** The inverse of L times a vector. */
  double[] forward(double[] vector) {
    double[] result = vector.clone();
    substitute(result, result.length);
    return result;
  }

  /** The inverse of the transpose of L times a vector. */
  double[] backward(double[] vector) {
    double[] result = vector.clone();
    for (int i = result.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double element = result[i] / row[i];
      result[i] = element;
      for (int j = 0; j < i; j++) {
        result[j] -= element * row[j];
      }
    }
    return result;
  }

  /** L times a vector. */
  double[] times(double[] vector) {
    double[] result = new double[vector.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = dot(lower[i], vector, i + 1);
    }
    return result;
  }

  private void substitute(double[] vector, int length) {
    for (int j = 0; j < length; j++) {
      vector[j] = (vector[j] - dot(vector, lower[j], j)) / lower[j][j];
    }
  }

  /** Four running sums, because one would wait on each addition. */
  private static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }
}
