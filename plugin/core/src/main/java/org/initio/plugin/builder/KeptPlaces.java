package org.initio.plugin.builder;

import java.util.Map;
import java.util.Set;
import org.initio.engine.molecule.Vector3;

/**
 * Where the atoms of a changed molecule were before the change. Implicit hydrogens are numbered
 * after all other atoms, in the order of the atoms that carry them.
 *
 * @param points in angstrom, for each atom that is not new
 * @param loose the atoms among those whose element or bonds have changed, and which may move
 */
public record KeptPlaces(Map<Integer, Vector3> points, Set<Integer> loose) {
  public KeptPlaces {
    points = Map.copyOf(points);
    loose = Set.copyOf(loose);
  }

  /** Whether the atom is neither new nor loose. */
  boolean isFirm(int atom) {
    return points.containsKey(atom) && !loose.contains(atom);
  }
}
