package org.initio.engine.densityfit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;

/**
 * A symmetric density as the sum of v v^T over the added rows v, less that over the subtracted
 * ones. Fitted exchange costs in proportion to the rows, and a determinant has one for each
 * orbital.
 */
record DensityFactors(Matrix added, Matrix subtracted) {
  /** Relative to the largest element; well above the rounding errors in a density. */
  private static final double NEGLIGIBLE = 1e-12;

  static DensityFactors of(Matrix density, Products products) {
    double negligible = NEGLIGIBLE * density.largestMagnitude();
    Matrix none = Matrix.zeros(0, density.rows());
    return pivotedCholesky(density, negligible)
        .filter(
            rows ->
                products.transposedGram(rows).minus(density).largestMagnitude() <= 10 * negligible)
        .map(rows -> new DensityFactors(rows, none))
        .orElseGet(() -> byEigenvectors(density, negligible, products));
  }

  /** Empty as soon as the density proves not to be positive semidefinite. */
  private static Optional<Matrix> pivotedCholesky(Matrix density, double negligible) {
    int size = density.rows();
    double[] left = new double[size];
    Arrays.setAll(left, a -> density.get(a, a));
    List<double[]> rows = new ArrayList<>();
    while (true) {
      int pivot = 0;
      for (int a = 0; a < size; a++) {
        if (left[a] < -10 * negligible) {
          return Optional.empty();
        }
        pivot = left[a] > left[pivot] ? a : pivot;
      }
      if (!(left[pivot] > negligible)) {
        return Optional.of(matrix(rows, size));
      }
      double[] row = density.row(pivot);
      for (double[] earlier : rows) {
        Vectors.addScaled(row, -earlier[pivot], earlier);
      }
      double scale = 1 / Math.sqrt(left[pivot]);
      for (int a = 0; a < size; a++) {
        row[a] *= scale;
        left[a] -= row[a] * row[a];
      }
      left[pivot] = 0;
      rows.add(row);
    }
  }

  private static DensityFactors byEigenvectors(
      Matrix density, double negligible, Products products) {
    SymmetricEigen eigen = SymmetricEigen.of(density, products);
    List<double[]> added = new ArrayList<>();
    List<double[]> subtracted = new ArrayList<>();
    for (int k = 0; k < density.rows(); k++) {
      double value = eigen.values()[k];
      if (Math.abs(value) > negligible) {
        double[] row = new double[density.rows()];
        Vectors.addScaled(row, Math.sqrt(Math.abs(value)), eigen.vectors().row(k));
        (value > 0 ? added : subtracted).add(row);
      }
    }
    return new DensityFactors(matrix(added, density.rows()), matrix(subtracted, density.rows()));
  }

  private static Matrix matrix(List<double[]> rows, int columns) {
    return rows.isEmpty() ? Matrix.zeros(0, columns) : Matrix.ofRows(rows.toArray(new double[0][]));
  }
}
