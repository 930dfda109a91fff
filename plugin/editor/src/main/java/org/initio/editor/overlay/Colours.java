package org.initio.editor.overlay;

import java.util.stream.DoubleStream;
import org.initio.editor.host.Overlays.ColourScale;
import org.initio.editor.model.Wording;

/** The colours of labels and legends, as 0xRRGGBB. */
public final class Colours {
  public static final int PLAIN = 0xE8E8E8;

  private Colours() {}

  /** The key to {@link #redToBlue}, for values from minus the limit to plus it. */
  public static ColourScale scale(String title, double limit, int decimals) {
    return new ColourScale(
        title,
        DoubleStream.of(-1, -0.5, 0, 0.5, 1)
            .mapToObj(share -> share == 0 ? "0" : Wording.change(share * limit, decimals))
            .toList());
  }

  /** Red at -1, white at 0 and blue at 1. */
  public static int redToBlue(double value) {
    int pale = (int) Math.round(255 * (1 - Math.min(1, Math.abs(value))));
    return value < 0 ? 0xFF0000 | pale << 8 | pale : pale << 16 | pale << 8 | 0xFF;
  }
}
