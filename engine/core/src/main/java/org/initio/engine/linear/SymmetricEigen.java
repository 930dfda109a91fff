package org.initio.engine.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.initio.engine.context.NotConvergedException;

/**
 * The eigensystem of a symmetric matrix.
 *
 * @param values in rising order
 * @param vectors one in each row
 */
public record SymmetricEigen(double[] values, Matrix vectors) {
  /** Below this size a matrix product gains nothing. */
  private static final int SMALLEST_BLOCKED = 100;

  /** For a matrix that may be large: most of the work is in products, and it can be cancelled. */
  public static SymmetricEigen of(Matrix symmetric, Products products) {
    double scale = symmetric.largestMagnitude();
    if (symmetric.rows() < SMALLEST_BLOCKED || !Double.isFinite(scale + 1 / scale)) {
      return of(symmetric);
    }
    var reduced = new Tridiagonalisation(symmetric.times(1 / scale), products);
    SymmetricEigen eigen =
        DivideAndConquer.solve(reduced.diagonal(), reduced.couplings(), products);
    reduced.transformBack(eigen.vectors);
    Arrays.setAll(eigen.values, i -> scale * eigen.values[i]);
    return eigen;
  }

  /** For a small matrix, by EJML's QR algorithm. */
  public static SymmetricEigen of(Matrix symmetric) {
    int size = symmetric.rows();
    double[] values = new double[size];
    Matrix vectors = Matrix.zeros(size, size);
    if (size == 0) {
      return new SymmetricEigen(values, vectors);
    }
    var decomposition = DecompositionFactory_DDRM.eig(size, true, true);
    if (!Double.isFinite(symmetric.largestMagnitude())
        || !decomposition.decompose(symmetric.copy().asEjml())) {
      throw new NotConvergedException(
          "A matrix could not be diagonalised. Check the geometry and the basis set.");
    }
    Integer[] order = new Integer[size];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(i -> decomposition.getEigenvalue(i).real));
    for (int i = 0; i < size; i++) {
      values[i] = decomposition.getEigenvalue(order[i]).real;
      double[] vector = Objects.requireNonNull(decomposition.getEigenVector(order[i])).data;
      System.arraycopy(vector, 0, vectors.data(), i * size, size);
    }
    return new SymmetricEigen(values, vectors);
  }
}
