package org.initio.editor.orbitals;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.initio.editor.overlay.Layer;
import org.initio.engine.context.BadInputException;

/**
 * How the user wants surfaces drawn, for this result and the next ones.
 *
 * @param isovalues in atomic units; for the potential, that of the density on which it is shown
 * @param fixedLimit the potential that gets the full colour, in kcal/mol, if not each result's own
 */
record SurfaceStyle(Map<Layer, Double> isovalues, OptionalDouble fixedLimit) {
  static final SurfaceStyle DEFAULT =
      new SurfaceStyle(
          Map.of(Surfaces.ORBITAL, 0.05, Surfaces.SPIN, 0.004, Surfaces.POTENTIAL, 0.002),
          OptionalDouble.empty());

  /**
   * The steps of each isovalue. Below them a surface would leave its grid, and above them it would
   * be too small for the grid's spacing.
   */
  private static final Map<Layer, List<Double>> STEPS =
      Map.of(
          Surfaces.ORBITAL,
          List.of(0.005, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.15, 0.2, 0.3),
          Surfaces.SPIN,
          List.of(0.0002, 0.0004, 0.001, 0.002, 0.004, 0.01, 0.02, 0.04, 0.1),
          Surfaces.POTENTIAL,
          List.of(0.0002, 0.0004, 0.001, 0.002, 0.004, 0.01, 0.02));

  private static final int LARGEST_LIMIT = 2000;

  double isovalue(Layer layer) {
    return Objects.requireNonNull(isovalues.get(layer));
  }

  /** The next step up or down; at the end of the steps, the present value. */
  double step(Layer layer, boolean up) {
    double now = isovalue(layer);
    return steps(layer).stream()
        .filter(step -> up ? step > now : step < now)
        .reduce(up ? Math::min : Math::max)
        .orElse(now);
  }

  SurfaceStyle withIsovalue(Layer layer, double isovalue) {
    Map<Layer, Double> changed = new HashMap<>(isovalues);
    changed.put(layer, isovalue);
    return new SurfaceStyle(Map.copyOf(changed), fixedLimit);
  }

  static double parseIsovalue(Layer layer, String text) {
    double least = steps(layer).get(0);
    double most = steps(layer).get(steps(layer).size() - 1);
    double value = number(text);
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "Give the %s an isovalue from %s to %s atomic units, such as %s."
              .formatted(
                  layer.equals(Surfaces.SPIN) ? "spin density" : layer.keyword(),
                  text(least),
                  text(most),
                  text(DEFAULT.isovalue(layer))));
    }
    return value;
  }

  /** Empty for "auto". */
  static OptionalDouble parseLimit(String text) {
    if (text.strip().equalsIgnoreCase("auto")) {
      return OptionalDouble.empty();
    }
    double value = number(text);
    if (!(value >= 1 && value <= LARGEST_LIMIT)) {
      throw new BadInputException(
          "Give the colour scale a limit from 1 to " + LARGEST_LIMIT + " kcal/mol, or auto.");
    }
    return OptionalDouble.of(value);
  }

  /** Without an exponent or trailing zeros. */
  static String text(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static List<Double> steps(Layer layer) {
    return Objects.requireNonNull(STEPS.get(layer));
  }

  /** NaN if it is none. */
  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
