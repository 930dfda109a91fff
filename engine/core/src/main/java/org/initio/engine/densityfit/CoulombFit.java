package org.initio.engine.densityfit;

import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.repulsion.CoulombEngine;
import org.initio.engine.repulsion.ShellPairs;

/** Fitted Coulomb matrices. Nothing is stored but the metric. */
public final class CoulombFit {
  private final CoulombEngine engine;
  private final FitMetric metric;

  /**
   * A density and its field.
   *
   * @param projections of the density on the fitting functions
   */
  public record Field(Matrix density, double[] projections, double[] coefficients, Matrix matrix) {
    /** It has only errors of second order from what screening drops of the matrix. */
    public double energy() {
      return 0.5 * Vectors.dot(projections, coefficients);
    }
  }

  /** Takes a list without a point group, and the metric of the Coulomb operator. */
  public CoulombFit(ShellPairs pairs, FitMetric metric) {
    this.metric = metric;
    engine = new CoulombEngine(pairs, metric.functions());
  }

  public Field of(Matrix density) {
    double[] projections = engine.projections(density);
    double[] coefficients = metric.solve(projections);
    return new Field(density, projections, coefficients, engine.matrix(coefficients));
  }

  /** From the change since an earlier density, of which screening drops more. */
  public Field of(Matrix density, Field earlier) {
    Field change = of(density.minus(earlier.density));
    Vectors.addScaled(change.projections, 1, earlier.projections);
    Vectors.addScaled(change.coefficients, 1, earlier.coefficients);
    change.matrix.addScaled(1, earlier.matrix);
    return new Field(density, change.projections, change.coefficients, change.matrix);
  }

  /** Of the field's energy. */
  public double[] gradient(Field field) {
    return engine.gradient(field.density, field.coefficients);
  }
}
