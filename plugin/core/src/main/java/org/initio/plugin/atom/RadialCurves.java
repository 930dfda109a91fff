package org.initio.plugin.atom;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.atomic.AtomProblem;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.atomic.Subshell;
import org.initio.engine.molecule.Units;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.write.Columns;

/** Radial distributions as points to plot, in angstrom. */
public final class RadialCurves {
  private static final int POINTS = 240;
  private static final double MEAN_RADII_SHOWN = 2.4;

  private RadialCurves() {}

  /** One subshell's distribution, in the free atom or in the field. */
  public record Curve(Subshell shell, boolean inField, List<Plot.Point> points) {
    public String name() {
      return shell.label() + (inField ? " in field" : " free");
    }
  }

  /** The valence subshells of each solution, all at the same radii. */
  public static List<Curve> of(List<AtomSolution> solutions) {
    double reach = 0;
    for (AtomSolution solution : solutions) {
      for (Subshell shell : AtomWording.valenceShells(solution)) {
        reach = Math.max(reach, MEAN_RADII_SHOWN * solution.orbitals().meanRadius(shell));
      }
    }
    List<Curve> curves = new ArrayList<>();
    for (AtomSolution solution : solutions) {
      for (Subshell shell : AtomWording.valenceShells(solution)) {
        List<Plot.Point> points = new ArrayList<>();
        for (int i = 0; i <= POINTS; i++) {
          // Points crowd at the nucleus, where the inner lobes are narrow.
          double r = reach * i * i / (POINTS * POINTS);
          points.add(
              new Plot.Point(
                  r * Units.ANGSTROM_PER_BOHR,
                  solution.orbitals().distribution(shell, r) / Units.ANGSTROM_PER_BOHR,
                  ""));
        }
        curves.add(new Curve(shell, solution.problem().field().isPresent(), List.copyOf(points)));
      }
    }
    return curves;
  }

  /** With the bond length marked, if there is a field. */
  static String svg(AtomSolution solution) {
    List<Plot.Series> series = new ArrayList<>();
    of(List.of(solution))
        .forEach(curve -> series.add(new Plot.Series(curve.name(), curve.points())));
    double top =
        series.stream()
            .flatMap(each -> each.points().stream())
            .mapToDouble(Plot.Point::y)
            .max()
            .orElse(1);
    AtomProblem problem = solution.problem();
    problem
        .field()
        .ifPresent(
            field -> {
              double at = field.distance() * Units.ANGSTROM_PER_BOHR;
              series.add(
                  new Plot.Series(
                      "bond length",
                      List.of(new Plot.Point(at, 0, ""), new Plot.Point(at, top, ""))));
            });
    return new Plot(
            AtomWording.ion(problem) + ", " + AtomWording.state(problem.state()),
            "r (angstrom)",
            "radial distribution (1/angstrom)",
            Plot.Kind.LINES,
            series)
        .svg(640, 420);
  }

  static String csv(AtomSolution solution) {
    List<Curve> curves = of(List.of(solution));
    StringBuilder text = new StringBuilder("r_angstrom");
    curves.forEach(curve -> text.append("," + curve.shell().label() + "_per_angstrom"));
    for (int i = 0; i <= POINTS; i++) {
      text.append('\n').append(Columns.fixed(curves.get(0).points().get(i).x(), 6));
      for (Curve curve : curves) {
        text.append(',').append(Columns.fixed(curve.points().get(i).y(), 6));
      }
    }
    return text.append('\n').toString();
  }
}
