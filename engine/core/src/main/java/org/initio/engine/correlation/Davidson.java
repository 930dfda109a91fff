package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;

/**
 * The lowest eigenvector that the first unit vector has a part in (Davidson 1975), for an operator
 * that is symmetric under a metric.
 */
final class Davidson {
  /** When the subspace has so many vectors it shrinks to three. */
  static final int MOST_VECTORS = 12;

  private static final int MOST_ROUNDS = 200;

  /** Keeps the preconditioner positive. */
  private static final double SMALLEST_DENOMINATOR = 0.1;

  /** A root with a smaller first coefficient is another state, which rounding has let in. */
  private static final double SMALLEST_REFERENCE = 0.01;

  /** A vector that loses all but this share of its length to the subspace adds nothing new. */
  private static final double NOVELTY = 1e-7;

  private final UnaryOperator<double[]> operator;
  private final UnaryOperator<double[]> metric;
  private final double[] diagonal;
  private final Context context;
  private final List<double[]> vectors = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();
  private final double[][] projected = new double[MOST_VECTORS][MOST_VECTORS];

  /** The vector has unit length under the metric. */
  record Root(double value, double[] vector) {}

  Davidson(
      UnaryOperator<double[]> operator,
      UnaryOperator<double[]> metric,
      double[] diagonal,
      Context context) {
    this.operator = operator;
    this.metric = metric;
    this.diagonal = diagonal;
    this.context = context;
  }

  /** The tolerance is the length that the residual may keep. */
  Root solve(Optional<double[]> guess, double tolerance) {
    double[] first = new double[diagonal.length];
    first[0] = 1;
    extend(first);
    guess.ifPresent(this::extend);
    double[] previous = new double[0];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      context.report(new Progress.Phase("CISD", round, 0));
      Root small = lowest();
      double[] vector = combine(small.vector, vectors);
      double[] residual = combine(small.vector, images);
      Vectors.addScaled(residual, -small.value, vector);
      if (Vectors.norm(residual) < tolerance) {
        return new Root(small.value, vector);
      }
      if (vectors.size() == MOST_VECTORS) {
        shrink(small.vector, Arrays.copyOf(previous, MOST_VECTORS));
        small = lowest();
      }
      previous = small.vector;
      for (int n = 0; n < residual.length; n++) {
        double denominator = diagonal[n] - small.value;
        residual[n] /= denominator > SMALLEST_DENOMINATOR ? denominator : SMALLEST_DENOMINATOR;
      }
      if (!extend(residual)) {
        break;
      }
    }
    throw new NotConvergedException(
        "The CISD equations did not converge, which points to several states of nearly equal energy. Check the charge, the multiplicity and the geometry.");
  }

  private Root lowest() {
    Matrix matrix = Matrix.zeros(vectors.size(), vectors.size());
    for (int k = 0; k < matrix.rows(); k++) {
      System.arraycopy(projected[k], 0, matrix.data(), k * matrix.rows(), matrix.rows());
    }
    SymmetricEigen eigen = SymmetricEigen.of(matrix);
    int root = 0;
    while (Math.abs(eigen.vectors().get(root, 0)) < SMALLEST_REFERENCE) {
      root++;
    }
    return new Root(eigen.values()[root], eigen.vectors().row(root));
  }

  /** Adds what is new in a vector, which it overwrites; false if nothing is. */
  private boolean extend(double[] vector) {
    double[] dual = metric.apply(vector);
    double before = Vectors.dot(vector, dual);
    double square = before;
    boolean shrank = true;
    // A second round removes what rounding left of a large first correction.
    for (int round = 0; round < 2 && shrank; round++) {
      for (double[] earlier : vectors) {
        context.checkCancelled();
        Vectors.addScaled(vector, -Vectors.dot(earlier, dual), earlier);
      }
      dual = metric.apply(vector);
      square = Vectors.dot(vector, dual);
      shrank = square < 0.1 * before;
    }
    if (!(square > NOVELTY * NOVELTY * before)) {
      return false;
    }
    double[] unit = new double[vector.length];
    Vectors.addScaled(unit, 1 / Math.sqrt(square), vector);
    include(unit, operator.apply(unit));
    return true;
  }

  private void include(double[] vector, double[] image) {
    int last = vectors.size();
    vectors.add(vector);
    images.add(image);
    double[] dual = metric.apply(image);
    for (int k = 0; k <= last; k++) {
      projected[k][last] = Vectors.dot(vectors.get(k), dual);
      projected[last][k] = projected[k][last];
    }
  }

  /** To the first vector and the last two solutions, which keeps most of the convergence. */
  private void shrink(double[] current, double[] previous) {
    List<double[]> kept = new ArrayList<>();
    double[] first = new double[MOST_VECTORS];
    first[0] = 1;
    for (double[] weights : List.of(first, current.clone(), previous)) {
      for (int round = 0; round < 2; round++) {
        for (double[] earlier : kept) {
          Vectors.addScaled(weights, -Vectors.dot(weights, earlier), earlier);
        }
      }
      if (Vectors.norm(weights) > 0) {
        kept.add(Vectors.normalised(weights));
      }
    }
    List<double[]> newVectors = kept.stream().map(weights -> combine(weights, vectors)).toList();
    List<double[]> newImages = kept.stream().map(weights -> combine(weights, images)).toList();
    vectors.clear();
    images.clear();
    for (int k = 0; k < kept.size(); k++) {
      include(newVectors.get(k), newImages.get(k));
    }
  }

  private double[] combine(double[] weights, List<double[]> terms) {
    double[] sum = new double[diagonal.length];
    for (int k = 0; k < weights.length; k++) {
      context.checkCancelled();
      Vectors.addScaled(sum, weights[k], terms.get(k));
    }
    return sum;
  }
}
