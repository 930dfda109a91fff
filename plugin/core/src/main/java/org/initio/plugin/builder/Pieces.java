package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;

/**
 * The connected pieces that are left of a molecule without its free atoms. Each keeps its shape.
 */
final class Pieces {
  private static final double RIGID = 100;

  /** So that a piece of a few heavy atoms outweighs one that has more hydrogens. */
  private static final int HEAVY_ATOM_WEIGHT = 4;

  private final BondGraph graph;
  private final BitSet free;

  /** The largest first. */
  private final List<BitSet> pieces = new ArrayList<>();

  Pieces(BondGraph graph, BitSet free) {
    this.graph = graph;
    this.free = free;
    BitSet seen = (BitSet) free.clone();
    for (int atom = seen.nextClearBit(0); atom < graph.size(); atom = seen.nextClearBit(atom)) {
      BitSet piece = reach(atom, free);
      pieces.add(piece);
      seen.or(piece);
    }
    pieces.sort(Comparator.comparingInt(piece -> -piece.stream().map(this::weight).sum()));
  }

  /**
   * The atoms that stay in place: the largest piece, and each separate molecule with no free atom.
   *
   * @param ofEachMolecule whether the largest piece of every other molecule stays too
   */
  BitSet pinned(boolean ofEachMolecule) {
    BitSet pinned = new BitSet();
    BitSet anchored = new BitSet();
    for (BitSet piece : pieces) {
      BitSet molecule = reach(piece.nextSetBit(0), new BitSet());
      if (!molecule.intersects(free)
          || (ofEachMolecule ? !anchored.intersects(piece) : anchored.isEmpty())) {
        pinned.or(piece);
        anchored.or(molecule.intersects(free) ? molecule : new BitSet());
      }
    }
    return pinned;
  }

  /** Holds every distance within each piece that is not pinned. */
  List<Term> restraints(BitSet pinned, IntFunction<Vector3> place) {
    List<Term> terms = new ArrayList<>();
    for (BitSet piece : pieces) {
      int[] atoms = piece.intersects(pinned) ? new int[0] : piece.stream().toArray();
      for (int i = 0; i < atoms.length; i++) {
        for (int j = 0; j < i; j++) {
          double distance = place.apply(atoms[i]).distance(place.apply(atoms[j]));
          terms.add(Term.Distance.exactly(atoms[i], atoms[j], distance, RIGID));
        }
      }
    }
    return terms;
  }

  boolean holdTogether(int... atoms) {
    return pieces.stream().anyMatch(piece -> Arrays.stream(atoms).allMatch(piece::get));
  }

  private int weight(int atom) {
    return graph.element(atom) == Element.H ? 1 : HEAVY_ATOM_WEIGHT;
  }

  private BitSet reach(int start, BitSet avoided) {
    BitSet reached = new BitSet();
    reached.set(start);
    List<Integer> queue = new ArrayList<>(List.of(start));
    for (int i = 0; i < queue.size(); i++) {
      for (int next : graph.neighbours(queue.get(i))) {
        if (!avoided.get(next) && !reached.get(next)) {
          reached.set(next);
          queue.add(next);
        }
      }
    }
    return reached;
  }
}
