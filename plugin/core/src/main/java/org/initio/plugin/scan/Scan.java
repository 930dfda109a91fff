package org.initio.plugin.scan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.Constraint;

/**
 * What to scan.
 *
 * @param atoms counted from 0: two for a distance, three for an angle, four for a dihedral
 * @param values in angstrom or degrees; an angle beyond 180 has passed through the straight line
 * @param relaxed true to optimise everything else at each value
 */
public record Scan(List<Integer> atoms, List<Double> values, boolean relaxed) {
  private static final int MOST_POINTS = 1000;

  /** Refuses, with a {@link BadInputException}, what no molecule could do. */
  public Scan {
    atoms = List.copyOf(atoms);
    values = List.copyOf(values);
    if (atoms.size() < 2 || atoms.size() > 4) {
      throw new BadInputException(
          "A scan needs two atoms for a distance, three for an angle or four for a dihedral.");
    }
    requireCount(values.size());
    for (double value : values) {
      if (atoms.size() == 3 && !(value > 0 && value < 360)) {
        throw new BadInputException(
            "An angle must stay between 0 and 360 degrees. Narrow the range.");
      }
      holding(atoms, value);
    }
  }

  /** Evenly spaced, with both ends. */
  public static List<Double> points(double from, double to, int count) {
    requireCount(count);
    if (from == to) {
      throw new BadInputException("The scan starts where it ends. Change one end.");
    }
    return IntStream.range(0, count).mapToObj(i -> from + (to - from) * i / (count - 1)).toList();
  }

  /** As far towards the end as whole steps go. The step's sign does not matter. */
  public static List<Double> steps(double from, double to, double step) {
    int count = (int) (Math.abs((to - from) / step) + 1 + 1e-9);
    requireCount(count);
    return points(from, from + Math.copySign(step, to - from) * (count - 1), count);
  }

  private static void requireCount(int count) {
    if (count < 2 || count > MOST_POINTS) {
      throw new BadInputException(
          "A scan has from 2 to " + MOST_POINTS + " points. Change the range or the step.");
    }
  }

  /** "distance", "angle" or "dihedral". */
  public String kind() {
    return List.of("distance", "angle", "dihedral").get(atoms.size() - 2);
  }

  /** "angstrom" or "degree". */
  public String unit() {
    return atoms.size() == 2 ? "angstrom" : "degree";
  }

  /** Such as "angle 2-1-3". */
  public String title() {
    return kind()
        + " "
        + atoms.stream().map(atom -> "" + (atom + 1)).collect(Collectors.joining("-"));
  }

  /** The constraint that holds two to four atoms at a value in angstrom or degrees. */
  static Constraint holding(List<Integer> atoms, double value) {
    int a = atoms.get(0);
    int b = atoms.get(1);
    return switch (atoms.size()) {
      case 2 -> new Constraint.Distance(a, b, OptionalDouble.of(value / Units.ANGSTROM_PER_BOHR));
      case 3 -> new Constraint.Angle(a, b, atoms.get(2), radians(Math.min(value, 360 - value)));
      default ->
          new Constraint.Dihedral(
              a, b, atoms.get(2), atoms.get(3), radians(Math.IEEEremainder(value, 360)));
    };
  }

  private static OptionalDouble radians(double degrees) {
    return OptionalDouble.of(Math.toRadians(degrees));
  }
}
