package org.initio.plugin.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table of text, to be laid out for a terminal or a page. */
public final class Grid {
  private final String alignment;
  private final List<List<String>> lines = new ArrayList<>();

  /** The alignment has an l or an r for each column. */
  public Grid(String alignment, String... headings) {
    this.alignment = alignment;
    add(headings);
  }

  public void add(String... cells) {
    lines.add(List.of(cells));
  }

  /** The headings, and then the rows. */
  public List<List<String>> lines() {
    return List.copyOf(lines);
  }

  public boolean isNumeric(int column) {
    return alignment.charAt(column) == 'r';
  }

  /** Indented lines after a blank one, or nothing if there are no rows. */
  public String text() {
    if (lines.size() == 1) {
      return "";
    }
    int[] widths = new int[alignment.length()];
    for (List<String> cells : lines) {
      Arrays.setAll(widths, column -> Math.max(widths[column], cells.get(column).length()));
    }
    StringBuilder text = new StringBuilder("\n");
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = cells.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append("  ").append(isNumeric(column) ? padding + cell : cell + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
