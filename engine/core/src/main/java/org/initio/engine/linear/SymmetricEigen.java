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
