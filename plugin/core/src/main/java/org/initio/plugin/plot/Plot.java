package org.initio.plugin.plot;

import java.util.List;

/** Series of points on two linear axes. A series keeps its colour by its place in the list. */
public record Plot(String title, String xLabel, String yLabel, Kind kind, List<Series> series) {
  /** How the points are drawn. */
  public enum Kind {
    /** Each series is a line through its points, in order. */
    CURVES,
    /** The same without dots, for smooth functions. */
    LINES,
    /** A curve and then dots on its peaks, over a horizontal axis that runs from high to low. */
    SPECTRUM,
    /** Dots on equal axes, with the diagonal. Later series are smaller, so that none is hidden. */
    PARITY
  }

  /** The tip is what a pointer resting on the point shows. */
  public record Point(double x, double y, String tip) {}

  /** Named in the legend, unless it has no points. */
  public record Series(String name, List<Point> points) {
    public Series {
      points = List.copyOf(points);
    }
  }

  public Plot {
    series = List.copyOf(series);
  }

  /** An SVG image of this many pixels, which may stand in a file or in an HTML page. */
  public String svg(int width, int height) {
    return new SvgDrawing(this, width, height).draw();
  }
}
