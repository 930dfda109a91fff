package org.initio.engine.atomic;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;

/**
 * An LS term of a configuration.
 *
 * @param root which of a repeated term's levels, from 1 for the lowest
 */
public record Term(Configuration configuration, int multiplicity, int angularMomentum, int root)
    implements AtomicState {
  private static final String LETTERS = "SPDFGHIKLMNOQ";
  private static final Pattern SYMBOL = Pattern.compile("([1-9])([A-Z])(?::([1-9]\\d{0,2}))?");

  /** Reads a symbol such as "4D", or "2D:3" for the third lowest level of a repeated term. */
  public static Term parse(Configuration configuration, String symbol) {
    Matcher parts = SYMBOL.matcher(symbol.strip().toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      throw missing(configuration, "\"" + symbol + "\"");
    }
    int root = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    Term term =
        new Term(
            configuration, Integer.parseInt(parts.group(1)), LETTERS.indexOf(parts.group(2)), root);
    if (root > term.repeats()) {
      throw missing(configuration, symbol.strip());
    }
    return term;
  }

  /** How many terms of the configuration have this L and S. */
  public int repeats() {
    return (int) configuration.terms().stream().filter(this::hasSymmetryOf).count();
  }

  /** Such as "4D" or "2D:3". */
  public String symbol() {
    return multiplicity
        + LETTERS.substring(angularMomentum, angularMomentum + 1)
        + (root > 1 ? ":" + root : "");
  }

  @Override
  public double occupation(Subshell shell) {
    return configuration.occupation(shell);
  }

  @Override
  public String toString() {
    return configuration + " " + symbol();
  }

  boolean hasSymmetryOf(Term other) {
    return multiplicity == other.multiplicity && angularMomentum == other.angularMomentum;
  }

  static BadInputException missing(Configuration configuration, String symbol) {
    Map<String, Integer> repeats = new LinkedHashMap<>();
    configuration.terms().forEach(term -> repeats.put(term.symbol().substring(0, 2), term.root));
    StringJoiner terms = new StringJoiner(", ");
    repeats.forEach(
        (name, count) -> terms.add(count == 1 ? name : name + " (to " + name + ":" + count + ")"));
    return new BadInputException(
        configuration + " has no term " + symbol + ". Its terms are " + terms + ".");
  }
}
