package org.initio.editor.jmol;

import java.util.List;
import org.initio.engine.molecule.Vector3;

/**
 * Where a dipole is drawn: beside the molecule as it is seen now, since an arrow through the centre
 * would be hidden in the atoms and bonds of the very axis that it follows.
 *
 * @param positiveEnd the crossed tail, as chemists draw it
 */
record DipoleArrow(Vector3 positiveEnd, Vector3 negativeEnd, Vector3 label) {
  private static final double CLEARANCE = 0.75;
  private static final double LABEL_GAP = 0.3;
  private static final double SHORTEST = 1.0;
  private static final double ANGSTROM_PER_DEBYE = 0.6;

  /** The directions out of the screen and up it are unit vectors in the molecule's frame. */
  static DipoleArrow beside(List<Vector3> atoms, Vector3 dipole, Vector3 out, Vector3 up) {
    Vector3 axis = dipole.normalised();
    boolean endOn = axis.cross(out).length() < 0.1;
    Vector3 side = (endOn ? axis.cross(up).cross(axis) : axis.cross(out)).normalised();
    if (side.dot(up) < 0) {
      side = side.times(-1);
    }
    Vector3 centre = atoms.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / atoms.size());
    double forwards = reach(atoms, centre, axis);
    double backwards = reach(atoms, centre, axis.times(-1));
    Vector3 middle =
        centre
            .plus(axis.times((forwards - backwards) / 2))
            .plus(side.times(reach(atoms, centre, side) + CLEARANCE));
    double longest = SHORTEST + forwards + backwards;
    Vector3 half =
        axis.times(Math.min(SHORTEST + ANGSTROM_PER_DEBYE * dipole.length(), longest) / 2);
    // Text runs across the screen, so it needs more room beside an upright arrow.
    double gap = LABEL_GAP * (2 - side.dot(up));
    return new DipoleArrow(middle.plus(half), middle.minus(half), middle.plus(side.times(gap)));
  }

  private static double reach(List<Vector3> atoms, Vector3 centre, Vector3 direction) {
    return atoms.stream().mapToDouble(atom -> atom.minus(centre).dot(direction)).max().orElse(0);
  }
}
