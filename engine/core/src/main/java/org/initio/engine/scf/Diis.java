package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;

/**
 * The mixture of recent Fock matrices whose mixed error is least (Pulay 1982).
 *
 * <p>How the error answers to a change of the Fock matrix hardly depends on the geometry. So the
 * steps of earlier geometries may be mixed in too, in any amount, as Krylov spaces are recycled
 * (Parks et al. 2006). That about doubles the digits gained in a cycle.
 */
final class Diis {
  static final int USUAL_DEPTH = 12;

  /** The squared relative error that a step from another geometry is taken to have. */
  private static final double STALENESS = 0.01;

  /**
   * One cycle, with the products of its error and those of all entries so far, newest first.
   *
   * @param inherited true for the difference between two cycles at an earlier geometry
   */
  private record Entry(
      List<Matrix> focks, List<Matrix> errors, double[] products, boolean inherited) {}

  private final int depth;
  private final List<Entry> newestFirst = new ArrayList<>();

  Diis() {
    this(USUAL_DEPTH);
  }

  Diis(int depth) {
    this.depth = depth;
  }

  /** Takes the steps of the iteration at a geometry nearby, and leaves that one empty. */
  void inherit(Diis earlier) {
    while (!earlier.newestFirst.isEmpty()) {
      Entry oldest = earlier.newestFirst.remove(earlier.newestFirst.size() - 1);
      if (oldest.inherited) {
        add(oldest.focks, oldest.errors, true);
      } else if (!earlier.newestFirst.isEmpty()) {
        Entry next = earlier.newestFirst.get(earlier.newestFirst.size() - 1);
        add(minus(oldest.focks, next.focks), minus(oldest.errors, next.errors), true);
      }
    }
  }

  List<Matrix> extrapolate(List<Matrix> focks, List<Matrix> errors) {
    if (!add(focks, errors, false)) {
      return focks;
    }
    if (errorHasDoubled()) {
      newestFirst.removeIf(Entry::inherited);
    }
    double[] weights = weights();
    List<Matrix> mixed = new ArrayList<>();
    for (int spin = 0; spin < focks.size(); spin++) {
      Matrix sum = focks.get(spin).times(weights[0]);
      for (int i = 1; i < weights.length; i++) {
        sum.addScaled(weights[i], newestFirst.get(i).focks.get(spin));
      }
      mixed.add(sum);
    }
    return mixed;
  }

  /** False if the error is zero, and so says nothing. */
  private boolean add(List<Matrix> focks, List<Matrix> errors, boolean inherited) {
    if (newestFirst.size() == depth) {
      newestFirst.remove(depth - 1);
    }
    Entry entry = new Entry(focks, errors, new double[newestFirst.size() + 1], inherited);
    newestFirst.add(0, entry);
    for (int i = 0; i < entry.products.length; i++) {
      for (int spin = 0; spin < errors.size(); spin++) {
        entry.products[i] += errors.get(spin).dot(newestFirst.get(i).errors.get(spin));
      }
    }
    if (entry.products[0] == 0) {
      newestFirst.remove(0);
    }
    return entry.products[0] != 0;
  }

  private boolean errorHasDoubled() {
    return newestFirst.size() > 1
        && !newestFirst.get(1).inherited
        && newestFirst.get(0).products[0] > 4 * newestFirst.get(1).products[0];
  }

  private static List<Matrix> minus(List<Matrix> first, List<Matrix> second) {
    return IntStream.range(0, first.size())
        .mapToObj(spin -> first.get(spin).minus(second.get(spin)))
        .toList();
  }

  /** Solves with errors scaled to unit length, and a slight ridge against dependent ones. */
  private double[] weights() {
    int size = newestFirst.size();
    double[] scales = new double[size];
    for (int i = 0; i < size; i++) {
      scales[i] = 1 / Math.sqrt(newestFirst.get(i).products[0]);
    }
    Matrix cosines = Matrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        cosines.set(
            i,
            j,
            newestFirst.get(Math.min(i, j)).products[Math.abs(i - j)] * scales[i] * scales[j]);
      }
    }
    // Only the weights of this geometry's own cycles must add up to one.
    double[] counted = scales.clone();
    for (int i = 0; i < size; i++) {
      if (newestFirst.get(i).inherited) {
        counted[i] = 0;
        cosines.add(i, i, STALENESS);
      }
    }
    SymmetricEigen eigen = SymmetricEigen.of(cosines);
    double[] weights = new double[size];
    double total = 0;
    for (int k = 0; k < size; k++) {
      double[] vector = eigen.vectors().row(k);
      double amount = Vectors.dot(vector, counted) / (Math.abs(eigen.values()[k]) + 1e-9);
      for (int i = 0; i < size; i++) {
        weights[i] += amount * vector[i] * scales[i];
        total += amount * vector[i] * counted[i];
      }
    }
    for (int i = 0; i < size; i++) {
      weights[i] /= total;
    }
    return weights;
  }
}
