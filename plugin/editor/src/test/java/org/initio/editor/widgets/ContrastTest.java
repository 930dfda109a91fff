package org.initio.editor.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import javax.swing.UIManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text has the contrast of 4.5 that WCAG 2.1 asks for, on FlatLaf's light and dark panels. */
class ContrastTest {
  @AfterEach
  void restoreTheLook() {
    UIManager.put("Panel.background", null);
  }

  @ParameterizedTest
  @ValueSource(ints = {0xF2F2F2, 0x3C3F41})
  void everyInkCanBeReadOnItsGrounds(int ground) {
    Color panel = new Color(ground);
    UIManager.put("Panel.background", panel);

    for (Color ink :
        List.of(Widgets.TEXT, Widgets.MUTED, Widgets.ACCENT, Widgets.CHOSEN, Widgets.PROBLEM)) {
      assertReadable(ink, panel);
      assertReadable(ink, Widgets.PAPER);
    }
    for (Color tint :
        List.of(Widgets.GRID, Widgets.FAILURE, Widgets.WARNING, Widgets.NOTICE, Widgets.SUCCESS)) {
      assertReadable(Widgets.TEXT, tint);
      assertReadable(Widgets.ACCENT, tint);
    }
    assertThat(Widgets.PAPER.onPaper()).isEqualTo(Color.WHITE);
  }

  private static void assertReadable(Color ink, Color ground) {
    double ratio = (luminance(ink) + 0.05) / (luminance(ground) + 0.05);
    assertThat(Math.max(ratio, 1 / ratio)).as("%s on %s", ink, ground).isGreaterThan(4.5);
  }

  private static double luminance(Color colour) {
    return 0.2126 * linear(colour.getRed())
        + 0.7152 * linear(colour.getGreen())
        + 0.0722 * linear(colour.getBlue());
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
