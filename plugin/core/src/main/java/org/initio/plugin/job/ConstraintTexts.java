package org.initio.plugin.job;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.Constraint;

/**
 * Reads a frozen coordinate: one to four atoms counted from 1, and a value in angstrom or degrees.
 */
final class ConstraintTexts {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,6})|(\\d{1,6}(?:[,-]\\d{1,6}){1,3})(?:=([+-]?\\d*\\.?\\d+))?");

  private ConstraintTexts() {}

  static Constraint parse(String text) {
    Matcher match = FORM.matcher(text.replaceAll("\\s*([,=])\\s*", "$1"));
    if (!match.matches()) {
      throw new BadInputException(
          "\""
              + text
              + "\" is not a coordinate to freeze. Write 3 for an atom, 1,2 for a distance, 1,2,3"
              + " for an angle or 1,2,3,4 for a dihedral; a value may follow, as in 1,2=1.54.");
    }
    if (match.group(1) != null) {
      return new Constraint.Position(Integer.parseInt(match.group(1)) - 1, Optional.empty());
    }
    int[] atoms =
        Stream.of(match.group(2).split("[,-]", -1))
            .mapToInt(n -> Integer.parseInt(n) - 1)
            .toArray();
    double unit = atoms.length == 2 ? 1 / Units.ANGSTROM_PER_BOHR : Math.toRadians(1);
    OptionalDouble value =
        match.group(3) == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Double.parseDouble(match.group(3)) * unit);
    return switch (atoms.length) {
      case 2 -> new Constraint.Distance(atoms[0], atoms[1], value);
      case 3 -> new Constraint.Angle(atoms[0], atoms[1], atoms[2], value);
      default -> new Constraint.Dihedral(atoms[0], atoms[1], atoms[2], atoms[3], value);
    };
  }
}
