package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;

/** The mixture of recent Fock matrices whose mixed error is least (Pulay 1982). */
final class Diis {
  private static final int DEPTH = 12;

  /** One cycle, with the products of its error and those of all cycles so far, newest first. */
  private record Entry(List<Matrix> focks, List<Matrix> errors, double[] products) {}

  private final List<Entry> newestFirst = new ArrayList<>();

  List<Matrix> extrapolate(List<Matrix> focks, List<Matrix> errors) {
    if (newestFirst.size() == DEPTH) {
      newestFirst.remove(DEPTH - 1);
    }
    Entry entry = new Entry(focks, errors, new double[newestFirst.size() + 1]);
    newestFirst.add(0, entry);
    for (int i = 0; i < entry.products.length; i++) {
      for (int spin = 0; spin < errors.size(); spin++) {
        entry.products[i] += errors.get(spin).dot(newestFirst.get(i).errors.get(spin));
      }
    }
    if (entry.products[0] == 0) {
      newestFirst.remove(0);
      return focks;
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
    SymmetricEigen eigen = SymmetricEigen.of(cosines);
    double[] weights = new double[size];
    double total = 0;
    for (int k = 0; k < size; k++) {
      double[] vector = eigen.vectors().row(k);
      double amount = Vectors.dot(vector, scales) / (Math.abs(eigen.values()[k]) + 1e-9);
      for (int i = 0; i < size; i++) {
        weights[i] += amount * vector[i] * scales[i];
        total += amount * vector[i] * scales[i];
      }
    }
    for (int i = 0; i < size; i++) {
      weights[i] /= total;
    }
    return weights;
  }
}
