package org.initio.engine.repulsion;

import java.util.Arrays;
import java.util.List;
import org.initio.engine.functions.Shell;
import org.initio.engine.linear.Matrix;

/**
 * The largest density element of each pair of shells, and from it how much a quartet can matter.
 */
final class DensityScreen {
  private final int shells;
  private final double[] largest;

  DensityScreen(PairList list, List<Matrix> densities) {
    List<Shell> all = list.basis.shells();
    shells = all.size();
    largest = new double[shells * shells];
    int[] shellOf = new int[list.basis.size()];
    for (Shell shell : all) {
      Arrays.fill(
          shellOf, shell.firstFunction(), shell.firstFunction() + shell.size(), shell.index());
    }
    for (Matrix density : densities) {
      for (int i = 0; i < shellOf.length; i++) {
        for (int j = 0; j < shellOf.length; j++) {
          int block = shellOf[i] * shells + shellOf[j];
          largest[block] = larger(largest[block], Math.abs(density.get(i, j)));
        }
      }
    }
  }

  ForKet against(KetBatch batch) {
    return new ForKet(batch);
  }

  /** Math.max is slow for its care of NaN and negative zero. */
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }

  /**
   * Density weights over the lanes of one batch, each lane scaled by its share of the batch's
   * bound.
   */
  final class ForKet {
    private final double[] withC = new double[shells];
    private final double[] withD = new double[shells];
    private double withinKet;

    private ForKet(KetBatch batch) {
      for (ExpandedPair pair : batch.lanes()) {
        double share = pair.bound() / batch.bound();
        int c = pair.first().index() * shells;
        int d = pair.second().index() * shells;
        withinKet = larger(withinKet, share * largest[c + pair.second().index()]);
        for (int a = 0; a < shells; a++) {
          withC[a] = larger(withC[a], largest[c + a]);
          withD[a] = larger(withD[a], largest[d + a]);
        }
      }
    }

    /** The largest factor on a quartet's integrals in any element of J or K/2. */
    double inFock(PairGroup bra, int pair) {
      int a = bra.shells[2 * pair];
      int b = bra.shells[2 * pair + 1];
      double coulomb = larger(withinKet, largest[a * shells + b]);
      double exchange = larger(larger(withC[a], withD[a]), larger(withC[b], withD[b]));
      return larger(2 * coulomb, 0.5 * exchange);
    }

    /** The largest factor on a quartet's integrals in the energy. */
    double inEnergy(PairGroup bra, int pair) {
      int a = bra.shells[2 * pair];
      int b = bra.shells[2 * pair + 1];
      return 4 * withinKet * largest[a * shells + b] + withC[a] * withD[b] + withD[a] * withC[b];
    }
  }
}
