package org.initio.plugin.read;

import java.util.List;
import java.util.Locale;
import javax.vecmath.Point3d;

/** One row of a MOL2 file's atoms. Its type is SYBYL's, such as C.ar, or a force field's. */
record Mol2Atom(
    String id, String name, Point3d point, String type, double partialCharge, int line) {
  private static final int TYPE = 5;
  private static final int CHARGE = 8;
  private static final double LARGEST_CHARGE = 100;

  static Mol2Atom of(List<String> words, Lines file) {
    if (words.size() <= TYPE) {
      throw file.refusal("an atom needs a number, a name, x, y, z and a type. Restore the line.");
    }
    double charge =
        words.size() > CHARGE ? Numbers.decimal(words.get(CHARGE)).orElse(Double.NaN) : 0;
    if (!(Math.abs(charge) < LARGEST_CHARGE)) {
      throw file.refusal(Lines.quote(words.get(CHARGE)) + " is not a charge. Correct it.");
    }
    Point3d point = Numbers.point(words, 2, file, file.number());
    return new Mol2Atom(words.get(0), words.get(1), point, words.get(TYPE), charge, file.number());
  }

  boolean is(String... types) {
    return List.of(types).stream().anyMatch(type::equalsIgnoreCase);
  }

  boolean isLonePair() {
    return is("LP");
  }

  /** The type "ca" is calcium only if the atom's name says so too. */
  boolean hasForceFieldType() {
    String capitals = type.toUpperCase(Locale.ROOT);
    boolean namedOtherwise =
        PdbElements.POSITION_NAMES.contains(capitals)
            && !type.matches("[A-Z][a-z]")
            && name.matches("(?i)" + type.charAt(0) + "\\d*");
    return !type.contains(".")
        && !isLonePair()
        && (Nuclide.ofSymbol(type).isEmpty() || namedOtherwise);
  }

  /** Among a force field's types, such as Amber's, "ca" is a carbon and "os" an oxygen. */
  String symbol(boolean amongForceFieldTypes) {
    String letters = type.replaceFirst("^([A-Za-z]*+).*", "$1");
    if (!amongForceFieldTypes
        || type.contains(".")
        || letters.isEmpty()
        || letters.matches("[A-Z][a-z]+|(?i:cl|br|du)")) {
      return letters.isEmpty() ? type : letters;
    }
    String capitals = letters.toUpperCase(Locale.ROOT);
    boolean namedAsElement =
        name.toUpperCase(Locale.ROOT).startsWith(capitals)
            && Nuclide.ofSymbol(letters).isPresent()
            && !PdbElements.POSITION_NAMES.contains(capitals);
    return namedAsElement || "CHNOPS".indexOf(capitals.charAt(0)) < 0
        ? letters
        : letters.substring(0, 1);
  }
}
