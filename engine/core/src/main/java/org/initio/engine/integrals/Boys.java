package org.initio.engine.integrals;

/** The Boys function F_n(T), the integral of s^2n exp(-T s^2) from 0 to 1. */
public final class Boys {
  /** The highest order of {@link #fill}: a pair of g functions with two derivatives. */
  static final int HIGHEST_ORDER = 10;

  private static final int TERMS = 8;
  private static final int ROW = HIGHEST_ORDER + TERMS;
  private static final int POINTS_PER_UNIT = 8;
  private static final int TABLE_END = 60;
  private static final double[] TABLE = table();

  private Boys() {}

  /** To full precision by the series of Shavitt 1963; slow, and for T up to a few hundred. */
  public static double bySeries(int order, double t) {
    double term = 1.0 / (2 * order + 1);
    double sum = term;
    for (int k = 1; term > 1e-18 * sum; k++) {
      term *= 2 * t / (2 * (order + k) + 1);
      sum += term;
    }
    return sum * Math.exp(-t);
  }

  /** Writes F_0 to F_order. */
  static void fill(int order, double t, double[] values) {
    if (t >= TABLE_END) {
      double inverse = 1 / t;
      values[0] = 0.5 * Math.sqrt(Math.PI * inverse);
      for (int n = 0; n < order; n++) {
        values[n + 1] = values[n] * (n + 0.5) * inverse;
      }
      return;
    }
    int point = (int) (t * POINTS_PER_UNIT + 0.5);
    double d = point * (1.0 / POINTS_PER_UNIT) - t;
    for (int n = 0; n <= order; n++) {
      int at = point * ROW + n;
      double high =
          TABLE[at + 4]
              + d
                  * (1.0 / 5)
                  * (TABLE[at + 5]
                      + d * (1.0 / 6) * (TABLE[at + 6] + d * (1.0 / 7) * TABLE[at + 7]));
      values[n] =
          TABLE[at]
              + d
                  * (TABLE[at + 1]
                      + d
                          * 0.5
                          * (TABLE[at + 2] + d * (1.0 / 3) * (TABLE[at + 3] + d * 0.25 * high)));
    }
  }

  private static double[] table() {
    int points = TABLE_END * POINTS_PER_UNIT + 1;
    double[] table = new double[points * ROW];
    for (int point = 0; point < points; point++) {
      double t = (double) point / POINTS_PER_UNIT;
      double decay = Math.exp(-t);
      table[point * ROW + ROW - 1] = bySeries(ROW - 1, t);
      for (int n = ROW - 1; n > 0; n--) {
        table[point * ROW + n - 1] = (2 * t * table[point * ROW + n] + decay) / (2 * n - 1);
      }
    }
    return table;
  }
}
