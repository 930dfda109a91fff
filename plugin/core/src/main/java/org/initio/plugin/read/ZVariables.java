package org.initio.plugin.read;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The named numbers of a Z-matrix. Letter case does not count. */
final class ZVariables {
  private static final int MOST = 10 * Lines.MOST_ATOMS_IN_MOLECULE;
  private static final double LARGEST = 1e6;

  private final Lines file;
  private final Map<String, ZRow> definitions = new HashMap<>();
  private final Map<String, ZRow> contradictions = new HashMap<>();

  ZVariables(Lines file) {
    this.file = file;
  }

  /** A name and a number, which Gaussian's flags for scanning or freezing may follow. */
  static boolean isDefinition(ZRow row) {
    return row.size() >= 2
        && Character.isLetter(row.field(0).charAt(0))
        && Numbers.decimal(row.field(1)).isPresent();
  }

  void define(ZRow row) {
    String name = row.field(0).toUpperCase(Locale.ROOT);
    ZRow earlier = definitions.putIfAbsent(name, row);
    if (earlier != null && !earlier.field(1).equals(row.field(1))) {
      contradictions.putIfAbsent(name, row);
    }
    if (definitions.size() > MOST) {
      throw file.refusal(row.line(), "there are more than the limit of " + MOST + " variables.");
    }
  }

  /** A number, or a variable with or without a sign. */
  double value(ZRow row, int index) {
    String word = row.field(index);
    OptionalDouble number = Numbers.decimal(word);
    double value = number.isPresent() ? number.getAsDouble() : variable(word, row);
    if (!(Math.abs(value) <= LARGEST)) {
      throw file.refusal(row.line(), Lines.quote(word) + " is too large. Correct it.");
    }
    return value;
  }

  private double variable(String word, ZRow row) {
    String name = word.replaceFirst("^[+-]", "").toUpperCase(Locale.ROOT);
    ZRow definition = definitions.get(name);
    if (definition == null) {
      throw file.refusal(
          row.line(),
          Lines.quote(word)
              + " is neither a number nor a variable that has a value. Define it below the atoms,"
              + " as in r=1.09.");
    }
    ZRow contradiction = contradictions.get(name);
    if (contradiction != null) {
      throw file.refusal(
          contradiction.line(), Lines.quote(name) + " has another value already. Keep only one.");
    }
    return (word.startsWith("-") ? -1 : 1) * Numbers.decimal(definition.field(1)).orElseThrow();
  }
}
