package org.initio.engine.fitting;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;

/** BFGS with backtracking, for a few variables that are scaled to a curvature of about one. */
final class QuasiNewton {
  private static final int MOST_STEPS = 500;
  private static final int MOST_RETREATS = 12;
  private static final double LONGEST_STEP = 0.5;
  private static final double DIFFERENCE = 1e-4;

  /** The value is infinite where the function is not defined. */
  record Point(double[] x, double value, double[] slope) {}

  private QuasiNewton() {}

  /** Supplies the slope by central differences. */
  static Function<double[], Point> differenced(ToDoubleFunction<double[]> function) {
    return x -> {
      double[] slope = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          double[] moved = x.clone();
          moved[i] += sign * DIFFERENCE;
          slope[i] += sign * function.applyAsDouble(moved) / (2 * DIFFERENCE);
        }
      }
      return new Point(x, function.applyAsDouble(x), slope);
    };
  }

  /** Ends where the slope is below the tolerance, or noise in the values hides any further gain. */
  static Point minimise(Function<double[], Point> function, Point start, double tolerance) {
    Point current = start;
    Matrix inverse = Matrix.identity(start.x.length);
    for (int step = 0; step < MOST_STEPS; step++) {
      if (Vectors.norm(current.slope) < tolerance) {
        return current;
      }
      Point next = along(times(inverse, current.slope), current, function);
      if (!(next.value < current.value)) {
        return current;
      }
      update(inverse, difference(next.x, current.x), difference(next.slope, current.slope));
      current = next;
    }
    throw new NotConvergedException(
        "The fit of the basis set did not converge. Try another pattern or starting set.");
  }

  private static Point along(double[] uphill, Point from, Function<double[], Point> function) {
    double length = Math.min(1, LONGEST_STEP / Vectors.norm(uphill));
    for (int retreat = 0; retreat < MOST_RETREATS; retreat++) {
      double[] x = from.x.clone();
      Vectors.addScaled(x, -length, uphill);
      Point trial = function.apply(x);
      if (trial.value < from.value) {
        return trial;
      }
      length /= 3;
    }
    return from;
  }

  /** Nocedal and Wright 2006, equation 6.17. */
  private static void update(Matrix inverse, double[] step, double[] change) {
    double curvature = Vectors.dot(step, change);
    if (curvature <= 0) {
      return;
    }
    double[] image = times(inverse, change);
    double weight = 1 + Vectors.dot(change, image) / curvature;
    for (int i = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        inverse.add(
            i,
            j,
            (weight * step[i] * step[j] - image[i] * step[j] - step[i] * image[j]) / curvature);
      }
    }
  }

  static double[] times(Matrix matrix, double[] vector) {
    double[] product = new double[matrix.rows()];
    for (int i = 0; i < product.length; i++) {
      product[i] = Vectors.dot(matrix.row(i), vector);
    }
    return product;
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    Vectors.addScaled(difference, -1, b);
    return difference;
  }
}
