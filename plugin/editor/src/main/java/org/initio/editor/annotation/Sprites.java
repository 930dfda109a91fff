package org.initio.editor.annotation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.ColourScale;

/** The look of each kind of annotation. */
final class Sprites {
  static final Font LABEL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font LARGE_LABEL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font CAPTION_FONT = new Font(Font.SANS_SERIF, Font.BOLD, 13);
  static final Dimension SCALE_SIZE = new Dimension(200, 46);

  /** With fractional widths, a text takes the same room at every magnification. */
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  private static final Color HIGHLIGHT = new Color(0x00C4E0);
  private static final Color OUTLINE = new Color(0x707070);
  private static final int MARGIN = 3;
  private static final int SCALE_MARGIN = 18;

  private Sprites() {}

  static Dimension size(String text, Font font) {
    double widest = text.lines().mapToDouble(line -> width(line, font)).max().orElse(0);
    return new Dimension(
        (int) Math.ceil(widest) + 2 * MARGIN, (int) text.lines().count() * pitch(font) + 3);
  }

  static Sprite chip(Chip chip, Font font, Rectangle2D box) {
    return new Sprite(
        box,
        chip.text(),
        graphics -> {
          fillOutlined(graphics, box, chip.colour());
          write(graphics, chip, font, box);
        });
  }

  /** Text on a patch of the background. */
  static Sprite plain(String text, int background, Rectangle2D box) {
    return new Sprite(
        box,
        text,
        graphics -> {
          graphics.setColor(new Color(background));
          graphics.fill(box);
          write(graphics, new Chip(text, background), CAPTION_FONT, box);
        });
  }

  /** A bar from red through white to blue, under its title and over its ticks. */
  static Sprite scale(ColourScale scale, int ground, Rectangle2D box) {
    Rectangle2D bar =
        new Rectangle2D.Double(
            box.getX() + SCALE_MARGIN, box.getY() + 17, box.getWidth() - 2 * SCALE_MARGIN, 11);
    return new Sprite(
        box,
        scale.title(),
        graphics -> {
          fillOutlined(graphics, box, ground);
          graphics.setPaint(
              new LinearGradientPaint(
                  (float) bar.getMinX(),
                  0,
                  (float) bar.getMaxX(),
                  0,
                  new float[] {0, 0.5f, 1},
                  new Color[] {Color.RED, Color.WHITE, Color.BLUE}));
          graphics.fill(bar);
          graphics.setColor(inkOn(ground));
          centre(graphics, scale.title(), LABEL_FONT, box.getCenterX(), box.getY() + 13);
          List<String> ticks = scale.ticks();
          for (int i = 0; i < ticks.size(); i++) {
            double x = bar.getX() + (bar.getWidth() - 1) * i / (ticks.size() - 1);
            graphics.fill(new Rectangle2D.Double(Math.rint(x), bar.getMaxY(), 1, 3));
            centre(graphics, ticks.get(i), LABEL_FONT, x, box.getMaxY() - 4);
          }
        });
  }

  /** From a dot on the labelled point to its label; dashed if an atom hides that point. */
  static Sprite leader(Line2D line, boolean hidden, int background) {
    float[] dashes = hidden ? new float[] {3, 3} : new float[] {1, 0};
    BasicStroke stroke =
        new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0);
    Shape dot = new Ellipse2D.Double(line.getX1() - 2, line.getY1() - 2, 4, 4);
    return new Sprite(
        around(line),
        "",
        graphics -> {
          // The casing shows the line against an atom of its own colour.
          graphics.setColor(new Color(background));
          graphics.setStroke(new BasicStroke(2.8f));
          graphics.draw(line);
          graphics.draw(dot);
          graphics.setColor(inkOn(background));
          graphics.setStroke(stroke);
          graphics.draw(line);
          graphics.fill(dot);
        });
  }

  static Sprite highlight(Shape outline) {
    return new Sprite(
        around(outline),
        "",
        graphics -> {
          graphics.setColor(HIGHLIGHT);
          graphics.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
          graphics.draw(outline);
        });
  }

  private static Rectangle2D around(Shape shape) {
    Rectangle2D box = shape.getBounds2D();
    return new Rectangle2D.Double(
        box.getX() - 4, box.getY() - 4, box.getWidth() + 8, box.getHeight() + 8);
  }

  private static void fillOutlined(Graphics2D graphics, Rectangle2D box, int colour) {
    graphics.setColor(OUTLINE);
    graphics.fill(box);
    graphics.setColor(new Color(colour));
    graphics.fill(
        new Rectangle2D.Double(
            box.getX() + 0.7, box.getY() + 0.7, box.getWidth() - 1.4, box.getHeight() - 1.4));
  }

  private static void write(Graphics2D graphics, Chip chip, Font font, Rectangle2D box) {
    graphics.setColor(inkOn(chip.colour()));
    double baseline = box.getY() - 1;
    for (String line : chip.text().lines().toList()) {
      baseline += pitch(font);
      centre(graphics, line, font, box.getCenterX(), baseline);
    }
  }

  private static void centre(Graphics2D graphics, String text, Font font, double x, double y) {
    graphics.drawGlyphVector(
        font.createGlyphVector(METRICS, text), (float) (x - width(text, font) / 2), (float) y);
  }

  private static double width(String line, Font font) {
    return font.getStringBounds(line, METRICS).getWidth();
  }

  private static int pitch(Font font) {
    return font.getSize() + 2;
  }

  /** Black or white, whichever can be read on this colour. */
  private static Color inkOn(int rgb) {
    Color ground = new Color(rgb);
    return 0.299 * ground.getRed() + 0.587 * ground.getGreen() + 0.114 * ground.getBlue() < 128
        ? Color.WHITE
        : Color.BLACK;
  }
}
