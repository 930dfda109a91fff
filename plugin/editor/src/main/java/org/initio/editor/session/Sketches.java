package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import org.initio.editor.host.Drawing;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;

/** Mends the drawings that would make a poor start for a calculation. */
final class Sketches {
  /** Shares of the sum of covalent radii, below even a triple bond for a heavy atom. */
  private static final double SHORTEST_TO_HYDROGEN = 0.85;

  private static final double SHORTEST = 0.68;

  /** In angstrom. Anything closer is a mistake for the user to hear of. */
  private static final double CLOSEST_DRAWN = 0.85;

  private Sketches() {}

  /** The model kit keeps carbon's bond lengths when it changes an element, as in 1.10 for Ge-H. */
  static Drawing withSoundBonds(Drawing drawing) {
    List<Vector3> positions = new ArrayList<>(drawing.positions());
    for (int atom = 0; atom < positions.size(); atom++) {
      List<Integer> neighbours = Measures.neighbours(drawing, atom);
      if (neighbours.size() == 1) {
        int anchor = neighbours.get(0);
        Vector3 arm = positions.get(atom).minus(positions.get(anchor));
        double sound = radius(drawing, atom) + radius(drawing, anchor);
        boolean hydrogen = drawing.atoms().get(atom).atomicNumber() == 1;
        if (arm.length() > CLOSEST_DRAWN
            && arm.length() < sound * (hydrogen ? SHORTEST_TO_HYDROGEN : SHORTEST)) {
          positions.set(atom, positions.get(anchor).plus(arm.normalised().times(sound)));
        }
      }
    }
    return drawing.movedTo(positions);
  }

  private static double radius(Drawing drawing, int atom) {
    return Element.ofAtomicNumber(drawing.atoms().get(atom).atomicNumber())
        .map(element -> element.covalentRadius() * Units.ANGSTROM_PER_BOHR)
        .orElse(0.0);
  }
}
