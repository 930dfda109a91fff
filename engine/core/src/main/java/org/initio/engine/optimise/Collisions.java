package org.initio.engine.optimise;

import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;

/** The force field knows little of atoms that are far apart, and may drive them into each other. */
final class Collisions {
  /** As a share of a single bond's length, or of the present distance if that is shorter. */
  private static final double CLOSEST_APPROACH = 0.6;

  private Collisions() {}

  static boolean any(Molecule from, double[] to) {
    for (int a = 0; a < from.size(); a++) {
      for (int b = 0; b < a; b++) {
        PairModel before = Bonding.pair(from, a, b);
        double after = Vector3.ofAtom(to, a).distance(Vector3.ofAtom(to, b));
        if (after < CLOSEST_APPROACH * before.distance() / Math.max(1, before.elongation())) {
          return true;
        }
      }
    }
    return false;
  }
}
