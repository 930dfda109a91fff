package org.initio.plugin.write;

/** Cells of comma-separated values (RFC 4180). */
public final class Csv {
  private Csv() {}

  /** A quoted cell that is {@link #inert}. */
  public static String text(String text) {
    return text.isEmpty() ? "" : '"' + inert(text).replace("\"", "\"\"") + '"';
  }

  /**
   * Text, on one line, that no spreadsheet takes for a formula: an apostrophe goes before a leading
   * sign. So it does after a semicolon, where spreadsheets in many locales start a cell.
   */
  public static String inert(String text) {
    return text.replaceAll("\\p{Cc}", " ")
        .replaceAll("(^|;)(?=[\\s\"]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])", "$1'");
  }
}
