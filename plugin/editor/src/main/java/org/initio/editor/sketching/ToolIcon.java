package org.initio.editor.sketching;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import javax.swing.Icon;

/** The picture of a bond or a ring, in its button's ink. It is drawn in a box from -1 to 1. */
record ToolIcon(Tool tool, int size) implements Icon {
  @Override
  public void paintIcon(Component button, Graphics graphics, int x, int y) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(button.getForeground());
    pen.translate(x + getIconWidth() / 2.0, y + size / 2.0);
    pen.scale(0.45 * size, 0.45 * size);
    pen.setStroke(new BasicStroke(0.18f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    if (tool == Tool.WEDGE) {
      pen.fill(path(-1.5, 0, 1.5, -0.55, 1.5, 0.55));
    } else {
      pen.draw(outline());
    }
    pen.dispose();
  }

  private Shape outline() {
    Path2D lines = new Path2D.Double();
    switch (tool) {
      case SINGLE, DOUBLE, TRIPLE -> {
        int order = tool == Tool.SINGLE ? 1 : tool == Tool.DOUBLE ? 2 : 3;
        for (int i = 0; i < order; i++) {
          double y = 0.55 * (i - (order - 1) / 2.0);
          lines.append(new Line2D.Double(-1.5, y, 1.5, y), false);
        }
      }
      case HASH -> {
        for (int i = 1; i <= 6; i++) {
          lines.append(path(0.55 * i - 1.9, -0.11 * i, 0.55 * i - 1.9, 0.11 * i), false);
        }
      }
      case DATIVE -> {
        for (int i = 0; i < 4; i++) {
          lines.append(path(0.85 * i - 1.5, 0, 0.85 * i - 1.05, 0), false);
        }
      }
      case CHAIN -> lines.append(path(-1.6, 0.4, -0.55, -0.4, 0.55, 0.4, 1.6, -0.4), false);
      case BENZENE -> {
        lines.append(ring(6), false);
        lines.append(new Ellipse2D.Double(-0.5, -0.5, 1, 1), false);
      }
      default -> lines.append(ring(Character.digit(tool.label.charAt(0), 10)), false);
    }
    return lines;
  }

  private static Path2D ring(int corners) {
    double[] points = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (i + (corners == 4 ? 0.5 : 0)) / corners;
      points[2 * i] = Math.sin(angle);
      points[2 * i + 1] = -Math.cos(angle);
    }
    Path2D ring = path(points);
    ring.closePath();
    return ring;
  }

  private static Path2D path(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }

  @Override
  public int getIconWidth() {
    return 3 * size / 2;
  }

  @Override
  public int getIconHeight() {
    return size;
  }
}
