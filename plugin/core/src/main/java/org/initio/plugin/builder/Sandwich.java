package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.PeriodicTable;

/**
 * A metallocene that is written as ions: a transition metal and two cyclopentadienides.
 *
 * @param upper a ring's atoms in order, like {@code lower}
 */
record Sandwich(int metal, List<Integer> upper, List<Integer> lower) {
  private static final int RING = 5;

  /** Of a regular pentagon with sides of 1.40 angstrom. */
  private static final double RING_RADIUS = 1.19;

  record Span(int first, int second, double length) {}

  /** Empty unless those three are the whole structure. */
  static Optional<Sandwich> of(BondGraph graph) {
    int[] metals =
        IntStream.range(0, graph.size())
            .filter(
                it -> graph.degree(it) == 0 && PeriodicTable.isTransitionMetal(graph.element(it)))
            .toArray();
    if (metals.length != 1) {
      return Optional.empty();
    }
    List<List<Integer>> rings =
        IntStream.range(0, graph.size())
            .filter(atom -> graph.charge(atom) == -1 && isFlatCarbon(graph, atom))
            .mapToObj(atom -> ring(graph, List.of(atom)))
            .flatMap(Optional::stream)
            .toList();
    return rings.size() == 2 && holdAllButOneAtom(graph, rings.get(0), rings.get(1))
        ? Optional.of(new Sandwich(metals[0], rings.get(0), rings.get(1)))
        : Optional.empty();
  }

  /** The distances of an eclipsed sandwich, which is ferrocene's shape in the gas phase. */
  List<Span> spans(BondGraph graph) {
    double bond = PeriodicTable.singleBondLength(graph.element(metal), Element.C);
    double height = 2 * Math.sqrt(bond * bond - RING_RADIUS * RING_RADIUS);
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < RING; i++) {
      spans.add(new Span(metal, upper.get(i), bond));
      spans.add(new Span(metal, lower.get(i), bond));
      for (int j = 0; j < RING; j++) {
        double chord = 2 * RING_RADIUS * Math.sin(Math.PI * (i - j) / RING);
        spans.add(new Span(upper.get(i), lower.get(j), Math.hypot(height, chord)));
      }
    }
    return spans;
  }

  private static boolean holdAllButOneAtom(
      BondGraph graph, List<Integer> one, List<Integer> other) {
    int[] fromOne = graph.bondsFrom(one.get(0));
    int[] fromOther = graph.bondsFrom(other.get(0));
    return fromOne[other.get(0)] == Integer.MAX_VALUE
        && IntStream.range(0, graph.size())
                .filter(atom -> Math.min(fromOne[atom], fromOther[atom]) == Integer.MAX_VALUE)
                .count()
            == 1;
  }

  /** Extends a path of three-coordinate carbons until it closes a five-membered ring. */
  private static Optional<List<Integer>> ring(BondGraph graph, List<Integer> path) {
    int[] around = graph.neighbours(path.get(path.size() - 1));
    if (path.size() == RING) {
      return Arrays.stream(around).anyMatch(atom -> atom == path.get(0))
          ? Optional.of(path)
          : Optional.empty();
    }
    for (int next : around) {
      if (isFlatCarbon(graph, next) && !path.contains(next)) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(next);
        Optional<List<Integer>> ring = ring(graph, longer);
        if (ring.isPresent()) {
          return ring;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isFlatCarbon(BondGraph graph, int atom) {
    return graph.element(atom) == Element.C && graph.degree(atom) == 3;
  }
}
