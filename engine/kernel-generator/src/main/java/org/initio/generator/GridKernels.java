package org.initio.generator;

import java.util.Arrays;
import java.util.List;

/**
 * Arithmetic on rows of the workspace, each of which holds one quantity at the points of a grid
 * block. Each kernel takes several neighbouring vectors at once, whatever their width.
 */
final class GridKernels {
  private static final int TILE_HEIGHT = 4;
  private static final int SUM_VECTORS = 5;

  /** exp(-x) is the Taylor polynomial at x / 2^7, squared seven times: within 5e-14 for x < 100. */
  private static final int SQUARINGS = 7;

  private static final int TAYLOR_DEGREE = 6;

  private GridKernels() {}

  static List<Kernel> all() {
    return List.of(
        new Kernel(
            "stridedTile",
            "Adds a product of two unpacked matrices to a tile of 4 rows and 24 columns.",
            "double[] w, int out, int outStride, int left, int leftStride, int right, int rightStep, int depth",
            Kernel.Extent.OWN,
            GridKernels::tile),
        new Kernel(
            "rowProducts",
            "Sets rows, of a length that 40 divides, to weighted sums of products of two rows. Targets"
                + " lists each sum's row and the end of its terms, and factors each term's two rows.",
            "double[] w, int length, int sums, int[] targets, int[] factors, double[] weights",
            Kernel.Extent.OWN,
            GridKernels::rowProducts),
        new Kernel(
            "rowGaussian",
            "Sets a row to exp(-exponent square), or to 0 where the square is not below the reach.",
            "double[] w, int length, int out, int squares, double exponent, double reach",
            Kernel.Extent.OWN,
            c -> overLanes(c, "length", 1, () -> gaussian(c))));
  }

  /** Twelve sums need the 32 registers that come with 512-bit vectors; 16 hold eight. */
  private static void tile(Code c) {
    if (c.isVector()) {
      c.block("if (STEP == LANES)", () -> overLanes(c, "24", 3, () -> partOfTile(c, 3)));
    }
    c.block(c.isVector() ? "else" : "", () -> overLanes(c, "24", 2, () -> partOfTile(c, 2)));
  }

  private static void partOfTile(Code c, int width) {
    String[][] sums = new String[TILE_HEIGHT][width];
    for (int i = 0; i < TILE_HEIGHT; i++) {
      Arrays.setAll(sums[i], j -> c.let(c.zero()));
      c.line("int row%1$d = %1$d * leftStride;", i);
    }
    String right = c.index("right + lane");
    // C2 takes the bounds checks of the broadcasts out of a counted loop.
    c.block(
        "for (int k = left, end = left + depth; k < end; k++)",
        () -> {
          String[] columns = new String[width];
          Arrays.setAll(columns, j -> c.let(loadAt(c, right, j)));
          for (int i = 0; i < TILE_HEIGHT; i++) {
            String factor = c.let(c.all("w[k + row" + i + "]"));
            for (int j = 0; j < width; j++) {
              c.accumulate(sums[i][j], factor, columns[j]);
            }
          }
          c.line("%s = %s;", right, c.index(right + " + rightStep"));
        });
    for (int i = 0; i < TILE_HEIGHT; i++) {
      for (int j = 0; j < width; j++) {
        c.addTo(vectors(c, "out + " + i + " * outStride", j), sums[i][j]);
      }
    }
  }

  private static void rowProducts(Code c) {
    c.line("int first = 0;");
    c.loop(
        "sum",
        "sums",
        () -> {
          c.line("int out = targets[2 * sum], terms = targets[2 * sum + 1] - first;");
          overLanes(c, "length", SUM_VECTORS, () -> sumOfProducts(c));
          c.line("first += terms;");
        });
  }

  private static void sumOfProducts(Code c) {
    String[] sums = new String[SUM_VECTORS];
    for (int j = 0; j < SUM_VECTORS; j++) {
      sums[j] = c.let(c.zero());
    }
    c.loop(
        "term",
        "terms",
        () -> {
          String weight = c.let(c.all("weights[first + term]"));
          String a = c.index("factors[2 * (first + term)] + lane");
          String b = c.index("factors[2 * (first + term) + 1] + lane");
          for (int j = 0; j < SUM_VECTORS; j++) {
            c.accumulate(sums[j], c.let(c.mul(weight, loadAt(c, a, j))), loadAt(c, b, j));
          }
        });
    for (int j = 0; j < SUM_VECTORS; j++) {
      c.store(vectors(c, "out", j), sums[j]);
    }
  }

  private static void gaussian(Code c) {
    String square = c.let(c.load("squares"));
    String x = c.let(c.mul(square, c.all("(exponent * " + -1.0 / (1 << SQUARINGS) + ")")));
    double coefficient = 1;
    for (int power = 2; power <= TAYLOR_DEGREE; power++) {
      coefficient /= power;
    }
    String value = c.let(c.all(coefficient));
    for (int power = TAYLOR_DEGREE; power > 0; power--) {
      coefficient *= power;
      value = c.let(c.fma(value, x, c.all(power <= 2 ? 1.0 : coefficient)));
    }
    for (int i = 0; i < SQUARINGS; i++) {
      value = c.let(c.mul(value, value));
    }
    c.store("out", c.select(c.isLess(square, c.all("reach")), value, c.zero()));
  }

  static void overLanes(Code c, String length, int vectors, Runnable body) {
    c.block(
        "for (int lane = 0; lane < %s; lane = (%s) & 0xffff)"
            .formatted(length, vectors(c, "lane", vectors)),
        body);
  }

  /** An index expression: so many vectors past a base. */
  private static String vectors(Code c, String base, int count) {
    return base + " + " + count + (c.isVector() ? " * STEP" : "");
  }

  /** The index already includes the lane, so that the rest folds into the address. */
  private static String loadAt(Code c, String index, int vector) {
    String place = vectors(c, index, vector);
    return c.isVector() ? "DoubleVector.fromArray(DOUBLES, w, " + place + ")" : "w[" + place + "]";
  }
}
