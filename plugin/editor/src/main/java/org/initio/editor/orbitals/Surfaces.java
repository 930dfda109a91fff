package org.initio.editor.orbitals;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.LegendEntry;
import org.initio.editor.host.Overlays.Surface;
import org.initio.editor.model.Outcome;
import org.initio.editor.overlay.Colours;
import org.initio.editor.overlay.Layer;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.result.Wavefunction;
import org.initio.plugin.export.Cube;

/** Computes the surfaces of a wavefunction. The engine computes the grids, and Jmol draws them. */
final class Surfaces {
  static final Layer ORBITAL = new Layer("orbital", "Orbital", Surfaces::hasOrbitals);
  static final Layer SPIN = new Layer("spin", "Spin density", Surfaces::hasSpinDensity);
  static final Layer POTENTIAL =
      new Layer("potential", "Electrostatic potential", Surfaces::hasOrbitals);

  private static final double DENSITY_ROOT = 0.125;

  private static final int BLUE = 0x2F7FE0;
  private static final int ORANGE = 0xF08A24;
  private static final int GREEN = 0x2FB457;
  private static final int PURPLE = 0xB45FD0;

  /** The editor reads a grid on its event thread, so a large molecule gets a coarser one. */
  private static final double MOST_POINTS = 250_000;

  private static final double MOST_POTENTIAL_POINTS = 60_000;
  private static final double MARGIN = 6;
  private static final double PROBE_SPACING = 0.5;

  /** In kcal/mol. With less, the noise round a hydrocarbon would get strong colours. */
  private static final double SMALLEST_OWN_LIMIT = 20;

  /**
   * The values of one layer as cube texts, which serve every isovalue and scale.
   *
   * @param colours empty but for the potential
   */
  record Grids(String shape, String colours) {}

  /**
   * A surface and the legend that explains it.
   *
   * @param limit of the potential's colours, in kcal/mol
   */
  record Drawn(Grids grids, Surface surface, List<LegendEntry> legend, OptionalDouble limit) {}

  private Surfaces() {}

  static Grids grids(Layer layer, Outcome outcome, OrbitalChoice orbital, Context context) {
    Wavefunction wavefunction = outcome.wavefunction();
    Cube fine = grid(wavefunction, Cube.FINE, MOST_POINTS);
    if (layer.equals(ORBITAL)) {
      return new Grids(fine.orbital(orbital.spin(), orbital.place(outcome.result()), context), "");
    }
    if (layer.equals(SPIN)) {
      return new Grids(fine.spinDensity(context), "");
    }
    return new Grids(
        fine.densityToThePower(DENSITY_ROOT, context),
        grid(wavefunction, Cube.COARSE, MOST_POTENTIAL_POINTS).potential(context));
  }

  static Drawn of(Layer layer, Outcome outcome, Grids grids, SurfaceStyle style, Context context) {
    double isovalue = style.isovalue(layer);
    String level = SurfaceStyle.text(isovalue) + " au";
    if (layer.equals(ORBITAL)) {
      return new Drawn(
          grids,
          new Surface.Lobes(grids.shape(), isovalue, BLUE, ORANGE),
          List.of(new Chip("Orbital at ±" + level, Colours.PLAIN)),
          OptionalDouble.empty());
    }
    if (layer.equals(SPIN)) {
      return new Drawn(
          grids,
          new Surface.Lobes(grids.shape(), isovalue, GREEN, PURPLE),
          List.of(
              new Chip("More alpha spin, +" + level, GREEN),
              new Chip("More beta spin, -" + level, PURPLE)),
          OptionalDouble.empty());
    }
    double limit =
        style.fixedLimit().orElseGet(() -> ownLimit(outcome.wavefunction(), isovalue, context));
    double blue = limit / Units.KCAL_MOL_PER_HARTREE;
    String title = "Potential, kcal/mol" + (style.fixedLimit().isPresent() ? " (fixed)" : "");
    return new Drawn(
        grids,
        new Surface.Mapped(
            grids.shape(), Math.pow(isovalue, DENSITY_ROOT), grids.colours(), -blue, blue),
        List.of(
            Colours.scale(title, limit, limit % 2 == 0 ? 0 : 1),
            new Chip("On the density at " + level, Colours.PLAIN)),
        OptionalDouble.of(limit));
  }

  private static boolean hasOrbitals(Outcome outcome) {
    return outcome.result().wavefunction().isPresent();
  }

  private static boolean hasSpinDensity(Outcome outcome) {
    return hasOrbitals(outcome)
        && (outcome.result().molecule().multiplicity() > 1
            || outcome.wavefunction().unrestricted());
  }

  /** The largest potential of either sign on the surface, rounded up to 10 kcal/mol. */
  private static double ownLimit(Wavefunction wavefunction, double isovalue, Context context) {
    double[] points = isosurfacePoints(wavefunction, isovalue, context);
    double largest =
        Arrays.stream(wavefunction.potentialAt(points, context)).map(Math::abs).max().orElse(0);
    return Math.max(SMALLEST_OWN_LIMIT, 10 * Math.ceil(largest * Units.KCAL_MOL_PER_HARTREE / 10));
  }

  /** Points on the outside of the density surface, found by walking in towards each atom. */
  private static double[] isosurfacePoints(
      Wavefunction wavefunction, double isovalue, Context context) {
    int directions = 60;
    int steps = (int) (MARGIN / PROBE_SPACING);
    DoubleStream.Builder points = DoubleStream.builder();
    for (Atom atom : wavefunction.molecule().atoms()) {
      double[] rays = new double[3 * directions * steps];
      for (int i = 0; i < directions * steps; i++) {
        Vector3 point =
            atom.position()
                .plus(direction(i / steps, directions).times(MARGIN - PROBE_SPACING * (i % steps)));
        System.arraycopy(new double[] {point.x(), point.y(), point.z()}, 0, rays, 3 * i, 3);
      }
      double[] density = wavefunction.densityAt(rays, context);
      for (int ray = 0; ray < directions; ray++) {
        int i = ray * steps;
        while (i < (ray + 1) * steps && density[i] < isovalue) {
          i++;
        }
        if (i % steps != 0) {
          // The density falls off exponentially.
          double share =
              Math.log(density[i] / isovalue)
                  / Math.log(density[i] / Math.max(density[i - 1], 1e-12));
          for (int k = 3 * i; k < 3 * i + 3; k++) {
            points.add(rays[k] + share * (rays[k - 3] - rays[k]));
          }
        }
      }
    }
    return points.build().toArray();
  }

  /** One of so many evenly spread directions, on the golden spiral. */
  private static Vector3 direction(int number, int count) {
    double z = 1 - (2 * number + 1.0) / count;
    double turn = number * Math.PI * (3 - Math.sqrt(5));
    return new Vector3(
        Math.sqrt(1 - z * z) * Math.cos(turn), Math.sqrt(1 - z * z) * Math.sin(turn), z);
  }

  private static Cube grid(Wavefunction wavefunction, double finest, double mostPoints) {
    double volume = 1;
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      DoubleSummaryStatistics range =
          wavefunction.molecule().atoms().stream()
              .mapToDouble(atom -> atom.position().get(along))
              .summaryStatistics();
      volume *= range.getMax() - range.getMin() + 2 * MARGIN;
    }
    return new Cube(wavefunction, Math.max(finest, Math.cbrt(volume / mostPoints)));
  }
}
