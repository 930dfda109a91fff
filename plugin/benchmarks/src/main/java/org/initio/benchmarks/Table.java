package org.initio.benchmarks;

import java.util.Collections;
import java.util.Locale;
import org.initio.plugin.write.Columns;

/** Prints Markdown tables, each row as soon as it is measured. */
final class Table {
  private Table() {}

  /** The headings are written as in Markdown, with a bar between them. */
  static void start(String title, String headings) {
    System.out.println("\n### " + title + "\n");
    row(headings);
    row(Collections.nCopies(headings.split("\\|", -1).length, "---").toArray(String[]::new));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** A dash for what was not measured. */
  static String number(double value, int decimals) {
    return Double.isNaN(value) ? "-" : Columns.fixed(value, decimals);
  }

  static String small(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.0e", value);
  }

  static String atLeast(double value, double target) {
    return judged(value, 2, value < target, "at least " + plain(target));
  }

  static String atMost(double value, int decimals, double target) {
    return judged(value, decimals, value > target, "at most " + plain(target));
  }

  private static String judged(double value, int decimals, boolean missed, String target) {
    return Double.isNaN(value)
        ? "-"
        : number(value, decimals) + (missed ? " (MISSED: " : " (met: ") + target + ")";
  }

  private static String plain(double target) {
    return Columns.fixed(target, target == Math.rint(target) ? 0 : 1);
  }
}
