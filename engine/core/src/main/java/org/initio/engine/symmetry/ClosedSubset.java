package org.initio.engine.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/** Picks a group out of operations that were each accepted on their own. */
final class ClosedSubset {
  private ClosedSubset() {}

  /**
   * Adds each candidate in turn, unless its products with those before lead out of the set.
   *
   * @param product the index of the product of two candidates, or -1 if it is not a candidate
   * @return indices in rising order; candidate 0 must be the identity
   */
  static List<Integer> of(int candidates, IntBinaryOperator product) {
    List<Integer> generators = new ArrayList<>();
    List<Integer> group = List.of(0);
    for (int candidate = 1; candidate < candidates; candidate++) {
      if (Collections.binarySearch(group, candidate) < 0) {
        generators.add(candidate);
        Optional<List<Integer>> larger = generate(generators, candidates, product);
        if (larger.isPresent()) {
          group = larger.get();
        } else {
          generators.remove(generators.size() - 1);
        }
      }
    }
    return group;
  }

  private static Optional<List<Integer>> generate(
      List<Integer> generators, int candidates, IntBinaryOperator product) {
    boolean[] reached = new boolean[candidates];
    reached[0] = true;
    List<Integer> members = new ArrayList<>(List.of(0));
    for (int i = 0; i < members.size(); i++) {
      for (int generator : generators) {
        int next = product.applyAsInt(generator, members.get(i));
        if (next < 0) {
          return Optional.empty();
        }
        if (!reached[next]) {
          reached[next] = true;
          members.add(next);
        }
      }
    }
    Collections.sort(members);
    return Optional.of(members);
  }
}
