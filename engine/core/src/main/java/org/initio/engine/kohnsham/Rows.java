package org.initio.engine.kohnsham;

/**
 * Arithmetic on rows, each of which holds one quantity at the points of a grid block. Rows are
 * separate arrays of one length, since the JIT vectorises only loops in which all indices agree.
 */
final class Rows {
  static final int LENGTH = 128;

  private Rows() {}

  /** Several times quicker than an array creation with two dimensions. */
  static double[][] zeros(int count) {
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = new double[LENGTH];
    }
    return rows;
  }

  static void setProduct(double[] target, double factor, double[] a, double[] b) {
    for (int p = 0; p < target.length; p++) {
      target[p] = factor * a[p] * b[p];
    }
  }

  static void addProduct(double[] target, double factor, double[] a, double[] b) {
    for (int p = 0; p < target.length; p++) {
      target[p] += factor * a[p] * b[p];
    }
  }
}
