package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Subspace;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;

/**
 * The softest rotation of a converged determinant's orbitals (Seeger and Pople 1977), by Davidson's
 * iteration for the lowest eigenvalues of the orbital Hessian.
 *
 * @param curvature never below the lowest eigenvalue, and infinite if nothing can be rotated
 */
record Softest(RotationModel model, double curvature, double[] rotation) {
  /** Turning the open shell of an atom costs nothing, and must not count as an instability. */
  private static final double UNSTABLE = -2e-4;

  /** In hartree. */
  private static final double ALIKE = 1e-8;

  private static final int ROOTS = 3;
  private static final int START_VECTORS = 6;
  private static final int MOST_ROUNDS = 25;
  private static final int SHORT_ROUNDS = 3;

  static Softest search(RotationModel model, Products products) {
    return iterate(model, products, startVectors(model), MOST_ROUNDS);
  }

  /** A few steps from one totally symmetric rotation, which the smallest gaps dominate. */
  static Softest glance(RotationModel model, Hamiltonian hamiltonian) {
    double[] start = model.mixedBlocks(List.of(hamiltonian.integrals().core()));
    for (int i = 0; i < start.length; i++) {
      start[i] /= Math.pow(model.diagonal(i), 6);
    }
    return iterate(model, hamiltonian.products(), List.of(start), SHORT_ROUNDS);
  }

  boolean unstable() {
    return curvature < UNSTABLE;
  }

  /**
   * Determinants of lower energy, not converged: one on each side of the saddle, since the two may
   * lead to different minima, or one for both if they are mirror images.
   */
  List<Determinant> below(Determinant saddle) {
    List<Determinant> sides =
        Stream.of(1, -1).flatMap(sense -> along(sense, saddle).stream()).toList();
    return sides.size() == 2 && Math.abs(sides.get(0).energy() - sides.get(1).energy()) < ALIKE
        ? sides.subList(0, 1)
        : sides;
  }

  private Optional<Determinant> along(int sense, Determinant saddle) {
    Determinant lowest = saddle;
    for (double length = 0.04; unstable() && length < 3; length *= 2) {
      Determinant trial = model.rotated(rotation, sense * length);
      if (trial.energy() >= lowest.energy()) {
        break;
      }
      lowest = trial;
    }
    return lowest.energy() < saddle.energy() ? Optional.of(lowest) : Optional.empty();
  }

  private static Softest iterate(
      RotationModel model, Products products, List<double[]> start, int rounds) {
    Subspace space = new Subspace(model.size(), model::times, products);
    List<double[]> candidates = start;
    Softest found = new Softest(model, Double.POSITIVE_INFINITY, new double[model.size()]);
    for (int round = 0; round < rounds && space.extend(candidates); round++) {
      SymmetricEigen ritz = SymmetricEigen.of(space.projected());
      Matrix weights =
          ritz.vectors().rowRange(0, Math.min(Math.min(ROOTS, start.size()), space.size()));
      Matrix vectors = products.times(weights, space.vectors());
      Matrix images = products.times(weights, space.images());
      found = new Softest(model, ritz.values()[0], vectors.row(0));
      candidates = new ArrayList<>();
      for (int root = 0; root < (found.unstable() ? 1 : weights.rows()); root++) {
        double value = ritz.values()[root];
        double[] residual = images.row(root);
        Vectors.addScaled(residual, -value, vectors.row(root));
        // Only the sign of an eigenvalue matters, so one far from zero needs little accuracy.
        if (Vectors.norm(residual) > Math.max(2e-3, Math.min(0.03, 0.3 * Math.abs(value)))) {
          candidates.add(model.precondition(residual));
        }
      }
    }
    return found;
  }

  /** The smallest gaps, each blurred with noise so that no symmetry species is left out. */
  private static List<double[]> startVectors(RotationModel model) {
    Integer[] order = new Integer[model.size()];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(model::diagonal));
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> vectors = new ArrayList<>();
    for (int n = 0; n < Math.min(START_VECTORS, order.length); n++) {
      double[] vector = new double[order.length];
      for (int i = 0; i < vector.length; i++) {
        vector[i] = (random.nextDouble() - 0.5) / Math.pow(model.diagonal(i), 3);
      }
      vector = Vectors.normalised(vector);
      vector[order[n]] += 2;
      vectors.add(vector);
    }
    return vectors;
  }
}
