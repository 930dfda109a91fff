package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The pairs of one group that share the lanes, each standing for its whole symmetry orbit.
 *
 * @param groupIndex of its group in the pair list
 * @param orbitSizes how many pairs each lane stands for
 * @param from the orbits of these lanes are the group's pairs from this one
 * @param to up to this one
 * @param bound the largest of its pairs' bounds
 * @param primitives the most that a lane has
 */
record KetBatch(
    PairGroup group,
    int groupIndex,
    List<ExpandedPair> lanes,
    int[] orbitSizes,
    int from,
    int to,
    double bound,
    int primitives) {
  /** Cuts a group, whose pairs are listed orbit by orbit, into batches. */
  static List<KetBatch> of(PairGroup group, int groupIndex, int[] orbitSizes) {
    List<KetBatch> batches = new ArrayList<>();
    int pair = 0;
    for (int orbit = 0; orbit < orbitSizes.length; orbit += LANES) {
      int[] sizes =
          Arrays.copyOfRange(orbitSizes, orbit, Math.min(orbitSizes.length, orbit + LANES));
      List<ExpandedPair> lanes = new ArrayList<>();
      int from = pair;
      double bound = 0;
      int primitives = 0;
      for (int size : sizes) {
        lanes.add(group.pairs.get(pair));
        bound = Math.max(bound, group.bounds[pair]);
        primitives = Math.max(primitives, group.primitives(pair));
        pair += size;
      }
      batches.add(new KetBatch(group, groupIndex, lanes, sizes, from, pair, bound, primitives));
    }
    return batches;
  }

  int sizeC() {
    return group.recipe.first().size();
  }

  int sizeD() {
    return group.recipe.second().size();
  }
}
