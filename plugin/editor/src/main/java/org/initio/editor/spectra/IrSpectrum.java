package org.initio.editor.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.initio.editor.model.Outcome;
import org.initio.engine.result.Mode;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.write.Columns;

/**
 * The IR spectrum of a result: the real modes, as Lorentzians whose areas are their intensities.
 */
public final class IrSpectrum {
  private static final int SAMPLES = 600;

  private IrSpectrum() {}

  public static Plot of(Outcome outcome, JobSettings settings) {
    double scale = settings.get(Options.SCALE);
    double half = settings.get(Options.LINE_WIDTH) / 2;
    List<Mode> modes = outcome.modes().stream().filter(mode -> mode.wavenumber() >= 0).toList();
    DoubleUnaryOperator absorption =
        x -> modes.stream().mapToDouble(it -> line(it, x - scale * it.wavenumber(), half)).sum();
    double highest = scale * modes.stream().mapToDouble(Mode::wavenumber).max().orElse(0);
    double end = 500 * Math.ceil((highest + 150) / 500);
    DoubleStream.Builder samples = DoubleStream.builder();
    IntStream.rangeClosed(0, SAMPLES).forEach(i -> samples.add(end * i / SAMPLES));
    List<Plot.Point> peaks = new ArrayList<>();
    for (Mode mode : modes) {
      double centre = scale * mode.wavenumber();
      // Each line has samples of its own, so that a narrow one keeps its height.
      IntStream.rangeClosed(-12, 12).forEach(i -> samples.add(centre + i * half / 3));
      String intensity = Columns.fixed(mode.irIntensity(), 1) + " km/mol";
      String tip =
          Columns.fixed(centre, 0)
              + (scale == 1 ? " cm⁻¹, " : " cm⁻¹ (scaled), ")
              + mode.symmetry()
              + ", "
              + intensity;
      peaks.add(new Plot.Point(centre, absorption.applyAsDouble(centre), tip));
    }
    List<Plot.Point> curve =
        samples
            .build()
            .filter(x -> x >= 0 && x <= end)
            .sorted()
            .distinct()
            .mapToObj(x -> new Plot.Point(x, absorption.applyAsDouble(x), ""))
            .toList();
    return new Plot(
        "IR spectrum of " + outcome.formula() + ", " + outcome.level(),
        "Wavenumber / cm⁻¹" + (scale == 1 ? "" : ", scaled by " + Columns.brief(scale)),
        "ε / L/(mol cm)",
        Plot.Kind.SPECTRUM,
        List.of(new Plot.Series("Absorption", curve), new Plot.Series("Modes", peaks)));
  }

  /** An intensity of 1 km/mol is an area of 100 / ln 10 under the molar absorption coefficient. */
  private static double line(Mode mode, double offset, double halfWidth) {
    double area = 100 / Math.log(10) * mode.irIntensity();
    return area * halfWidth / Math.PI / (offset * offset + halfWidth * halfWidth);
  }
}
