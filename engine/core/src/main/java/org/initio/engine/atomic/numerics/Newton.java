package org.initio.engine.atomic.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;

/**
 * Minimises a cheap function of a few variables by Newton's method on differenced derivatives. The
 * full Hessian follows the flat valleys of double-zeta energies and leaves the saddle points that
 * symmetry puts among the mixing angles. The function is not finite where it is not defined.
 */
public final class Newton {
  private static final double DIFFERENCE = 4e-4;
  private static final double LONGEST_STEP = 0.35;
  private static final double FLAT = 2e-5;
  private static final double NEGLIGIBLE_GAIN = 1e-10;
  private static final double SMALL_GAIN = 1e-7;
  private static final int MOST_STEPS = 80;
  private static final int MOST_HALVINGS = 12;

  /** Where a search ended, which is a minimum only if it converged. */
  public record End(List<Double> point, double value, boolean converged) {}

  private final ToDoubleFunction<double[]> function;
  private final int size;
  private double[] point;
  private double value;

  private Newton(ToDoubleFunction<double[]> function, double[] start) {
    this.function = function;
    size = start.length;
    point = start;
    value = function.applyAsDouble(start);
  }

  public static End minimise(ToDoubleFunction<double[]> function, double[] start) {
    Newton search = new Newton(function, start);
    boolean converged = Double.isFinite(search.value) && search.descend();
    return new End(Arrays.stream(search.point).boxed().toList(), search.value, converged);
  }

  private boolean descend() {
    for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
      double[] gradient = new double[size];
      Matrix hessian = differentiate(gradient);
      if (!Arrays.stream(hessian.data()).allMatch(Double::isFinite)) {
        return false;
      }
      SymmetricEigen modes = SymmetricEigen.of(hessian);
      double[] step = step(gradient, modes);
      double gain = -Vectors.dot(step, gradient) / 2;
      boolean onSaddle = size > 0 && modes.values()[0] < -FLAT;
      if (gain < NEGLIGIBLE_GAIN && !onSaddle) {
        return true;
      }
      if (!advance(step)) {
        return gain < SMALL_GAIN;
      }
    }
    return false;
  }

  private double[] step(double[] gradient, SymmetricEigen modes) {
    double[] step = new double[size];
    for (int i = 0; i < size; i++) {
      double[] mode = modes.vectors().row(i);
      double slope = Vectors.dot(mode, gradient);
      double curvature = modes.values()[i];
      double length = Math.abs(slope) / Math.max(Math.abs(curvature), FLAT);
      if (curvature < -FLAT) {
        length = Math.max(length, LONGEST_STEP / 10);
      }
      Vectors.addScaled(step, -Math.copySign(Math.min(length, LONGEST_STEP), slope), mode);
    }
    return step;
  }

  private boolean advance(double[] step) {
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] trial = point.clone();
      Vectors.addScaled(trial, Math.scalb(1.0, -halvings), step);
      double reached = function.applyAsDouble(trial);
      if (reached < value) {
        point = trial;
        value = reached;
        return true;
      }
    }
    return false;
  }

  /** Fills in the gradient, and returns the Hessian. */
  private Matrix differentiate(double[] gradient) {
    Matrix hessian = Matrix.zeros(size, size);
    double squared = DIFFERENCE * DIFFERENCE;
    for (int i = 0; i < size; i++) {
      double up = change(i, i, DIFFERENCE / 2);
      double down = change(i, i, -DIFFERENCE / 2);
      gradient[i] = (up - down) / (2 * DIFFERENCE);
      hessian.set(i, i, (up + down) / squared);
      for (int j = 0; j < i; j++) {
        double diagonal = (change(i, j, DIFFERENCE) + change(i, j, -DIFFERENCE)) / squared;
        hessian.set(i, j, (diagonal - hessian.get(i, i) - hessian.get(j, j)) / 2);
        hessian.set(j, i, hessian.get(i, j));
      }
    }
    return hessian;
  }

  private double change(int first, int second, double shift) {
    double[] moved = point.clone();
    moved[first] += shift;
    moved[second] += shift;
    return function.applyAsDouble(moved) - value;
  }
}
