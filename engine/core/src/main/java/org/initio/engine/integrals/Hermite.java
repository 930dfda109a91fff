package org.initio.engine.integrals;

/**
 * Numbers the Hermite functions (t, u, v) by rising order t + u + v; (1,0,0), (0,1,0), (0,0,1) are
 * 1, 2, 3.
 */
public final class Hermite {
  /** Enough for second derivatives of (gg|gg). */
  public static final int HIGHEST_ORDER = 18;

  private static final int[][] POWERS = powers();

  private Hermite() {}

  /** The number of functions up to and including an order. */
  public static int count(int order) {
    return (order + 1) * (order + 2) * (order + 3) / 6;
  }

  public static int index(int t, int u, int v) {
    return count(t + u + v - 1) + (u + v) * (u + v + 1) / 2 + v;
  }

  public static int power(int index, int axis) {
    return POWERS[axis][index];
  }

  public static int order(int index) {
    return POWERS[0][index] + POWERS[1][index] + POWERS[2][index];
  }

  /** The function whose power along one axis differs by a step. */
  public static int shifted(int index, int axis, int step) {
    return index(
        power(index, 0) + (axis == 0 ? step : 0),
        power(index, 1) + (axis == 1 ? step : 0),
        power(index, 2) + (axis == 2 ? step : 0));
  }

  /** The axis of least power but zero: lowering along it needs the fewest auxiliary integrals. */
  public static int loweringAxis(int index) {
    int best = -1;
    for (int axis = 0; axis < 3; axis++) {
      if (POWERS[axis][index] > 0 && (best < 0 || POWERS[axis][index] < POWERS[best][index])) {
        best = axis;
      }
    }
    return best;
  }

  private static int[][] powers() {
    int[][] powers = new int[3][count(HIGHEST_ORDER)];
    for (int t = 0; t <= HIGHEST_ORDER; t++) {
      for (int u = 0; t + u <= HIGHEST_ORDER; u++) {
        for (int v = 0; t + u + v <= HIGHEST_ORDER; v++) {
          int index = index(t, u, v);
          powers[0][index] = t;
          powers[1][index] = u;
          powers[2][index] = v;
        }
      }
    }
    return powers;
  }
}
