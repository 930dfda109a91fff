package org.initio.editor.annotation;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.Consumer;

/**
 * One small thing to paint, in points of the canvas.
 *
 * @param text empty for a line or a ring
 */
public record Sprite(Rectangle2D bounds, String text, Consumer<Graphics2D> painter) {
  /** Takes opaque pixels. */
  public interface Pixels {
    void set(int x, int y, int argb);
  }

  /** Hands over each pixel of the frame that it covers by half or more. */
  public void rasterise(double pixelsPerPoint, Rectangle frame, Pixels pixels) {
    AffineTransform scale = AffineTransform.getScaleInstance(pixelsPerPoint, pixelsPerPoint);
    Rectangle area = scale.createTransformedShape(bounds).getBounds().intersection(frame);
    if (area.isEmpty()) {
      return;
    }
    BufferedImage image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.translate(-area.x, -area.y);
    graphics.transform(scale);
    painter.accept(graphics);
    graphics.dispose();
    int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < colours.length; i++) {
      if (colours[i] >>> 24 >= 128) {
        pixels.set(area.x + i % area.width, area.y + i / area.width, colours[i] | 0xFF000000);
      }
    }
  }
}
