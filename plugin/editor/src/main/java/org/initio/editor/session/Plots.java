package org.initio.editor.session;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.Mode;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.write.Columns;

/** The panel's plots. The points of the last series are the ones that can be clicked. */
public enum Plots {
  SPECTRUM,
  ENERGY,
  FORCE,
  SCAN;

  private static final int SAMPLES = 600;
  private static final double SMALLEST_FORCE = 1e-7;

  /** Such as "Spectrum". */
  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  public static Plots named(String word) {
    return ScriptOptions.choice(word, List.of(values()), Plots::name);
  }

  /** Empty if there is nothing to plot. */
  public Optional<Plot> of(Session session) {
    List<Step> steps = session.steps();
    double lowest = steps.stream().mapToDouble(Step::energy).min().orElse(0);
    Optional<Plot> plot =
        switch (this) {
          case SPECTRUM ->
              session.outcome().map(outcome -> spectrum(outcome, session.preferences()));
          case ENERGY ->
              Optional.of(
                  path(
                      "Energy",
                      "Energy / kcal/mol",
                      steps,
                      step -> (step.energy() - lowest) * Units.KCAL_MOL_PER_HARTREE));
          case FORCE ->
              Optional.of(
                  path(
                      "Largest force",
                      "log (force / a.u.)",
                      steps,
                      step -> Math.log10(Math.max(SMALLEST_FORCE, step.largestForce()))));
          case SCAN -> session.scan().map(Plots::scan);
        };
    return plot.filter(it -> !it.series().get(it.series().size() - 1).points().isEmpty());
  }

  /** The real modes, as Lorentzian lines whose areas are their intensities. */
  private static Plot spectrum(Outcome outcome, Preferences preferences) {
    double scale = preferences.scale();
    double half = preferences.lineWidth() / 2;
    List<Mode> modes = outcome.modes().stream().filter(mode -> mode.wavenumber() >= 0).toList();
    // An intensity of 1 km/mol is an area of 100 / ln 10 under the molar absorption coefficient.
    DoubleUnaryOperator absorption =
        x ->
            modes.stream()
                .mapToDouble(
                    mode ->
                        100
                            / Math.log(10)
                            * mode.irIntensity()
                            * half
                            / Math.PI
                            / (Math.pow(x - scale * mode.wavenumber(), 2) + half * half))
                .sum();
    double end =
        500
            * Math.ceil(
                (scale * modes.stream().mapToDouble(Mode::wavenumber).max().orElse(0) + 150) / 500);
    // Each line has samples of its own, so that a narrow one keeps its height.
    DoubleStream around =
        modes.stream()
            .flatMapToDouble(
                mode ->
                    IntStream.rangeClosed(-12, 12)
                        .mapToDouble(i -> scale * mode.wavenumber() + i * half / 3));
    List<Plot.Point> curve =
        DoubleStream.concat(
                IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> end * i / SAMPLES), around)
            .filter(x -> x >= 0 && x <= end)
            .sorted()
            .distinct()
            .mapToObj(x -> new Plot.Point(x, absorption.applyAsDouble(x), ""))
            .toList();
    List<Plot.Point> peaks =
        modes.stream()
            .map(
                mode ->
                    new Plot.Point(
                        scale * mode.wavenumber(),
                        absorption.applyAsDouble(scale * mode.wavenumber()),
                        Columns.fixed(scale * mode.wavenumber(), 0)
                            + " cm⁻¹, "
                            + mode.symmetry()
                            + ", "
                            + Columns.fixed(mode.irIntensity(), 1)
                            + " km/mol"))
            .toList();
    return new Plot(
        "IR spectrum of " + outcome.formula() + ", " + outcome.level(),
        "Wavenumber / cm⁻¹" + (scale == 1 ? "" : ", scaled by " + Columns.brief(scale)),
        "ε / L/(mol cm)",
        Plot.Kind.SPECTRUM,
        List.of(new Plot.Series("Absorption", curve), new Plot.Series("Modes", peaks)));
  }

  private static Plot path(
      String title, String axis, List<Step> steps, ToDoubleFunction<Step> value) {
    List<Plot.Point> points =
        IntStream.range(0, steps.size())
            .mapToObj(
                i -> new Plot.Point(i + 1, value.applyAsDouble(steps.get(i)), "Step " + (i + 1)))
            .toList();
    return new Plot(
        title + " during the optimisation",
        "Step",
        axis,
        Plot.Kind.CURVES,
        List.of(new Plot.Series(title, points)));
  }

  private static Plot scan(ScanRecord record) {
    List<Plot.Point> points =
        record.points().stream()
            .map(
                point ->
                    new Plot.Point(
                        point.value(),
                        record.height(point),
                        Columns.brief(point.value())
                            + ": "
                            + Columns.fixed(record.height(point), 2)
                            + " kcal/mol"))
            .toList();
    return new Plot(
        record.scan().relaxed() ? "Relaxed scan" : "Rigid scan",
        record.axis(),
        "Energy / kcal/mol",
        Plot.Kind.CURVES,
        List.of(new Plot.Series("Energy", points)));
  }
}
