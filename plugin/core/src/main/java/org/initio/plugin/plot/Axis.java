package org.initio.plugin.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A range of values with round ticks. */
record Axis(double low, double high) {
  private static final double MARGIN = 0.05;
  private static final int MOST_TICKS = 7;

  /** Wide enough for all the finite values, and never of zero length. */
  static Axis covering(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new Axis(0, 1);
    }
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double margin = Math.max(MARGIN * (range.getMax() - range.getMin()), 1e-4 * Math.max(size, 1));
    return new Axis(range.getMin() - margin, range.getMax() + margin);
  }

  /** From 0 at the low end to 1 at the high one. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  List<Double> ticks() {
    double least = (high - low) / MOST_TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step = power * (least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToObj(multiple -> multiple * step)
        .toList();
  }
}
