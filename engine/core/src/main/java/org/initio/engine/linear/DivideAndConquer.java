package org.initio.engine.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The eigensystem of a tridiagonal matrix from those of its two halves, which a term of rank one
 * joins (Cuppen 1981). Most of the work is one matrix product for each join.
 */
final class DivideAndConquer {
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private final double[] values;
  private final double[] couplings;
  private final Matrix vectors;
  private final Products products;

  private DivideAndConquer(double[] diagonal, double[] couplings, Products products) {
    values = diagonal.clone();
    this.couplings = couplings;
    this.products = products;
    vectors = Matrix.identity(diagonal.length);
  }

  /** Coupling i joins rows i - 1 and i. The largest element must be of order one. */
  static SymmetricEigen solve(double[] diagonal, double[] couplings, Products products) {
    DivideAndConquer solver = new DivideAndConquer(diagonal, couplings, products);
    solver.solve(0, diagonal.length);
    List<Integer> order = solver.rising(0, diagonal.length);
    return new SymmetricEigen(
        order.stream().mapToDouble(i -> solver.values[i]).toArray(),
        solver.vectors.selectRows(order));
  }

  private void solve(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) / 2;
    double coupling = couplings[middle];
    values[middle - 1] -= Math.abs(coupling);
    values[middle] -= Math.abs(coupling);
    solve(from, middle);
    solve(middle, to);
    products.checkCancelled();
    double root = Math.sqrt(Math.abs(coupling));
    double[] z = new double[to - from];
    for (int i = from; i < to; i++) {
      z[i - from] =
          i < middle
              ? root * vectors.get(i, middle - 1)
              : Math.copySign(root, coupling) * vectors.get(i, middle);
    }
    join(from, to, z, deflate(from, to, z));
  }

  /**
   * The vectors that the join changes, by rising eigenvalue. It leaves those with no share in z,
   * and two of the same eigenvalue can be rotated so that one has none.
   */
  private int[] deflate(int from, int to, double[] z) {
    double length = Vectors.norm(z);
    double tolerance =
        ROUNDING
            * Math.max(
                length * length, Vectors.largestMagnitude(Arrays.copyOfRange(values, from, to)));
    int[] changed = new int[to - from];
    int count = 0;
    for (int i : rising(from, to)) {
      if (Math.abs(z[i - from]) * length <= Math.max(tolerance, ROUNDING * ROUNDING)) {
        continue;
      }
      if (count > 0) {
        int before = changed[count - 1];
        double both = Math.sqrt(z[before - from] * z[before - from] + z[i - from] * z[i - from]);
        double cosine = z[i - from] / both;
        double sine = z[before - from] / both;
        if (Math.abs((values[i] - values[before]) * cosine * sine) <= tolerance) {
          rotate(before, i, cosine, sine, from, to);
          z[i - from] = both;
          count--;
        }
      }
      changed[count++] = i;
    }
    return Arrays.copyOf(changed, count);
  }

  private void rotate(int first, int second, double cosine, double sine, int from, int to) {
    for (int k = from; k < to; k++) {
      double a = vectors.get(first, k);
      double b = vectors.get(second, k);
      vectors.set(first, k, cosine * a - sine * b);
      vectors.set(second, k, sine * a + cosine * b);
    }
    double shift = sine * sine * (values[second] - values[first]);
    values[first] += shift;
    values[second] -= shift;
  }

  private void join(int from, int to, double[] z, int[] changed) {
    int count = changed.length;
    double[] poles = new double[count];
    double[] shares = new double[count];
    for (int k = 0; k < count; k++) {
      poles[k] = values[changed[k]];
      shares[k] = z[changed[k] - from];
    }
    SymmetricEigen small = SecularEquation.solve(poles, shares);
    // In their own order the vectors of each half lie together, and the product skips their zeros.
    int[] rows = changed.clone();
    Arrays.sort(rows);
    int[] places = new int[count];
    int width = to - from;
    Matrix old = Matrix.zeros(count, width);
    for (int k = 0; k < count; k++) {
      places[k] = Arrays.binarySearch(rows, changed[k]);
      System.arraycopy(
          vectors.data(), rows[k] * values.length + from, old.data(), k * width, width);
    }
    for (int j = 0; j < count; j++) {
      moveColumns(small.vectors(), j, places);
    }
    Matrix joined = products.times(small.vectors(), old);
    for (int k = 0; k < count; k++) {
      values[rows[k]] = small.values()[k];
      System.arraycopy(
          joined.data(), k * width, vectors.data(), rows[k] * values.length + from, width);
    }
  }

  private static void moveColumns(Matrix matrix, int row, int[] places) {
    double[] elements = matrix.row(row);
    for (int k = 0; k < places.length; k++) {
      matrix.set(row, places[k], elements[k]);
    }
  }

  private List<Integer> rising(int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .toList();
  }
}
