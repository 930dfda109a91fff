package org.initio.engine.kohnsham;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;

/**
 * A symmetric density matrix D, and if its rank is low, orbitals L with D = L L^T. Products with L
 * cost less than those with D where many functions reach a block.
 *
 * @param orbitals L, with one row for each basis function
 */
record FactoredDensity(Matrix matrix, Optional<Matrix> orbitals) {
  /** What L L^T may lack of any element of D, relative to the largest. */
  private static final double NEGLIGIBLE = 1e-13;

  /** More orbitals than this are more than the functions that reach a block. */
  private static final int HIGHEST_RANK = 250;

  static FactoredDensity unfactored(Matrix matrix) {
    return new FactoredDensity(matrix, Optional.empty());
  }

  /** By Cholesky decomposition with pivoting (Aquilante et al. 2006). */
  static FactoredDensity of(Matrix matrix) {
    int size = matrix.rows();
    double negligible = NEGLIGIBLE * matrix.largestMagnitude();
    double[] diagonal = new double[size];
    for (int i = 0; i < size; i++) {
      diagonal[i] = matrix.get(i, i);
    }
    List<double[]> orbitals = new ArrayList<>();
    for (int pivot = largest(diagonal); diagonal[pivot] > negligible; pivot = largest(diagonal)) {
      if (orbitals.size() >= Math.min(HIGHEST_RANK, size / 2)) {
        return unfactored(matrix);
      }
      double[] orbital = remainder(matrix, orbitals, pivot);
      double scale = 1 / Math.sqrt(diagonal[pivot]);
      for (int i = 0; i < size; i++) {
        orbital[i] *= scale;
        diagonal[i] -= orbital[i] * orbital[i];
      }
      orbitals.add(orbital);
    }
    // A matrix with negative eigenvalues can leave a remainder that its diagonal does not show.
    for (int i = 0; i < size; i++) {
      if (Vectors.largestMagnitude(remainder(matrix, orbitals, i)) > 10 * negligible) {
        return unfactored(matrix);
      }
    }
    return orbitals.isEmpty()
        ? unfactored(matrix)
        : new FactoredDensity(
            matrix, Optional.of(Matrix.ofRows(orbitals.toArray(double[][]::new)).transposed()));
  }

  /** The number of orbitals; without them, that of the basis functions. */
  int rank() {
    return orbitals.orElse(matrix).columns();
  }

  private static double[] remainder(Matrix matrix, List<double[]> orbitals, int index) {
    double[] row = matrix.row(index);
    for (double[] orbital : orbitals) {
      Vectors.addScaled(row, -orbital[index], orbital);
    }
    return row;
  }

  private static int largest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }
}
