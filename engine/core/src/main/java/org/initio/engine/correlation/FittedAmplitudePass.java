package org.initio.engine.correlation;

import java.util.Arrays;
import java.util.List;
import org.initio.engine.compute.Compute;
import org.initio.engine.context.Progress;
import org.initio.engine.correlation.Correlator.Extent;
import org.initio.engine.correlation.FittedOrbitals.Orbital;
import org.initio.engine.densityfit.OrbitalSlopes;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Submatrix;
import org.initio.engine.linear.Vectors;

/**
 * Goes through the fitted MP2 amplitudes t, one occupied orbital i at a time, and keeps only their
 * sums. All terms with ERIs follow from the weights G(ia, Q), the sum of t(ij, ab) B(jb, Q).
 */
final class FittedAmplitudePass {
  private final FittedOrbitals fitted;
  private final List<ActiveOrbitals> spins;
  private final Compute compute;
  private final Products products;
  private final Extent extent;

  /** The electrons in each occupied orbital. */
  private final double occupation;

  private final List<Orbital> orbitals;
  private final List<AmplitudeSums> sums;
  private final double[] gradient;

  /** The sum of G(ia, P) B(ia, Q), on and below the diagonal. */
  private final Matrix metricWeights;

  /** For one i and one spin of j, by j, a and b: (ia|jb) over the energy denominator. */
  private final double[] direct;

  /** Likewise t: that less its exchange where the spins are alike, as in {@link AmplitudePass}. */
  private final double[] amplitudes;

  private double energy;

  FittedAmplitudePass(FittedOrbitals fitted, Toolbox tools, Extent extent) {
    this.fitted = fitted;
    this.extent = extent;
    spins = fitted.spins();
    compute = tools.compute();
    products = tools.products();
    occupation = 2.0 / spins.size();
    report("MP2", 0);
    orbitals = fitted.range(0, fitted.count());
    sums = spins.stream().map(AmplitudeSums::zeros).toList();
    gradient = new double[3 * fitted.metric().functions().atoms()];
    int fitting = fitted.metric().functions().size();
    metricWeights = Matrix.zeros(fitting, fitting);
    int mostOccupied = spins.stream().mapToInt(spin -> spin.occupied().rows()).max().orElseThrow();
    direct =
        new double[Math.multiplyExact(mostOccupied, fitted.mostVirtual() * fitted.mostVirtual())];
    amplitudes = new double[direct.length];
  }

  /** Holds the weights of at most so many orbitals at a time. */
  Mp2Eris.Pass run(int held) {
    int largestBatch = Math.min(held, fitted.inAnArray());
    for (int spin = 0; spin < spins.size(); spin++) {
      int count = spins.get(spin).virtual().rows() == 0 ? 0 : spins.get(spin).occupied().rows();
      int batches = (count + largestBatch - 1) / largestBatch;
      for (int batch = 0; batch < batches; batch++) {
        runBatch(spin, batch * count / batches, (batch + 1) * count / batches);
      }
    }
    sums.forEach(sum -> sum.particles().mirrorLowerTriangle());
    if (extent == Extent.GRADIENT) {
      metricWeights.mirrorLowerTriangle();
      fitted.metric().toCoefficients(metricWeights);
      Matrix overFunctions = metricWeights.transposed();
      fitted.metric().toCoefficients(overFunctions);
      Vectors.addScaled(gradient, -occupation, fitted.metric().gradient(overFunctions));
    }
    return new Mp2Eris.Pass(energy, sums, gradient);
  }

  private void runBatch(int spin, int from, int to) {
    Matrix occupied = spins.get(spin).occupied().rowRange(from, to);
    Matrix virtual = spins.get(spin).virtual();
    Matrix weights = Matrix.zeros((to - from) * virtual.rows(), metricWeights.rows());
    for (int i = from; i < to; i++) {
      runOrbital(
          spin,
          i,
          Submatrix.of(weights)
              .rowRange((i - from) * virtual.rows(), (i - from + 1) * virtual.rows()));
      report("MP2", fitted.firstOf(spin) + i + 1);
    }
    fitted.metric().toCoefficients(weights);
    OrbitalSlopes slopes = new OrbitalSlopes(fitted.eris(), occupied, virtual, weights);
    AmplitudeSums own = sums.get(spin);
    own.byVirtual().addScaled(1, slopes.byRight());
    for (int i = from; i < to; i++) {
      addToRow(own.byOccupied(), i, 1, slopes.byLeft().row(i - from));
    }
    if (extent == Extent.GRADIENT) {
      report("MP2 forces", fitted.firstOf(spin) + to);
      Vectors.addScaled(
          gradient, 2 * occupation, fitted.eris().gradient(occupied, virtual, weights));
    }
  }

  private void runOrbital(int spin, int index, Submatrix weights) {
    Orbital i = orbitals.get(fitted.firstOf(spin) + index);
    Matrix polarisedWeights = Matrix.zeros(i.polarised().rows(), i.gaps().length);
    for (int other = 0; other < spins.size(); other++) {
      List<Orbital> partners = orbitals.subList(fitted.firstOf(other), fitted.firstOf(other + 1));
      int rows = i.gaps().length;
      int columns = spins.get(other).virtual().rows();
      double[] energies = new double[partners.size()];
      compute.forEach(
          partners.size(),
          workspace -> Products.serial(compute, workspace),
          (serial, j) -> energies[j] = divide(i, partners.get(j), j * rows * columns, serial));
      energy += occupation / 2 * Arrays.stream(energies).sum();
      addDensities(sums.get(other), partners.size(), rows, columns);
      for (int j = 0; j < partners.size(); j++) {
        Submatrix pair = new Submatrix(amplitudes, j * rows * columns, rows, columns, columns, 1);
        products.add(weights, 1, pair, partners.get(j).factors());
        products.add(
            Submatrix.of(polarisedWeights),
            1,
            Submatrix.of(partners.get(j).polarised()),
            pair.transposed());
      }
    }
    if (extent == Extent.GRADIENT) {
      products.addLower(Submatrix.of(metricWeights), 1, weights.transposed(), i.factors());
    }
    if (polarisedWeights.rows() > 0) {
      addPolarisation(spin, index, polarisedWeights);
    }
  }

  /** Writes both arrays for one pair, and returns the sum of t(ij, ab) (ia|jb). */
  private double divide(Orbital i, Orbital j, int at, Products serial) {
    i.erisWith(j, direct, at, serial);
    int rows = i.gaps().length;
    int columns = j.gaps().length;
    boolean alike = i.spin() == j.spin();
    double sum = 0;
    for (int a = 0; a < rows; a++) {
      for (int b = 0; b < columns; b++) {
        direct[at + a * columns + b] /= -(i.gaps()[a] + j.gaps()[b]);
      }
    }
    for (int a = 0; a < rows; a++) {
      for (int b = 0; b < columns; b++) {
        double own = direct[at + a * columns + b];
        double amplitude = occupation * own - (alike ? direct[at + b * columns + a] : 0);
        amplitudes[at + a * columns + b] = amplitude;
        sum -= amplitude * own * (i.gaps()[a] + j.gaps()[b]);
      }
    }
    return sum;
  }

  /** The density of the particles is symmetric once all pairs are in, so half of it is summed. */
  private void addDensities(AmplitudeSums sum, int partners, int rows, int columns) {
    products.add(
        Submatrix.of(sum.holes()),
        -1,
        cut(direct, partners, rows * columns),
        cut(amplitudes, partners, rows * columns).transposed());
    products.addLower(
        Submatrix.of(sum.particles()),
        1,
        cut(direct, partners * rows, columns).transposed(),
        cut(amplitudes, partners * rows, columns));
  }

  /** The weights are those of L(ia), with a row for each L. */
  private void addPolarisation(int spin, int i, Matrix weights) {
    AmplitudeSums own = sums.get(spin);
    own.byVirtual().addScaled(-1, products.transposedTimes(weights, fitted.halfPolarised(spin, i)));
    Matrix overFunctions = products.times(weights, spins.get(spin).virtual());
    for (int k = 0; k < weights.rows(); k++) {
      Matrix row = products.times(overFunctions.rowRange(k, k + 1), fitted.polarisation().get(k));
      addToRow(own.byOccupied(), i, -1, row.data());
    }
  }

  private static Submatrix cut(double[] array, int rows, int columns) {
    return new Submatrix(array, 0, rows, columns, columns, 1);
  }

  private static void addToRow(Matrix target, int row, double factor, double[] values) {
    for (int column = 0; column < values.length; column++) {
      target.add(row, column, factor * values[column]);
    }
  }

  private void report(String phase, int done) {
    compute.context().report(new Progress.Phase(phase, done, fitted.count()));
  }
}
