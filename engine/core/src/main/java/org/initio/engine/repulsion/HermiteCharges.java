package org.initio.engine.repulsion;

import java.util.Arrays;
import org.initio.engine.integrals.Hermite;
import org.initio.engine.integrals.HermiteExpansion;

/**
 * The part of a charge density that one class of pairs carries, as coefficients of the Hermite
 * functions of its primitives. Those that matter are listed by falling size.
 */
final class HermiteCharges {
  final PairClass group;

  /** The Hermite functions that each primitive has coefficients for start with this one. */
  final int firstHermite;

  final int width;

  /**
   * Of each listed primitive: its offset in the group's places, and a bound on its Coulomb norm.
   */
  final int[] places;

  final double[] sizes;
  final double[] coefficients;

  /**
   * Contracts the group's expansion with a density.
   *
   * @param density the factor of each row
   * @param smallest primitives of a lower size are left out
   */
  HermiteCharges(PairClass group, double[] density, double smallest) {
    this.group = group;
    firstHermite = Hermite.count(group.expansion.lowestOrder() - 1);
    width = Hermite.count(group.expansion.order()) - firstHermite;
    double[] all = new double[group.primitiveBounds.length];
    for (int pair = 0; pair < group.size(); pair++) {
      double largest = 0;
      for (int k = 0; k < group.functionPairs; k++) {
        largest =
            Math.max(largest, Math.abs(density[group.firstRow + pair * group.functionPairs + k]));
      }
      for (int i = group.primitiveStart[pair]; i < group.primitiveStart[pair + 1]; i++) {
        all[i] = largest * group.primitiveBounds[i];
      }
    }
    int[] order = byFallingSize(all, smallest);
    places = new int[order.length];
    sizes = new double[order.length];
    int[] ranks = new int[all.length];
    Arrays.fill(ranks, -1);
    for (int rank = 0; rank < order.length; rank++) {
      places[rank] = 4 * order[rank];
      sizes[rank] = all[order[rank]];
      ranks[order[rank]] = rank;
    }
    coefficients = new double[order.length * width];
    for (int pair = 0; pair < group.size(); pair++) {
      contract(pair, density, ranks);
    }
  }

  /** The indices of the sizes that are not below the smallest. */
  static int[] byFallingSize(double[] sizes, double smallest) {
    long[] keys = new long[sizes.length];
    int count = 0;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] >= smallest) {
        keys[count++] = (long) -Float.floatToRawIntBits((float) sizes[i]) << Integer.SIZE | i;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    for (int rank = 0; rank < count; rank++) {
      order[rank] = (int) keys[rank];
    }
    return order;
  }

  /** How many of the listed primitives are at least so large. */
  int countAbove(double size) {
    int low = 0;
    int high = sizes.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sizes[middle] >= size) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void contract(int pair, double[] density, int[] ranks) {
    HermiteExpansion expansion = group.expansion;
    int first = group.primitiveStart[pair];
    int primitives = group.primitives(pair);
    for (int k = 0; k < group.functionPairs; k++) {
      double factor = density[group.firstRow + pair * group.functionPairs + k];
      int start = expansion.termStart(k);
      int end = expansion.termStart(k + 1);
      for (int i = 0; i < primitives && ranks[first + i] >= 0; i++) {
        int source = group.coefficientsOf(pair, k, i) - start;
        int target = ranks[first + i] * width - firstHermite;
        for (int term = start; term < end; term++) {
          coefficients[target + expansion.hermite(term)] +=
              factor * group.coefficients[source + term];
        }
      }
    }
  }
}
