package org.initio.plugin.write;

/** Cells of comma-separated values (RFC 4180). */
public final class Csv {
  private Csv() {}

  /**
   * A cell, on one line, that no spreadsheet takes for a formula: an apostrophe goes before a
   * leading sign. So it does after a semicolon, where spreadsheets in many locales start a cell.
   */
  public static String text(String text) {
    String inert =
        text.replaceAll("\\p{Cc}", " ")
            .replaceAll("(^|;)(?=[\\s\"]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])", "$1'");
    return inert.isEmpty() ? "" : '"' + inert.replace("\"", "\"\"") + '"';
  }
}
