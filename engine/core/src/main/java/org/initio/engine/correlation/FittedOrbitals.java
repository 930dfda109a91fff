package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.initio.engine.densityfit.FitMetric;
import org.initio.engine.densityfit.OrbitalEris;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Submatrix;

/**
 * Computes the factors of the fitted ERIs (ia|jb) for the active occupied orbitals, which it
 * numbers through all spins.
 *
 * @param polarisation each of these matrices L takes L(a, b) L(c, d) away from (ab|cd)
 * @param inAnArray the most orbitals that are transformed at once
 */
record FittedOrbitals(
    List<ActiveOrbitals> spins,
    OrbitalEris eris,
    FitMetric metric,
    List<Matrix> polarisation,
    int inAnArray,
    Products products) {

  /**
   * One occupied orbital i. The ERI (ia|jb) is the sum of B(ia, Q) B(jb, Q), less that of L(ia)
   * L(jb).
   *
   * @param gaps from i up to each a
   * @param factors B, by a and Q
   * @param polarised each L of core polarisation as a row over a
   */
  record Orbital(int spin, double[] gaps, Submatrix factors, Matrix polarised) {
    /** Writes (ia|jb) by a and b into an array. */
    Submatrix erisWith(Orbital j, double[] array, int at, Products products) {
      Submatrix target = new Submatrix(array, at, gaps.length, j.gaps.length, j.gaps.length, 1);
      Arrays.fill(array, at, at + gaps.length * j.gaps.length, 0);
      products.add(target, 1, factors, j.factors.transposed());
      if (polarised.rows() > 0) {
        products.add(target, -1, Submatrix.of(polarised).transposed(), Submatrix.of(j.polarised));
      }
      return target;
    }
  }

  int count() {
    return firstOf(spins.size());
  }

  /** The number of the first orbital of a spin. */
  int firstOf(int spin) {
    return spins.stream().limit(spin).mapToInt(each -> each.occupied().rows()).sum();
  }

  int mostVirtual() {
    return spins.stream().mapToInt(spin -> spin.virtual().rows()).max().orElseThrow();
  }

  List<Orbital> range(int from, int to) {
    List<Orbital> orbitals = new ArrayList<>();
    for (int spin = 0; spin < spins.size(); spin++) {
      int end = Math.min(to, firstOf(spin + 1)) - firstOf(spin);
      for (int first = Math.max(0, from - firstOf(spin)); first < end; first += inAnArray) {
        orbitals.addAll(transform(spin, first, Math.min(end, first + inAnArray)));
      }
    }
    return orbitals;
  }

  /** Each L of core polarisation times an orbital, as a row over the basis functions. */
  Matrix halfPolarised(int spin, int i) {
    Matrix orbital = spins.get(spin).occupied().rowRange(i, i + 1);
    return polarisation.stream()
        .map(factor -> products.times(orbital, factor))
        .reduce(Matrix.zeros(0, orbital.columns()), Matrix::above);
  }

  private List<Orbital> transform(int spin, int from, int to) {
    ActiveOrbitals own = spins.get(spin);
    int virtual = own.virtual().rows();
    Matrix factors = eris.between(own.occupied().rowRange(from, to), own.virtual());
    metric.orthonormalise(factors);
    List<Orbital> orbitals = new ArrayList<>();
    for (int i = from; i < to; i++) {
      double[] gaps = new double[virtual];
      for (int a = 0; a < virtual; a++) {
        gaps[a] = own.gap(i, a);
      }
      Submatrix rows =
          Submatrix.of(factors).rowRange((i - from) * virtual, (i - from + 1) * virtual);
      orbitals.add(
          new Orbital(
              spin, gaps, rows, products.timesTransposed(halfPolarised(spin, i), own.virtual())));
    }
    return orbitals;
  }
}
