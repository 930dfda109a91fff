package org.initio.editor.widgets;

import java.awt.Color;
import javax.swing.UIManager;

/**
 * A colour with one value for a light look and feel and another for a dark one. It chooses each
 * time that it is painted, so a widget follows a change of theme without being told.
 */
public final class ThemedColor extends Color {
  private static final long serialVersionUID = 1;
  private static final int OPAQUE = 0xFF000000;

  private final int light;
  private final int dark;

  /** Each value is 0xRRGGBB. */
  public ThemedColor(int light, int dark) {
    super(light);
    this.light = light;
    this.dark = dark;
  }

  /** Judged by the colour of a panel, so it holds for any look and feel. */
  public static boolean isDark() {
    Color ground = UIManager.getColor("Panel.background");
    return ground != null && ground.getRed() + ground.getGreen() + ground.getBlue() < 3 * 128;
  }

  /** The light value whatever the theme, for a file or a printed page. */
  public Color onPaper() {
    return new Color(light);
  }

  @Override
  public int getRGB() {
    return OPAQUE | (isDark() ? dark : light);
  }
}
