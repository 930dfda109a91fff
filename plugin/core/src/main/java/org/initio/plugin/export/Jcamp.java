package org.initio.plugin.export;

import java.util.Arrays;
import java.util.List;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.plugin.structure.Formula;

/** An infrared spectrum in JCAMP-DX 4.24 (McDonald and Wilks 1988), with Lorentzian lines. */
public final class Jcamp {
  /** In reciprocal centimetres. */
  static final double USUAL_WIDTH = 10;

  /** The area under the absorbance of 1 mmol/L in a 1 cm cell, in 1/cm, for each km/mol. */
  private static final double AREA = 0.1 / Math.log(10);

  private static final double LEAST_END = 4000;
  private static final double Y_FACTOR = 1e-7;
  private static final int VALUES_IN_LINE = 5;

  private Jcamp() {}

  /**
   * The spectrum of a result that has modes. Imaginary ones are left out.
   *
   * @param width the full width at half height, in reciprocal centimetres
   * @param scale the factor on every frequency
   */
  public static String of(Result result, double width, double scale) {
    List<Mode> all = result.modes().orElseThrow();
    List<Mode> real = all.stream().filter(mode -> mode.wavenumber() > 0).toList();
    double highest = real.stream().mapToDouble(Mode::wavenumber).max().orElse(0) * scale;
    double step = width >= 4 ? 1 : 0.125;
    double end = Math.max(LEAST_END, 100 * Math.ceil(highest / 100 + 2));
    long[] heights = new long[(int) (end / step) + 1];
    Arrays.setAll(heights, i -> Math.round(absorbance(real, i * step, width, scale) / Y_FACTOR));
    Text text = new Text();
    text.line("##TITLE=" + Formula.of(result.molecule()) + ", calculated");
    text.line("##JCAMP-DX=4.24").line("##DATA TYPE=INFRARED SPECTRUM");
    text.line("##ORIGIN=Initio").line("##OWNER=");
    text.line("$$ " + result.method() + "/" + Text.harmless(result.basisName()));
    text.row("$$ Harmonic frequencies times %.4f, in Lorentzians %.2f/cm wide", scale, width);
    text.line("$$ Absorbance of 1 mmol/L in a 1 cm cell");
    if (real.size() < all.size()) {
      text.line("$$ Not a minimum: " + (all.size() - real.size()) + " imaginary mode(s) left out");
    }
    text.line("##XUNITS=1/CM").line("##YUNITS=ABSORBANCE");
    text.line("##XFACTOR=1.0").row("##YFACTOR=%.7f", Y_FACTOR);
    text.line("##FIRSTX=0.0").row("##LASTX=%.1f", end).row("##DELTAX=%.3f", step);
    text.row("##NPOINTS=%d", heights.length).row("##FIRSTY=%.7f", heights[0] * Y_FACTOR);
    text.line("##XYDATA=(X++(Y..Y))");
    for (int first = 0; first < heights.length; first += VALUES_IN_LINE) {
      text.add(Text.fixed(first * step, 3));
      Arrays.stream(heights, first, Math.min(heights.length, first + VALUES_IN_LINE))
          .forEach(height -> text.add(" " + height));
      text.line("");
    }
    return text.line("##END=").toString();
  }

  private static double absorbance(List<Mode> modes, double at, double width, double scale) {
    double sum = 0;
    for (Mode mode : modes) {
      double offset = 2 * (at - scale * mode.wavenumber()) / width;
      sum += mode.irIntensity() / (1 + offset * offset);
    }
    return AREA * sum * 2 / (Math.PI * width);
  }
}
