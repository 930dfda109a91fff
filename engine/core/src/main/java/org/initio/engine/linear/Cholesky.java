package org.initio.engine.linear;

import java.util.Arrays;

/**
 * The lower-triangular factor L of a positive semidefinite matrix A = L transpose(L). Columns are
 * halved recursively (Gustavson 1997), so nearly all the work is in matrix products.
 *
 * <p>A function that is nearly a combination of those before it is dropped: its row and column are
 * zero in the inverse, which is then the inverse of the matrix of the other functions.
 */
public final class Cholesky {
  /** So many columns are done by plain substitution. */
  private static final int NARROW = 24;

  private static final int ROWS_PER_TASK = 256;

  /** A multiply-add of a substitution takes as long as so many of a product. */
  private static final int SLOWER = 20;

  private final Matrix lower;
  private final int size;
  private final Products products;

  /** The reciprocals of the diagonal of L; zero for a dropped function. */
  private final double[] reciprocals;

  private Cholesky(Matrix lower, Products products) {
    this.lower = lower;
    this.products = products;
    size = lower.rows();
    reciprocals = new double[size];
  }

  /**
   * Overwrites the matrix, of which only the lower triangle is read.
   *
   * @param smallestPivot a function is dropped if no more than this share of its diagonal element
   *     is left after those before it are projected out
   */
  public static Cholesky of(Matrix positive, double smallestPivot, Products products) {
    Cholesky cholesky = new Cholesky(positive, products);
    double[] floors = new double[positive.rows()];
    Arrays.setAll(floors, i -> smallestPivot * Math.abs(positive.get(i, i)));
    cholesky.factorise(0, floors.length, floors);
    for (int i = 0; i < floors.length; i++) {
      Arrays.fill(positive.data(), i * floors.length + i + 1, (i + 1) * floors.length, 0);
    }
    return cholesky;
  }

  /** How many functions were dropped. */
  public int dropped() {
    return (int) Arrays.stream(reciprocals).filter(reciprocal -> reciprocal == 0).count();
  }

  /** The x of A x = b. */
  public double[] solve(double[] b) {
    return backward(forward(b));
  }

  /** The inverse of L times a vector. */
  public double[] forward(double[] vector) {
    double[] x = new double[size];
    for (int i = 0; i < size; i++) {
      x[i] = (vector[i] - Vectors.dot(lower.data(), i * size, x, 0, i)) * reciprocals[i];
    }
    return x;
  }

  /** The inverse of the transpose of L times a vector. */
  public double[] backward(double[] vector) {
    double[] x = vector.clone();
    double[] data = lower.data();
    for (int i = size - 1; i >= 0; i--) {
      double element = x[i] * reciprocals[i];
      x[i] = element;
      for (int j = 0, row = i * size; j < i; j++) {
        x[j] -= element * data[row + j];
      }
    }
    return x;
  }

  /** The inverse of L, which is lower triangular too, as a new matrix. */
  public Matrix inverseFactor() {
    Matrix inverse = Matrix.zeros(size, size);
    invert(0, size, inverse);
    return inverse;
  }

  /** Finishes a range of columns, from which all earlier columns have been subtracted. */
  private void factorise(int from, int to, double[] floors) {
    if (to - from <= NARROW) {
      factoriseNarrow(from, to, floors);
      return;
    }
    int middle = middle(from, to);
    factorise(from, middle, floors);
    Submatrix below = Submatrix.of(lower).rowRange(middle, size);
    Submatrix done = below.columnRange(from, middle);
    products.addLower(
        below.columnRange(middle, to), -1, done, done.rowRange(0, to - middle).transposed());
    factorise(middle, to, floors);
  }

  private void factoriseNarrow(int from, int to, double[] floors) {
    double[] data = lower.data();
    for (int i = from; i < to; i++) {
      substitute(i, i + 1, from, i);
      int row = i * size + from;
      double pivot = lower.get(i, i) - Vectors.dot(data, row, data, row, i - from);
      boolean kept = pivot > floors[i];
      lower.set(i, i, kept ? Math.sqrt(pivot) : 0);
      reciprocals[i] = kept ? 1 / Math.sqrt(pivot) : 0;
    }
    products.forEach(
        TiledProduct.ceiling(size - to, ROWS_PER_TASK),
        0.5 * SLOWER * (size - to) * NARROW * NARROW,
        (scratch, task) -> {
          int top = to + task * ROWS_PER_TASK;
          substitute(top, Math.min(size, top + ROWS_PER_TASK), from, to);
        });
  }

  /** The rows are independent, so taking them in the inner loop lets their sums overlap. */
  private void substitute(int top, int bottom, int from, int to) {
    double[] data = lower.data();
    for (int j = from; j < to; j++) {
      for (int i = top; i < bottom; i++) {
        double known = Vectors.dot(data, i * size + from, data, j * size + from, j - from);
        data[i * size + j] = (data[i * size + j] - known) * reciprocals[j];
      }
    }
  }

  /** With X the inverse of L, the block below the diagonal is X21 = -X22 L21 X11. */
  private void invert(int from, int to, Matrix inverse) {
    if (to - from <= NARROW) {
      invertNarrow(from, to, inverse);
      return;
    }
    int middle = middle(from, to);
    invert(from, middle, inverse);
    invert(middle, to, inverse);
    Submatrix x = Submatrix.of(inverse);
    Matrix half =
        products.times(
            Submatrix.of(lower).rowRange(middle, to).columnRange(from, middle),
            x.rowRange(from, middle).columnRange(from, middle));
    products.add(
        x.rowRange(middle, to).columnRange(from, middle),
        -1,
        x.rowRange(middle, to).columnRange(middle, to),
        Submatrix.of(half));
  }

  private void invertNarrow(int from, int to, Matrix inverse) {
    for (int i = from; i < to; i++) {
      inverse.set(i, i, reciprocals[i]);
      for (int k = from; k < i; k++) {
        double factor = -lower.get(i, k) * reciprocals[i];
        for (int j = from; j <= k; j++) {
          inverse.add(i, j, factor * inverse.get(k, j));
        }
      }
    }
  }

  private static int middle(int from, int to) {
    return from + NARROW * TiledProduct.ceiling(to - from, 2 * NARROW);
  }
}
