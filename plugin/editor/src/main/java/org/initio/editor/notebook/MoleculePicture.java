package org.initio.editor.notebook;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Wording;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.builder.PrincipalAxes;
import org.initio.plugin.structure.PeriodicTable;

/**
 * A ball-and-stick picture on a clear ground, as the bytes of a PNG image. It needs no canvas, so
 * any entry can be drawn on any thread.
 */
final class MoleculePicture {
  private static final int THUMBNAIL_PIXELS = 96;

  /** In radians, from the flattest view, in which one atom often hides another. */
  private static final double TILT = 0.35;

  /** In angstrom, as are all lengths here. */
  private static final double STICK_WIDTH = 0.13;

  /** So that a small molecule is not blown up to fill a figure. */
  private static final double LEAST_FIGURE_WIDTH = 5;

  private static final Color OUTLINE = new Color(0x404040);
  private static final Color STICK = new Color(0xB4B4B4);

  private record Shape(double depth, Consumer<Graphics2D> painter) {}

  private final Drawing drawing;
  private final List<Vector3> centres;
  private final List<Element> elements;

  private MoleculePicture(Drawing drawing) {
    this.drawing = drawing;
    centres = PrincipalAxes.align(drawing.positions()).stream().map(MoleculePicture::tilt).toList();
    elements =
        drawing.atoms().stream()
            .map(atom -> Element.ofAtomicNumber(atom.atomicNumber()).orElseThrow())
            .toList();
  }

  static byte[] thumbnail(Drawing drawing) {
    return new MoleculePicture(drawing).png(THUMBNAIL_PIXELS, THUMBNAIL_PIXELS, 2, false);
  }

  /** With each atom's symbol and number, as the tables name them. */
  static byte[] figure(Drawing drawing, int width, int height) {
    return new MoleculePicture(drawing).png(width, height, LEAST_FIGURE_WIDTH, true);
  }

  /** Two proper rotations, so handedness is kept. */
  private static Vector3 tilt(Vector3 at) {
    double cos = Math.cos(TILT);
    double sin = Math.sin(TILT);
    double z = at.y() * sin + at.z() * cos;
    return new Vector3(at.x() * cos + z * sin, at.y() * cos - at.z() * sin, z * cos - at.x() * sin);
  }

  private byte[] png(int width, int height, double leastWidth, boolean labelled) {
    Rectangle2D box = disc(0).getBounds2D();
    IntStream.range(0, centres.size()).forEach(atom -> box.add(disc(atom).getBounds2D()));
    double scale =
        0.94 * Math.min(width / Math.max(leastWidth, box.getWidth()), height / box.getHeight());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.translate(width / 2.0, height / 2.0);
    g.scale(scale, scale);
    g.translate(-box.getCenterX(), -box.getCenterY());
    Stream.concat(
            drawing.bonds().stream().map(this::stick),
            IntStream.range(0, centres.size()).mapToObj(atom -> ball(atom, labelled)))
        .sorted(Comparator.comparingDouble(Shape::depth))
        .forEach(shape -> shape.painter.accept(g));
    g.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's usual stream keeps a temporary file, which a full disk would refuse.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private double radius(int atom) {
    return 0.17 + 0.22 * elements.get(atom).covalentRadius() * Units.ANGSTROM_PER_BOHR;
  }

  /** An image's y points down, and the viewer is at positive z. */
  private Ellipse2D disc(int atom) {
    Vector3 at = centres.get(atom);
    double radius = radius(atom);
    return new Ellipse2D.Double(at.x() - radius, -at.y() - radius, 2 * radius, 2 * radius);
  }

  private Shape ball(int atom, boolean labelled) {
    Ellipse2D disc = disc(atom);
    float radius = (float) radius(atom);
    Point2D light =
        new Point2D.Double(disc.getCenterX() - radius / 3, disc.getCenterY() - radius / 3);
    Color[] shades = {Color.WHITE, colour(elements.get(atom))};
    return new Shape(
        centres.get(atom).z(),
        g -> {
          g.setPaint(new RadialGradientPaint(light, radius, new float[] {0, 0.8f}, shades));
          g.fill(disc);
          g.setColor(OUTLINE);
          g.setStroke(new BasicStroke(0.025f));
          g.draw(disc);
          if (labelled) {
            label(g, Wording.atoms(drawing, List.of(atom)), disc);
          }
        });
  }

  /** Laid out at a usual font size and then shrunk, since a font's metrics are whole pixels. */
  private static void label(Graphics2D outer, String text, Ellipse2D disc) {
    Graphics2D g = (Graphics2D) outer.create();
    g.translate(disc.getCenterX(), disc.getCenterY());
    g.scale(0.01, 0.01);
    g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 21));
    g.setColor(Color.BLACK);
    FontMetrics font = g.getFontMetrics();
    g.drawString(text, -font.stringWidth(text) / 2f, 0.38f * font.getAscent());
    g.dispose();
  }

  /** It runs between the surfaces of its balls, so it covers the far one and not the near one. */
  private Shape stick(Drawing.DrawnBond bond) {
    Vector3 first = centres.get(bond.first());
    Vector3 second = centres.get(bond.second());
    Vector3 along = second.minus(first).normalised();
    Vector3 from = first.plus(along.times(0.9 * radius(bond.first())));
    Vector3 to = second.minus(along.times(0.9 * radius(bond.second())));
    double across = Math.atan2(along.y(), along.x()) + Math.PI / 2;
    int lines = Math.max(1, Math.min(3, bond.order()));
    float width = (float) (lines == 1 ? STICK_WIDTH : 0.7 * STICK_WIDTH);
    return new Shape(
        (first.z() + second.z()) / 2,
        g -> {
          for (int line = 0; line < lines; line++) {
            double shift = (line - (lines - 1) / 2.0) * 1.7 * width;
            double x = shift * Math.cos(across);
            double y = shift * Math.sin(across);
            Line2D path = new Line2D.Double(from.x() + x, -from.y() - y, to.x() + x, -to.y() - y);
            stroke(g, path, OUTLINE, width);
            stroke(g, path, STICK, width - 0.04f);
          }
        });
  }

  private static void stroke(Graphics2D g, Line2D path, Color colour, float width) {
    g.setColor(colour);
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(path);
  }

  /** The customary hues, pale enough for black labels. */
  private static Color colour(Element element) {
    return new Color(
        switch (element) {
          case H -> 0xF0F0F0;
          case C -> 0x9A9A9A;
          case N -> 0x6F8CFF;
          case O -> 0xFF5A4F;
          case F -> 0xA8E870;
          case CL -> 0x4FD84F;
          case BR -> 0xC8604A;
          case I -> 0xB868C8;
          case S -> 0xF5E23C;
          case P -> 0xFF9C30;
          case B -> 0xFFB5B5;
          default -> PeriodicTable.isMetal(element) ? 0x9DB8D0 : 0xE0BC90;
        });
  }
}
