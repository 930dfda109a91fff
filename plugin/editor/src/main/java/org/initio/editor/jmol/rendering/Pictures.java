package org.initio.editor.jmol.rendering;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.initio.engine.context.BadInputException;
import org.jmol.viewer.Viewer;

/** Renders the present view off the screen, and leaves Jmol's settings as they were. */
public final class Pictures {
  private static final int WHITE = 0xFFFFFF;
  private static final int BLACK = 0;
  private static final int FASTEST_COMPRESSION = 1;

  /** Antialiasing makes four pixels of each, with two colours and two depths for every one. */
  private static final int BYTES_PER_SMOOTH_PIXEL = 64;

  /** Below this, of 255, an opacity is Jmol's rounding. */
  private static final int FAINTEST = 8;

  private Pictures() {}

  /** In the proportions of the canvas, without Jmol's logo. */
  public static BufferedImage take(Viewer viewer, int longSide, boolean clear) {
    double scale = (double) longSide / Math.max(viewer.getScreenWidth(), viewer.getScreenHeight());
    int width = (int) Math.max(1, Math.round(scale * viewer.getScreenWidth()));
    int height = (int) Math.max(1, Math.round(scale * viewer.getScreenHeight()));
    int background = viewer.getBackgroundArgb();
    boolean logo = viewer.frankOn;
    boolean smooth = Boolean.TRUE.equals(viewer.getP("antialiasImages"));
    try {
      viewer.frankOn = false;
      viewer.setBooleanProperty(
          "antialiasImages", 2L * BYTES_PER_SMOOTH_PIXEL * width * height < freeBytes());
      BufferedImage onWhite = render(viewer, WHITE, width, height);
      return clear ? matte(onWhite, render(viewer, BLACK, width, height)) : onWhite;
    } finally {
      viewer.frankOn = logo;
      viewer.setBooleanProperty("antialiasImages", smooth);
      setBackground(viewer, background);
    }
  }

  /**
   * Recovers each pixel's opacity a and colour c from W = ac + (1 - a) on white and B = ac on black
   * (Smith and Blinn, 1996). Jmol's own clear images drop one colour, which leaves a fringe and
   * makes translucent surfaces opaque.
   */
  static BufferedImage matte(BufferedImage onWhite, BufferedImage onBlack) {
    BufferedImage clear =
        new BufferedImage(onWhite.getWidth(), onWhite.getHeight(), BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < clear.getHeight(); y++) {
      for (int x = 0; x < clear.getWidth(); x++) {
        clear.setRGB(x, y, matte(onWhite.getRGB(x, y), onBlack.getRGB(x, y)));
      }
    }
    return clear;
  }

  private static int matte(int onWhite, int onBlack) {
    int through = Math.max(0, (onWhite >> 8 & 0xFF) - (onBlack >> 8 & 0xFF));
    int opacity = 255 - through;
    if (opacity < FAINTEST) {
      return WHITE;
    }
    int argb = opacity << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      int channel = Math.max(0, (onWhite >> shift & 0xFF) - through) * 255 / opacity;
      argb |= channel << shift;
    }
    return argb;
  }

  private static BufferedImage render(Viewer viewer, int background, int width, int height) {
    setBackground(viewer, background);
    String[] error = new String[1];
    byte[] png = viewer.getImageAsBytes("PNG", width, height, FASTEST_COMPRESSION, error);
    if (png == null) {
      throw new BadInputException("Jmol could not draw the picture: " + error[0]);
    }
    try {
      return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void setBackground(Viewer viewer, int rgb) {
    viewer.runScript(String.format("background [x%06X]", rgb & WHITE));
  }

  private static long freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
