package org.initio.editor.annotation;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.molecule.Vector3;

/**
 * Where a dipole is drawn: beside the molecule as it is seen now, since an arrow through the centre
 * would be hidden in the atoms and bonds of the very axis that it follows. Lengths are in angstrom.
 *
 * @param positiveEnd the crossed tail, as chemists draw it
 * @param side the unit vector from the molecule to the arrow
 * @param value such as "1.85 D"
 */
public record DipoleArrow(Vector3 positiveEnd, Vector3 negativeEnd, Vector3 side, String value) {
  static final double CLEARANCE = 0.6;
  static final double CROSS_ARM = 0.15;
  private static final double TAIL = 0.15;

  /** Leaves a shaft between the cross and the head, whose sizes are fixed. */
  static final double SHORTEST = 1.2;

  private static final double ANGSTROM_PER_DEBYE = 0.6;

  /** A direction cosine below this counts as none. */
  private static final double SLIGHT = 0.3;

  /** The directions out of the screen and up it are unit vectors in the molecule's frame. */
  public static DipoleArrow beside(List<Vector3> atoms, Vector3 dipole, Vector3 out, Vector3 up) {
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
    String value = String.format(Locale.ROOT, "%.2f D", dipole.length());
    return new DipoleArrow(middle.minus(half), middle.plus(half), side, value);
  }

  /** The two ends of the bar across the tail. */
  public List<Vector3> cross() {
    Vector3 centre = along(TAIL / positiveEnd.distance(negativeEnd));
    return List.of(centre.minus(side.times(CROSS_ARM)), centre.plus(side.times(CROSS_ARM)));
  }

  Vector3 middle() {
    return along(0.5);
  }

  /** Points from end to end, one arm of the cross apart or less. */
  Stream<Vector3> points() {
    int steps = (int) Math.ceil(positiveEnd.distance(negativeEnd) / CROSS_ARM);
    return IntStream.rangeClosed(0, steps).mapToObj(step -> along((double) step / steps));
  }

  private Vector3 along(double share) {
    return positiveEnd.plus(negativeEnd.minus(positiveEnd).times(share));
  }

  private static double reach(List<Vector3> atoms, Vector3 centre, Vector3 direction) {
    return atoms.stream().mapToDouble(atom -> atom.minus(centre).dot(direction)).max().orElse(0);
  }
}
