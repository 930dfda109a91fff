package org.initio.engine.atomic.numerics;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Points and weights on a line. */
public final class Quadrature {
  private final double[] points;
  private final double[] weights;

  private Quadrature(double[] points, double[] weights) {
    this.points = points;
    this.weights = weights;
  }

  /** Gauss-Legendre, from -1 to 1. */
  public static Quadrature gauss(int size) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(size);
    Quadrature line = new Quadrature(new double[size], new double[size]);
    for (int i = 0; i < size; i++) {
      line.points[i] = rule.getPoint(i);
      line.weights[i] = rule.getWeight(i);
    }
    return line;
  }

  /** A copy of this Gauss rule between each two neighbouring edges. */
  public Quadrature onPanels(double... edges) {
    int total = size() * (edges.length - 1);
    Quadrature line = new Quadrature(new double[total], new double[total]);
    for (int i = 0; i < total; i++) {
      double start = edges[i / size()];
      double half = (edges[i / size() + 1] - start) / 2;
      line.points[i] = start + half * (1 + points[i % size()]);
      line.weights[i] = half * weights[i % size()];
    }
    return line;
  }

  public int size() {
    return points.length;
  }

  public double point(int i) {
    return points[i];
  }

  public double weight(int i) {
    return weights[i];
  }
}
