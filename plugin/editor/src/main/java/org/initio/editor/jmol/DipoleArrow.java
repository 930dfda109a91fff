package org.initio.editor.jmol;

import java.util.List;
import org.initio.engine.molecule.Vector3;

/**
 * Where a dipole is drawn: beside the molecule as it is seen now, since an arrow through the centre
 * would be hidden in the atoms and bonds of the very axis that it follows. Lengths are in angstrom.
 *
 * @param positiveEnd the crossed tail, as chemists draw it
 * @param label a point past the head, for the value
 * @param alignment of the value, so that it runs away from the arrow: left, right or center
 */
record DipoleArrow(Vector3 positiveEnd, Vector3 negativeEnd, Vector3 label, String alignment) {
  static final double CLEARANCE = 0.6;
  private static final double LABEL_GAP = 0.2;
  private static final double SHORTEST = 1.0;
  private static final double ANGSTROM_PER_DEBYE = 0.6;

  /** A direction cosine below this counts as none. */
  private static final double SLIGHT = 0.3;

  /** The directions out of the screen and up it are unit vectors in the molecule's frame. */
  static DipoleArrow beside(List<Vector3> atoms, Vector3 dipole, Vector3 out, Vector3 up) {
    Vector3 heading = dipole.normalised().times(-1);
    Vector3 right = up.cross(out);
    boolean endOn = heading.cross(out).length() < SLIGHT;
    Vector3 side = heading.cross(endOn ? up : out).normalised();
    if (side.dot(up.plus(right.times(SLIGHT))) < 0) {
      side = side.times(-1);
    }
    Vector3 centre = atoms.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / atoms.size());
    double forwards = reach(atoms, centre, heading);
    double backwards = reach(atoms, centre, heading.times(-1));
    Vector3 middle =
        centre
            .plus(heading.times((forwards - backwards) / 2))
            .plus(side.times(reach(atoms, centre, side) + CLEARANCE));
    double length = SHORTEST + Math.min(ANGSTROM_PER_DEBYE * dipole.length(), forwards + backwards);
    Vector3 half = heading.times(length / 2);
    Vector3 onwards = endOn ? side : heading;
    double rightwards = onwards.dot(right);
    return new DipoleArrow(
        middle.minus(half),
        middle.plus(half),
        middle.plus(half).plus(onwards.times(LABEL_GAP)),
        rightwards > SLIGHT ? "left" : rightwards < -SLIGHT ? "right" : "center");
  }

  private static double reach(List<Vector3> atoms, Vector3 centre, Vector3 direction) {
    return atoms.stream().mapToDouble(atom -> atom.minus(centre).dot(direction)).max().orElse(0);
  }
}
