package org.initio.engine.linear;

/**
 * Orthonormal combinations of vectors with a given overlap matrix.
 *
 * @param rows one combination in each; fewer than the vectors if some were nearly dependent
 * @param amplification the sum of the squares of all coefficients, by which errors can grow
 */
public record Orthonormaliser(Matrix rows, double amplification) {
  /** Directions whose overlap eigenvalue is below this are dropped (Loewdin 1956). */
  private static final double DEPENDENT = 1e-6;

  /** Where nothing need be dropped, the rows are the inverse Cholesky factor, a triangle. */
  public static Orthonormaliser of(Matrix overlap, Products products) {
    Cholesky cholesky = Cholesky.of(overlap.copy(), 0, products);
    if (cholesky.dropped() == 0) {
      Matrix rows = cholesky.inverseFactor();
      // This is the trace of the inverse overlap, so no eigenvalue is below its reciprocal.
      double amplification = rows.dot(rows);
      if (amplification < 1 / DEPENDENT) {
        return new Orthonormaliser(rows, amplification);
      }
    }
    return canonical(SymmetricEigen.of(overlap, products));
  }

  /**
   * True for the inverse Cholesky factor, which unlike eigenvectors follows the overlap smoothly.
   */
  public boolean isTriangular() {
    return rows.rows() == rows.columns() && amplification < 1 / DEPENDENT;
  }

  /** For a few vectors. */
  public static Orthonormaliser of(Matrix overlap) {
    return canonical(SymmetricEigen.of(overlap));
  }

  private static Orthonormaliser canonical(SymmetricEigen eigen) {
    int size = eigen.values().length;
    int dropped = 0;
    while (dropped < size && eigen.values()[dropped] < DEPENDENT) {
      dropped++;
    }
    Matrix rows = eigen.vectors().rowRange(dropped, size);
    for (int i = 0; i < rows.rows(); i++) {
      for (int j = 0; j < rows.columns(); j++) {
        rows.set(i, j, rows.get(i, j) / Math.sqrt(eigen.values()[dropped + i]));
      }
    }
    return new Orthonormaliser(rows, rows.dot(rows));
  }
}
