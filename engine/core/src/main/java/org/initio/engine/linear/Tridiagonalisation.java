package org.initio.engine.linear;

import static org.initio.kernels.Kernels.LANES;

import java.util.Arrays;

/**
 * Householder's reduction of a symmetric matrix to tridiagonal form, from the last row upwards, in
 * blocks (Dongarra, Sorensen and Hammarling 1989). Each reflection is 1 - v transpose(v).
 */
final class Tridiagonalisation {
  /** Reflections that are applied to the rest of the matrix together. */
  private static final int PANEL = 24;

  /** Reflections that are applied to the eigenvectors together. */
  private static final int BLOCK = 96;

  /** Columns that stay in the first-level cache while a narrow machine goes through the lanes. */
  private static final int STRETCH = 64 * LANES;

  /** A squared length that counts as zero beside elements of order one. */
  private static final double NEGLIGIBLE = 1e-60;

  private final Matrix matrix;
  private final int size;
  private final Products products;
  private final double[] diagonal;
  private final double[] couplings;

  /** Overwrites a matrix with elements of order one, of which it reads the lower triangle. */
  Tridiagonalisation(Matrix symmetric, Products products) {
    matrix = symmetric;
    size = symmetric.rows();
    this.products = products;
    diagonal = new double[size];
    couplings = new double[size];
    for (int end = size; end > 0; end -= PANEL) {
      reducePanel(Math.max(0, end - PANEL), end);
    }
  }

  double[] diagonal() {
    return diagonal;
  }

  /** Element i joins rows i - 1 and i. */
  double[] couplings() {
    return couplings;
  }

  /**
   * Turns rows over the tridiagonal basis into rows over the first one. A block of reflections V is
   * 1 - transpose(V) T V (Schreiber and Van Loan 1989).
   */
  void transformBack(Matrix rows) {
    for (int from = 0; from < size; from += BLOCK) {
      int to = Math.min(size, from + BLOCK);
      Submatrix reflections = Submatrix.of(matrix).rowRange(from, to).columnRange(0, to);
      Matrix triangle = triangleOf(products.symmetric(reflections, reflections.transposed()));
      Matrix mixed = products.times(Submatrix.of(triangle), reflections);
      Submatrix changing = Submatrix.of(rows).columnRange(0, to);
      Matrix shares = products.times(changing, reflections.transposed());
      products.add(changing, -1, Submatrix.of(shares), Submatrix.of(mixed));
    }
  }

  /** T is the inverse of 1 plus the part of the reflections' overlaps above the diagonal. */
  private static Matrix triangleOf(Matrix overlaps) {
    int count = overlaps.rows();
    Matrix triangle = Matrix.identity(count);
    for (int j = 1; j < count; j++) {
      for (int i = 0; i < j; i++) {
        triangle.set(
            i,
            j,
            -Vectors.dot(triangle.data(), i * count + i, overlaps.data(), j * count + i, j - i));
      }
    }
    return triangle;
  }

  /**
   * Replaces each row by its reflection v. That changes the rows above by -v transpose(w) - w
   * transpose(v), which is put off to the end of the panel.
   */
  private void reducePanel(int first, int end) {
    int count = end - first;
    double[][] pairs = new double[2 * count][];
    for (int done = 0; done < count; done++) {
      products.checkCancelled();
      int row = end - 1 - done;
      double[] v = new double[end];
      System.arraycopy(matrix.data(), row * size, v, 0, row + 1);
      for (int k = 0; k < 2 * done; k++) {
        Vectors.addScaled(v, -pairs[k][row], pairs[k ^ 1]);
      }
      diagonal[row] = v[row];
      Arrays.fill(v, row, end, 0);
      couplings[row] = row == 0 ? 0 : makeReflection(v, row - 1);
      Arrays.fill(matrix.data(), row * size, (row + 1) * size, 0);
      System.arraycopy(v, 0, matrix.data(), row * size, row);
      double[] w = leadingBlockTimes(v, row);
      for (int k = 0; k < 2 * done; k++) {
        Vectors.addScaled(w, -Vectors.dot(pairs[k], 0, v, 0, row), pairs[k ^ 1]);
      }
      Vectors.addScaled(w, -0.5 * Vectors.dot(w, 0, v, 0, row), v);
      pairs[2 * done] = v;
      pairs[2 * done + 1] = w;
    }
    double[][] partners = new double[pairs.length][];
    Arrays.setAll(partners, k -> pairs[k ^ 1]);
    products.addLower(
        Submatrix.of(matrix).rowRange(0, first).columnRange(0, first),
        -1,
        Submatrix.of(Matrix.ofRows(pairs)).columnRange(0, first).transposed(),
        Submatrix.of(Matrix.ofRows(partners)).columnRange(0, first));
  }

  /** Replaces a vector by the reflection that leaves only its last element, and returns that. */
  private static double makeReflection(double[] v, int last) {
    double element = v[last];
    double others = Vectors.dot(v, 0, v, 0, last);
    if (others < NEGLIGIBLE) {
      Arrays.fill(v, 0);
      return element;
    }
    double length = Math.copySign(Math.sqrt(others + element * element), element);
    v[last] += length;
    double scale = 1 / Math.sqrt(length * v[last]);
    for (int i = 0; i <= last; i++) {
      v[i] *= scale;
    }
    return -length;
  }

  /** The first so many rows and columns times a vector. */
  private double[] leadingBlockTimes(double[] v, int rows) {
    double[] image = new double[v.length + 4 * LANES];
    for (int top = 0; top < rows; top += 4) {
      int from = 0;
      if (top + 4 <= rows) {
        from = top - top % LANES;
        addFourRows(top, from, v, image);
      }
      for (int i = top; i < Math.min(rows, top + 4); i++) {
        addRow(i, from, v, image);
      }
    }
    return Arrays.copyOf(image, v.length);
  }

  private void addRow(int row, int from, double[] v, double[] image) {
    double sum = matrix.get(row, row) * v[row];
    for (int j = from; j < row; j++) {
      sum += matrix.get(row, j) * v[j];
      image[j] += matrix.get(row, j) * v[row];
    }
    image[row] += sum;
  }

  /** Their first so many columns. The room past the end of the image holds the sums. */
  private void addFourRows(int top, int columns, double[] v, double[] image) {
    int sums = v.length;
    for (int from = 0; from < columns; from += STRETCH) {
      products
          .kernels()
          .symmetricRows(
              image, sums, matrix.data(), top, v, size, from, Math.min(STRETCH, columns - from));
    }
    for (int i = 0; i < 4 * LANES; i++) {
      image[top + i / LANES] += image[sums + i];
      image[sums + i] = 0;
    }
  }
}
