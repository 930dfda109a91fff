package org.initio.engine.linear;

import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Orthonormal combinations of vectors with a given overlap matrix.
 *
 * @param rows one combination in each; fewer than the vectors if some were nearly dependent
 * @param amplification the sum of the squares of all coefficients, by which errors can grow
 */
public record Orthonormaliser(Matrix rows, double amplification) {
  /** Directions whose overlap eigenvalue is below this are dropped (Loewdin 1956). */
  private static final double DEPENDENT = 1e-6;

  public static Orthonormaliser of(Matrix overlap) {
    Matrix factor = overlap.copy();
    if (factor.rows() > 0 && new CholeskyDecompositionInner_DDRM(true).decompose(factor.asEjml())) {
      TriangularSolver_DDRM.invertLower(factor.data(), factor.rows());
      // This is the trace of the inverse overlap, so no eigenvalue is below its reciprocal.
      double amplification = factor.dot(factor);
      if (amplification < 1 / DEPENDENT) {
        return new Orthonormaliser(factor, amplification);
      }
    }
    SymmetricEigen eigen = SymmetricEigen.of(overlap);
    int dropped = 0;
    while (dropped < overlap.rows() && eigen.values()[dropped] < DEPENDENT) {
      dropped++;
    }
    Matrix rows = eigen.vectors().rowRange(dropped, overlap.rows());
    for (int i = 0; i < rows.rows(); i++) {
      for (int j = 0; j < rows.columns(); j++) {
        rows.set(i, j, rows.get(i, j) / Math.sqrt(eigen.values()[dropped + i]));
      }
    }
    return new Orthonormaliser(rows, rows.dot(rows));
  }
}
