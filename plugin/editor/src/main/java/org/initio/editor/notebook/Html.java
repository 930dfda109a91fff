package org.initio.editor.notebook;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.initio.editor.host.Drawing;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.write.Grid;
import org.initio.plugin.write.Markup;

/** A piece of an HTML page. Every text and cell is escaped here, and tags are fixed words. */
final class Html {
  private static final int PLOT_WIDTH = 720;
  private static final int PLOT_HEIGHT = 320;

  /** Pixels of a picture for each one of the layout, which makes it sharp in print. */
  private static final int PICTURE_SCALE = 2;

  private final StringBuilder page = new StringBuilder();

  /** The tag may have attributes. */
  Html element(String tag, String text) {
    page.append('<').append(tag).append('>').append(Markup.escape(text));
    return close(tag);
  }

  Html within(String tag, Runnable content) {
    page.append('<').append(tag).append(">\n");
    content.run();
    return close(tag);
  }

  /** Nothing, if there are no items. */
  Html list(String tag, List<String> items) {
    return items.isEmpty() ? this : within(tag, () -> items.forEach(it -> element("li", it)));
  }

  /** Nothing, if there are no rows. */
  Html table(Grid table) {
    List<List<String>> lines = table.lines();
    if (lines.size() < 2) {
      return this;
    }
    return within(
        "table",
        () -> {
          within("thead", () -> row("th", lines.get(0), table));
          lines.stream().skip(1).forEach(cells -> row("td", cells, table));
        });
  }

  Html plot(Plot plot) {
    return within("figure", () -> page.append(plot.svg(PLOT_WIDTH, PLOT_HEIGHT)));
  }

  Html picture(Drawing drawing, String caption, int width) {
    int height = 3 * width / 4;
    byte[] png = MoleculePicture.figure(drawing, PICTURE_SCALE * width, PICTURE_SCALE * height);
    return within(
        "figure",
        () -> {
          page.append("<img alt=\"Ball-and-stick model\" width=\"" + width)
              .append("\" src=\"data:image/png;base64,")
              .append(Base64.getEncoder().encodeToString(png))
              .append("\">\n");
          element("figcaption", caption);
        });
  }

  byte[] bytes() {
    return page.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void row(String tag, List<String> cells, Grid table) {
    page.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      element(table.isNumeric(column) ? tag + " class=\"number\"" : tag, cells.get(column));
    }
    page.append("</tr>\n");
  }

  private Html close(String tag) {
    page.append("</").append(tag.split(" ", 2)[0]).append(">\n");
    return this;
  }
}
