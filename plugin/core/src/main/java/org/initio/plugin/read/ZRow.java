package org.initio.plugin.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of a line of a Z-matrix or of Gaussian input, less its comment. */
record ZRow(int line, String text, List<String> fields) {
  /** An atom's options, as in C(Iso=13, Fragment=1), stay with its label. */
  private static final Pattern LABEL_WITH_OPTIONS = Pattern.compile("^[^\\s(]++\\s*+\\([^)]*+\\)");

  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");
  private static final int MOST_FIELDS = 64;

  static ZRow next(Lines file) {
    String line = file.next();
    return of(file.number(), line);
  }

  static ZRow of(int line, String whole) {
    String text = whole.split("!", 2)[0].strip();
    var options = LABEL_WITH_OPTIONS.matcher(text);
    String label = options.find() ? options.group() : "";
    String rest = text.substring(label.length());
    boolean commasSeparate =
        rest.contains(".")
            || LOOSE_COMMA.matcher(rest).find()
            || rest.chars().noneMatch(c -> c == '=' || c == ';' || Character.isWhitespace(c));
    String[] words = rest.split(commasSeparate ? "[\\s;=,]++" : "[\\s;=]++", MOST_FIELDS);
    return new ZRow(
        line,
        text,
        Stream.concat(Stream.of(label), Stream.of(words)).filter(w -> !w.isEmpty()).toList());
  }

  int size() {
    return fields.size();
  }

  /** Empty beyond the end of the line. */
  String field(int index) {
    return index < size() ? fields.get(index) : "";
  }

  /** The pair for the whole molecule may be followed by one for each fragment. */
  boolean isChargeAndMultiplicity() {
    return text.matches("[+-]?\\d{1,3}[\\s,]++[1-9]\\d?(?:[\\s,]++[+-]?\\d{1,3}){0,40}");
  }

  boolean isVariablesHeading() {
    return text.matches("(?i)(variables|constants)\\s*+:?");
  }
}
