package org.initio.engine.potentials;

import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;

/** The quadrature rule on -1 to 1 that is exact up to degree 2 points - 1. */
record GaussLegendre(double[] nodes, double[] weights) {
  /** Golub and Welsch 1969. */
  static GaussLegendre of(int points) {
    Matrix recurrence = Matrix.zeros(points, points);
    for (int k = 1; k < points; k++) {
      recurrence.set(k, k - 1, k / Math.sqrt(4.0 * k * k - 1));
    }
    SymmetricEigen eigen = SymmetricEigen.of(recurrence.plusTranspose());
    double[] weights = new double[points];
    for (int k = 0; k < points; k++) {
      weights[k] = 2 * Math.pow(eigen.vectors().get(k, 0), 2);
    }
    return new GaussLegendre(eigen.values(), weights);
  }
}
