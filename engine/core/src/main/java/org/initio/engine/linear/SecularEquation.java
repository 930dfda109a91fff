package org.initio.engine.linear;

/**
 * The eigensystem of D + z transpose(z), where the diagonal matrix D rises strictly and z has no
 * zero. The eigenvalues are the roots of 1 + sum of z(i)^2 / (D(i) - x), one above each pole D(i).
 */
final class SecularEquation {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int MOST_STEPS = 200;

  private final double[] poles;
  private final double[] z;
  private final int size;

  /** A sum over some of the poles, and its derivative. */
  private record Sum(double value, double slope) {}

  private SecularEquation(double[] poles, double[] z) {
    this.poles = poles;
    this.z = z;
    size = poles.length;
  }

  static SymmetricEigen solve(double[] poles, double[] z) {
    SecularEquation equation = new SecularEquation(poles, z);
    double[] roots = new double[poles.length];
    double[][] distances = new double[poles.length][poles.length];
    for (int j = 0; j < roots.length; j++) {
      roots[j] = equation.root(j, distances[j]);
    }
    return new SymmetricEigen(roots, equation.vectors(distances));
  }

  /**
   * Also gives each pole less the root. The root is sought as an offset from the nearer pole, so
   * that these distances keep all their digits.
   */
  private double root(int j, double[] distances) {
    boolean last = j == size - 1;
    double gap = last ? 2 * Vectors.dot(z, z) : poles[j + 1] - poles[j];
    double origin = poles[j];
    double offset = gap / 2;
    double low = 0;
    double high = gap;
    for (int step = 0; step < MOST_STEPS; step++) {
      Sum below = sum(0, j + 1, origin, offset, distances);
      Sum above = sum(j + 1, size, origin, offset, distances);
      double value = 1 + below.value + above.value;
      if (Math.abs(value) <= 2 * EPSILON * (1 - below.value + above.value)) {
        break;
      }
      if (step == 0 && value < 0 && !last) {
        origin = poles[j + 1];
        offset = -gap / 2;
        high = 0;
      }
      low = value < 0 ? offset : low;
      high = value < 0 ? high : offset;
      double next = interpolated(j, origin, distances, value, below.slope, above.slope);
      if (Math.abs(next - offset) <= 2 * EPSILON * Math.abs(offset)
          || high - low <= 2 * EPSILON * Math.abs(offset)) {
        break;
      }
      offset = next > low && next < high ? next : (low + high) / 2;
    }
    return origin + offset;
  }

  private Sum sum(int from, int to, double origin, double offset, double[] distances) {
    double value = 0;
    double slope = 0;
    for (int i = from; i < to; i++) {
      distances[i] = (poles[i] - origin) - offset;
      double ratio = z[i] / distances[i];
      value += z[i] * ratio;
      slope += ratio * ratio;
    }
    return new Sum(value, slope);
  }

  /** The root of a function with only the two nearest poles: the "middle way" of Li 1994. */
  private double interpolated(
      int j, double origin, double[] distances, double value, double below, double above) {
    double lowerWeight = below * distances[j] * distances[j];
    if (j == size - 1) {
      return lowerWeight / (value - below * distances[j]);
    }
    double upperWeight = above * distances[j + 1] * distances[j + 1];
    double lower = poles[j] - origin;
    double upper = poles[j + 1] - origin;
    double c = value - below * distances[j] - above * distances[j + 1];
    double a = c * (lower + upper) + lowerWeight + upperWeight;
    double b = lowerWeight * upper + upperWeight * lower;
    double radical = Math.sqrt(Math.abs(a * a - 4 * b * c));
    return a <= 0 ? (a - radical) / (2 * c) : 2 * b / (a + radical);
  }

  /**
   * Takes the z for which the computed roots are exact, which makes the vectors orthogonal however
   * close the roots are (Gu and Eisenstat 1995).
   */
  private Matrix vectors(double[][] distances) {
    double[] exact = new double[size];
    for (int i = 0; i < size; i++) {
      exact[i] = -distances[i][i];
    }
    for (int j = 0; j < size; j++) {
      scaleByRatios(exact, j, distances[j]);
    }
    for (int i = 0; i < size; i++) {
      exact[i] = Math.copySign(Math.sqrt(exact[i]), z[i]);
    }
    for (int j = 0; j < size; j++) {
      distances[j] = normalisedQuotients(exact, distances[j]);
    }
    return Matrix.ofRows(distances);
  }

  private void scaleByRatios(double[] squares, int j, double[] distances) {
    for (int i = 0; i < size; i++) {
      if (i != j) {
        squares[i] *= distances[i] / (poles[i] - poles[j]);
      }
    }
  }

  private static double[] normalisedQuotients(double[] exact, double[] distances) {
    for (int i = 0; i < exact.length; i++) {
      distances[i] = exact[i] / distances[i];
    }
    return Vectors.normalised(distances);
  }
}
