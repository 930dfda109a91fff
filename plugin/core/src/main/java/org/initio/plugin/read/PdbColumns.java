package org.initio.plugin.read;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts an atom's record back in its columns, after tabs or an editor have moved its fields. */
final class PdbColumns {
  private static final int END_OF_Z = 54;
  private static final String NUMBER = "([+-]?\\d*+[.,]\\d++(?:[eEdD][+-]?\\d++)?)";

  /** Without the element at its end, the name's column would be needed to tell CA from Ca. */
  private static final Pattern FIELDS =
      Pattern.compile(
          "(?i)(?:ATOM|HETATM)\\s*+(\\d{1,5})\\s++(\\S{1,4})\\s++(\\w{1,3})\\s++(?:([a-z])\\s*+)?(\\d{1,4})"
              + ("(?:\\s++|(?=-))" + NUMBER).repeat(3)
              + "(?:\\s++\\d++[.,]\\d++(?:[eEdD][+-]?\\d++)?){0,2}\\s++([a-z]{1,2})\\s*+(\\d[+-])?\\s*+");

  /** A record in its columns, whose coordinates keep all their digits. */
  record Atom(String record, List<String> coordinates) {}

  private PdbColumns() {}

  static Atom read(String line, Lines file) {
    if (isAligned(line)) {
      return new Atom(
          line,
          Stream.of(31, 39, 47)
              .map(column -> PdbReader.columns(line, column, column + 7))
              .toList());
    }
    Matcher fields = FIELDS.matcher(line);
    if (!fields.matches()) {
      throw file.refusal(
          "the record is cut off or out of its columns. PDB needs x, y and z in columns 31 to 54,"
              + " each with three decimals.");
    }
    return new Atom(
        String.format(
            Locale.ROOT,
            "HETATM%5s %-4s %3s %1s%4s%50s%2s%2s",
            fields.group(1),
            fields.group(2),
            fields.group(3),
            Objects.toString(fields.group(4), ""),
            fields.group(5),
            "",
            fields.group(9),
            Objects.toString(fields.group(10), "")),
        List.of(fields.group(6), fields.group(7), fields.group(8)));
  }

  /** A record shifted sideways would still parse, with digits or signs lost to its neighbours. */
  private static boolean isAligned(String line) {
    return line.length() >= END_OF_Z
        && line.substring(0, END_OF_Z).indexOf('\t') < 0
        && Stream.of(34, 42, 50).allMatch(index -> ".,".indexOf(line.charAt(index)) >= 0);
  }
}
