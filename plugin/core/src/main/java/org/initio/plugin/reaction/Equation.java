package org.initio.plugin.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.write.Columns;

/** A chemical equation as text, before anything is known of its molecules. */
public record Equation(List<Term> terms) {
  private static final Pattern ARROW = Pattern.compile("<?-+>|<?=+>|[\u2192\u21cc]|\\s=\\s");
  private static final Pattern SPACED_PLUS = Pattern.compile("\\s\\+\\s");

  /** Not the charge of KrH+ or of [Fe+2]. */
  private static final Pattern TIGHT_PLUS = Pattern.compile("\\+(?=\\s*[\\w\\[])(?![^\\[]*])");

  private static final Pattern COUNTED =
      Pattern.compile("(\\d{1,4}(?:\\.\\d{1,9})?)(?:/([1-9]\\d{0,3}))?(?:\\s++|(?=\\D))(.+)");

  /** The number that starts 2-butanol, 1,3-butadiene or 1H-indole is no count. */
  private static final Pattern LOCANT = Pattern.compile("\\d++(?:'*+[,-]|H-\\p{Alnum})");

  private static final int LONGEST = 5000;

  /** The count is negative for a reactant. */
  public record Term(double count, String molecule) {}

  public Equation {
    terms = List.copyOf(terms);
  }

  /** Reads an equation in which no molecule starts with a digit or has a plus sign inside. */
  public static Equation parse(String text) {
    return parse(text, molecule -> false);
  }

  /**
   * Reads "A + 3/2 B -> 2C".
   *
   * @param isWhole knows a molecule, such as the file 2-butanol.xyz, that must not be taken apart
   * @throws BadInputException if the text has not that form
   */
  public static Equation parse(String text, Predicate<String> isWhole) {
    String[] sides = text.length() > LONGEST ? new String[0] : ARROW.split(text, -1);
    if (sides.length != 2) {
      throw new BadInputException(
          "An equation needs one arrow between its two sides. Write it in quotes, as in"
              + " \"GeH3Br + H2 -> GeH4 + HBr\".");
    }
    List<Term> terms = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int sign = 2 * side - 1;
      for (String part : SPACED_PLUS.split(sides[side], -1)) {
        boolean whole = isWhole.test(term(part, sign, isWhole).molecule());
        for (String piece : whole ? new String[] {part} : TIGHT_PLUS.split(part, -1)) {
          terms.add(term(piece, sign, isWhole));
        }
      }
    }
    return new Equation(terms);
  }

  private static Term term(String piece, int sign, Predicate<String> isWhole) {
    String text = piece.strip();
    if (text.isEmpty() || text.endsWith(" +")) {
      throw new BadInputException(
          "The equation lacks a species beside its arrow or a plus sign. Add it.");
    }
    Matcher counted = COUNTED.matcher(text);
    if (!counted.matches() || isWhole.test(text) || LOCANT.matcher(text).lookingAt()) {
      return new Term(sign, text);
    }
    double divisor = counted.group(2) == null ? 1 : Double.parseDouble(counted.group(2));
    double count = Double.parseDouble(counted.group(1)) / divisor;
    if (count == 0) {
      throw new BadInputException("The count of \"" + text + "\" is zero. Leave the species out.");
    }
    return new Term(sign * count, counted.group(3));
  }

  @Override
  public String toString() {
    StringJoiner left = new StringJoiner(" + ");
    StringJoiner right = new StringJoiner(" + ");
    for (Term term : terms) {
      double count = Math.abs(term.count());
      (term.count() < 0 ? left : right)
          .add((count == 1 ? "" : Columns.brief(count) + " ") + term.molecule());
    }
    return left + " -> " + right;
  }
}
