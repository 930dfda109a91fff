package org.initio.engine.scf;

import java.util.Arrays;
import java.util.Optional;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;
import org.jspecify.annotations.Nullable;

/**
 * The space of the lowest orbitals of each Fock matrix in a series, for one spin. A diagonalisation
 * costs as much as several products, and half of it runs on one core. So where the gap is wide, the
 * space is found by pseudodiagonalisation: the occupied orbitals of an earlier matrix are rotated
 * into its virtual ones, which takes only products.
 */
final class Aufbau {
  private static final int SMALLEST_WORTH_ROTATING = 40;
  private static final double SAFE_GAP = 0.08;
  private static final double LARGEST_ROTATION = 0.25;
  private static final int MOST_SWEEPS = 20;

  private final Hamiltonian hamiltonian;
  private final Products products;
  private final int electrons;
  private @Nullable Eigenvectors earlier;

  /** The eigenvectors of an earlier matrix, and the rotation that the latest one needed. */
  private record Eigenvectors(Matrix occupied, Matrix virtual, Matrix rotation) {}

  Aufbau(Hamiltonian hamiltonian, int electrons) {
    this.hamiltonian = hamiltonian;
    this.products = hamiltonian.products();
    this.electrons = electrons;
  }

  /** Over the orthonormal basis, leaving no coupling to the other orbitals above a tolerance. */
  Matrix occupied(Matrix fock, double tolerance) {
    Optional<Matrix> rotated =
        earlier == null ? Optional.empty() : rotate(earlier, fock, tolerance);
    return rotated.orElseGet(() -> diagonalise(fock));
  }

  private Matrix diagonalise(Matrix fock) {
    int size = fock.rows();
    Matrix vectors = SymmetricEigen.of(fock, products).vectors();
    Matrix occupied = vectors.rowRange(0, electrons);
    if (size >= SMALLEST_WORTH_ROTATING && electrons > 0 && electrons < size) {
      earlier =
          new Eigenvectors(
              occupied,
              vectors.rowRange(electrons, size),
              Matrix.zeros(electrons, size - electrons));
    }
    return occupied;
  }

  /** Jacobi sweeps on the Riccati equation Fov + T Fvv - (Foo + T Fvo) T = 0 for the rotation T. */
  private Optional<Matrix> rotate(Eigenvectors from, Matrix fock, double tolerance) {
    Matrix occupiedFock = products.times(from.occupied, fock);
    Matrix oo = products.timesTransposed(occupiedFock, from.occupied);
    Matrix ov = products.timesTransposed(occupiedFock, from.virtual);
    Matrix vv = products.inBasis(from.virtual, fock);
    Matrix rotation = from.rotation;
    double lastError = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      Matrix residual = products.times(rotation, vv);
      residual.addScaled(1, ov);
      residual.addScaled(
          -1, products.times(oo.plus(products.timesTransposed(rotation, ov)), rotation));
      double error = residual.largestMagnitude();
      if (error > 0.7 * lastError
          || !relax(rotation, residual, oo, vv)
          || rotation.largestMagnitude() > LARGEST_ROTATION) {
        break;
      }
      if (error < tolerance) {
        return Optional.of(
            hamiltonian.orthonormalised(
                from.occupied.plus(products.times(rotation, from.virtual))));
      }
      lastError = error;
    }
    return Optional.empty();
  }

  /** False if an orbital comes too close to one across the gap. */
  private static boolean relax(Matrix rotation, Matrix residual, Matrix oo, Matrix vv) {
    double[] levels = new double[vv.rows()];
    Arrays.setAll(levels, a -> vv.get(a, a));
    for (int i = 0; i < rotation.rows(); i++) {
      for (int a = 0; a < levels.length; a++) {
        double gap = levels[a] - oo.get(i, i);
        if (gap < SAFE_GAP) {
          return false;
        }
        rotation.add(i, a, -residual.get(i, a) / gap);
      }
    }
    return true;
  }
}
