package org.initio.engine.repulsion;

/** The bra shell pairs that pass Schwarz screening against one ket batch. */
final class BraSelection {
  final int[] pairs;

  /** For each: a primitive quartet is dropped if the product of its two bounds is below this. */
  final double[] cuts;

  int count;

  BraSelection(ShellPairs list) {
    this(list.groups.stream().mapToInt(PairClass::size).max().orElse(0));
  }

  private BraSelection(int most) {
    pairs = new int[most];
    cuts = new double[most];
  }

  /** The pairs of a group that reach a bound, whatever the ket, all with the same cut. */
  static BraSelection of(PairClass group, double smallestBound, double cut) {
    BraSelection selection = new BraSelection(group.size());
    for (int pair = 0; pair < group.size(); pair++) {
      if (group.bounds[pair] >= smallestBound) {
        selection.add(pair, cut);
      }
    }
    return selection;
  }

  void add(int pair, double cut) {
    pairs[count] = pair;
    cuts[count++] = cut;
  }
}
