package org.initio.engine.fitting;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** A minimum of a costly function of one variable, by steps downhill and then by parabolas. */
record LineMinimum(double x, double value) {
  private static final int MOST_VALUES = 40;

  /** Empty if the function still falls at the end of the reach. */
  static Optional<LineMinimum> near(
      double start, double step, double reach, double tolerance, DoubleUnaryOperator function) {
    TreeMap<Double, Double> seen = new TreeMap<>();
    double next = start;
    for (int count = 0; count < MOST_VALUES && Math.abs(next - start) <= reach; count++) {
      seen.put(next, function.applyAsDouble(next));
      Map.Entry<Double, Double> best =
          seen.entrySet().stream().min(Map.Entry.comparingByValue()).orElseThrow();
      double x = best.getKey();
      if (x == seen.firstKey() || x == seen.lastKey()) {
        next = x == seen.lastKey() ? x + step : x - step;
        continue;
      }
      Map.Entry<Double, Double> left = Objects.requireNonNull(seen.lowerEntry(x));
      Map.Entry<Double, Double> right = Objects.requireNonNull(seen.higherEntry(x));
      double below = x - left.getKey();
      double above = right.getKey() - x;
      double fall = (left.getValue() - best.getValue()) / below;
      double rise = (right.getValue() - best.getValue()) / above;
      double shift = fall + rise > 0 ? 0.5 * (above * fall - below * rise) / (fall + rise) : 0;
      // A parabola through distant points can be centred on the best one by chance.
      boolean close = below * above < 10 * tolerance;
      if (close && Math.abs(shift) < tolerance) {
        return Optional.of(new LineMinimum(x, best.getValue()));
      }
      next = x + (Math.abs(shift) < tolerance ? (above > below ? above : -below) / 10 : shift);
    }
    return Optional.empty();
  }
}
