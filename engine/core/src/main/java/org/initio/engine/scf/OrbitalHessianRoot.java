package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.initio.engine.linear.Davidson;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;

/**
 * The lowest root of a converged determinant's orbital Hessian: its softest rotation, which is an
 * instability if the curvature is negative (Seeger and Pople 1977).
 *
 * @param curvature never below the lowest eigenvalue, and infinite if nothing can be rotated
 */
record OrbitalHessianRoot(RotationModel model, double curvature, double[] rotation) {
  /** Turning the open shell of an atom costs nothing, and must not count as an instability. */
  private static final double UNSTABLE = -2e-4;

  /** In hartree. */
  private static final double ALIKE = 1e-8;

  /** A grid makes mirror images differ by this much. */
  private static final double ALIKE_ON_A_GRID = 2e-6;

  private static final int ROOTS = 3;
  private static final int START_VECTORS = 6;
  private static final int MOST_ROUNDS = 25;
  private static final int SHORT_ROUNDS = 3;

  static OrbitalHessianRoot search(RotationModel model, Hamiltonian hamiltonian) {
    return iterate(model, hamiltonian, startVectors(model), MOST_ROUNDS);
  }

  /** A few steps from one totally symmetric rotation, which the smallest gaps dominate. */
  static OrbitalHessianRoot quickSearch(RotationModel model, Hamiltonian hamiltonian) {
    double[] start = model.mixedBlocks(List.of(hamiltonian.integrals().core()));
    for (int i = 0; i < start.length; i++) {
      start[i] /= Math.pow(model.diagonal(i), 6);
    }
    return iterate(model, hamiltonian, List.of(start), SHORT_ROUNDS);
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
    double alike = saddle.hamiltonian().isInvariant() ? ALIKE : ALIKE_ON_A_GRID;
    return sides.size() == 2 && Math.abs(sides.get(0).energy() - sides.get(1).energy()) < alike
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

  private static OrbitalHessianRoot iterate(
      RotationModel model, Hamiltonian hamiltonian, List<double[]> start, int rounds) {
    return new Davidson(
            new Problem(model), Integer.MAX_VALUE, hamiltonian.tools().compute().context())
        .solve(start, Math.min(ROOTS, start.size()), rounds).stream()
            .findFirst()
            .map(root -> new OrbitalHessianRoot(model, root.value(), root.vector()))
            .orElse(
                new OrbitalHessianRoot(model, Double.POSITIVE_INFINITY, new double[model.size()]));
  }

  private record Problem(RotationModel model) implements Davidson.Problem {
    @Override
    public List<double[]> times(List<double[]> rotations) {
      return List.of(model.times(Matrix.ofRows(rotations.toArray(double[][]::new))).toRows());
    }

    @Override
    public double[] precondition(double[] residual, double value) {
      return model.precondition(residual);
    }

    /**
     * Only the sign of the lowest matters, so an eigenvalue far from zero needs little accuracy.
     */
    @Override
    public double tolerance(int root, double[] values) {
      return root > 0 && values[0] < UNSTABLE
          ? Double.POSITIVE_INFINITY
          : Math.max(2e-3, Math.min(0.03, 0.3 * Math.abs(values[root])));
    }
  }

  /** The smallest gaps, each blurred with noise so that no irrep is left out. */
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
