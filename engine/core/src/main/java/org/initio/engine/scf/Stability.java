package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Subspace;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;

/**
 * Looks for a rotation of the orbitals that lowers the energy of a converged determinant (Seeger
 * and Pople 1977), by Davidson's iteration for the lowest eigenvalues of the orbital Hessian.
 */
final class Stability {
  /** Turning the open shell of an atom costs nothing, and must not count as an instability. */
  private static final double UNSTABLE = -2e-4;

  private static final int ROOTS = 3;
  private static final int START_VECTORS = 6;
  private static final int MOST_ROUNDS = 25;

  private Stability() {}

  /** A determinant of lower energy, not converged, if this one is a saddle point. */
  static Optional<Determinant> descend(Determinant determinant) {
    OrbitalHessian hessian = new OrbitalHessian(determinant);
    return downhill(hessian, determinant.hamiltonian().products())
        .flatMap(
            direction -> {
              Determinant lowest = determinant;
              for (double length = 0.04; length < 3; length *= 2) {
                Determinant trial = hessian.rotated(direction, length);
                if (trial.energy() >= lowest.energy()) {
                  break;
                }
                lowest = trial;
              }
              return lowest.energy() < determinant.energy()
                  ? Optional.of(lowest)
                  : Optional.empty();
            });
  }

  private static Optional<double[]> downhill(OrbitalHessian hessian, Products products) {
    Subspace space = new Subspace(hessian.size(), hessian::times, products);
    List<double[]> candidates = startVectors(hessian);
    Optional<double[]> found = Optional.empty();
    for (int round = 0; round < MOST_ROUNDS && space.extend(candidates); round++) {
      SymmetricEigen ritz = SymmetricEigen.of(space.projected());
      Matrix weights = ritz.vectors().rowRange(0, Math.min(ROOTS, space.size()));
      Matrix vectors = products.times(weights, space.vectors());
      Matrix images = products.times(weights, space.images());
      found = ritz.values()[0] < UNSTABLE ? Optional.of(vectors.row(0)) : Optional.empty();
      candidates = new ArrayList<>();
      for (int root = 0; root < (found.isPresent() ? 1 : weights.rows()); root++) {
        double value = ritz.values()[root];
        double[] residual = images.row(root);
        Vectors.addScaled(residual, -value, vectors.row(root));
        // Only the sign of an eigenvalue matters, so one far from zero needs little accuracy.
        if (Vectors.norm(residual) > Math.max(2e-3, Math.min(0.03, 0.3 * Math.abs(value)))) {
          candidates.add(hessian.precondition(residual));
        }
      }
    }
    return found;
  }

  /** The smallest gaps, each blurred with noise so that no symmetry species is left out. */
  private static List<double[]> startVectors(OrbitalHessian hessian) {
    Integer[] order = new Integer[hessian.size()];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(hessian::diagonal));
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> vectors = new ArrayList<>();
    for (int n = 0; n < Math.min(START_VECTORS, order.length); n++) {
      double[] vector = new double[order.length];
      for (int i = 0; i < vector.length; i++) {
        vector[i] = (random.nextDouble() - 0.5) / Math.pow(hessian.diagonal(i), 3);
      }
      vector = Vectors.normalised(vector);
      vector[order[n]] += 2;
      vectors.add(vector);
    }
    return vectors;
  }
}
