package org.initio.engine.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;

/** A cursor over the words of a basis-set text, whose refusals name the line. */
final class BasisLines {
  static final String SHELL_LETTERS = "SPDFG";
  private static final int LONGEST_QUOTE = 40;

  /** A line with words, and the comments since the one before it. */
  record Line(int number, List<String> words, String comments) {
    /** In upper case; empty beyond the end of the line. */
    String keyword(int index) {
      return index < words.size() ? words.get(index).toUpperCase(Locale.ROOT) : "";
    }

    boolean numeric() {
      String first = words.get(0);
      char lead = first.charAt(first.length() > 1 && first.charAt(0) == '-' ? 1 : 0);
      return Character.isDigit(lead) || lead == '.' || lead == '+';
    }
  }

  private final String source;
  private final List<Line> lines = new ArrayList<>();
  private int position;

  BasisLines(String source, String text) {
    this.source = source;
    StringBuilder comments = new StringBuilder();
    int number = 0;
    for (String line : text.replace('\uFEFF', ' ').lines().toList()) {
      number++;
      int end = 0;
      while (end < line.length() && line.charAt(end) != '#' && line.charAt(end) != '!') {
        end++;
      }
      List<String> words = new ArrayList<>();
      var tokens = new StringTokenizer(line.substring(0, end), " \t\f\u00A0");
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
      if (words.isEmpty()) {
        comments.append(line).append('\n');
      } else {
        lines.add(new Line(number, words, comments.toString()));
        comments.setLength(0);
      }
    }
  }

  boolean hasNext() {
    return position < lines.size();
  }

  Line peek() {
    return lines.get(position);
  }

  Line next() {
    return lines.get(position++);
  }

  BadInputException refusal(Line line, String cause) {
    return new BadInputException("Basis set " + source + ", line " + line.number() + ": " + cause);
  }

  static String quoted(String word) {
    return "\""
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "\"";
  }

  Element element(Line line, String symbol) {
    Optional<Element> element = Element.ofSymbol(symbol);
    if (element.isEmpty()) {
      throw refusal(
          line,
          quoted(symbol)
              + " is not the symbol of an element from H to Rn. Correct or remove that entry.");
    }
    return element.get();
  }

  /** Accepts Fortran exponents, as in 0.18D+02. */
  double number(Line line, int index) {
    String word = line.words().get(index);
    double value;
    try {
      value = Double.parseDouble(word.replace('D', 'E').replace('d', 'E'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value) || Character.isLetter(word.charAt(word.length() - 1))) {
      throw refusal(line, quoted(word) + " is not a number. Correct it.");
    }
    return value;
  }

  /** Reads the rows of numbers under a header: an exponent, then a coefficient for each column. */
  ShellDefinition shell(Line header, String type, double exponentFactor) {
    List<Integer> momenta = angularMomenta(header, type);
    if (!hasNext() || !peek().numeric()) {
      throw refusal(header, "the shell has no exponents. Add its rows or remove it.");
    }
    int columns = momenta.size() > 1 ? momenta.size() : Math.max(1, peek().words().size() - 1);
    List<Double> exponents = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    while (hasNext() && peek().numeric()) {
      Line line = next();
      double[] row = row(line, columns);
      exponents.add(row[0] * exponentFactor);
      rows.add(row);
    }
    List<Contraction> contractions = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      List<Double> coefficients = new ArrayList<>();
      boolean vanishes = true;
      for (double[] row : rows) {
        coefficients.add(row[column + 1]);
        vanishes &= row[column + 1] == 0;
      }
      if (vanishes) {
        throw refusal(header, "all coefficients of a contraction are zero. Correct or remove it.");
      }
      contractions.add(new Contraction(momenta.get(column % momenta.size()), coefficients));
    }
    return new ShellDefinition(exponents, contractions);
  }

  private double[] row(Line line, int columns) {
    double[] row = new double[line.words().size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = number(line, i);
    }
    if (row.length != columns + 1) {
      throw refusal(
          line,
          "a row of this shell needs "
              + (columns + 1)
              + " numbers (an exponent, then coefficients), not "
              + row.length
              + ". Correct it.");
    }
    if (row[0] <= 0) {
      throw refusal(line, "an exponent must be greater than zero. Correct it.");
    }
    return row;
  }

  private List<Integer> angularMomenta(Line header, String type) {
    if (type.equals("SP") || type.equals("L")) {
      return List.of(0, 1);
    }
    if (type.equals("SPD")) {
      return List.of(0, 1, 2);
    }
    if (type.length() != 1 || !SHELL_LETTERS.contains(type)) {
      throw refusal(
          header,
          quoted(type) + " is not a supported type of shell. Use S, SP, SPD, P, D, F or G.");
    }
    return List.of(SHELL_LETTERS.indexOf(type));
  }
}
