package org.initio.generator;

import static org.initio.generator.Code.blocks;
import static org.initio.generator.Layout.LANES;
import static org.initio.generator.Layout.TILE_COLUMNS;
import static org.initio.generator.Layout.TILE_ROWS;

import java.util.List;

/**
 * The register tile of a matrix product (Goto and van de Geijn 2008), and a symmetric matrix times
 * a vector.
 */
final class MatrixKernels {
  private static final int WIDTH = TILE_COLUMNS / LANES;

  private MatrixKernels() {}

  static List<Kernel> all() {
    return List.of(
        new Kernel(
            "tile",
            "Adds the product of two packed panels to a tile of w.",
            "double[] w, int out, int outStride, double[] left, int leftAt, double[] right, int rightAt, int depth",
            MatrixKernels::tile),
        new Kernel(
            "symmetricRows",
            "Adds what a stretch of four rows of a symmetric matrix, and its mirror image, give to the product w with x. The rows' own sums go to four blocks.",
            "double[] w, int sums, double[] matrix, int top, double[] x, int size, int from, int length",
            MatrixKernels::symmetricRows));
  }

  /** The tile is read last, so that the multiplications need not wait for it to reach the cache. */
  private static void tile(Code c) {
    String[][] sums = new String[TILE_ROWS][WIDTH];
    for (int i = 0; i < TILE_ROWS; i++) {
      for (int j = 0; j < WIDTH; j++) {
        sums[i][j] = c.let(c.zero());
      }
    }
    // C2 takes the bounds checks out of a counted loop, which gains a third. Vector loads have
    // none.
    String right = c.isVector() ? c.index("rightAt") : "rightAt + k * " + TILE_COLUMNS;
    String left = c.isVector() ? "k" : "leftAt + k * " + TILE_ROWS;
    c.block(
        c.isVector()
            ? "for (int k = leftAt, end = k + depth * "
                + TILE_ROWS
                + "; k < end; k += "
                + TILE_ROWS
                + ")"
            : "for (int k = 0; k < depth; k++)",
        () -> {
          String[] columns = new String[WIDTH];
          for (int j = 0; j < WIDTH; j++) {
            columns[j] = c.let(c.load("right", blocks(right, j)));
          }
          for (int i = 0; i < TILE_ROWS; i++) {
            String factor = c.let(c.all("left[" + left + " + " + i + "]"));
            for (int j = 0; j < WIDTH; j++) {
              c.accumulate(sums[i][j], factor, columns[j]);
            }
          }
          if (c.isVector()) {
            c.line("%s = %s;", right, c.index(right + " + " + TILE_COLUMNS));
          }
        });
    for (int i = 0; i < TILE_ROWS; i++) {
      for (int j = 0; j < WIDTH; j++) {
        c.addTo(place(i, j), sums[i][j]);
      }
    }
  }

  private static void symmetricRows(Code c) {
    String[] rows = new String[4];
    String[] factors = new String[rows.length];
    String[] sums = new String[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = c.index("(top + " + i + ") * size + from");
      factors[i] = c.let(c.all("x[top + " + i + "]"));
      sums[i] = c.let(c.load(blocks("sums", i)));
    }
    c.loop(
        "j",
        "length",
        LANES,
        () -> {
          String x = c.let(c.load("x", "from + j"));
          String image = c.let(c.load("from + j"));
          for (int i = 0; i < rows.length; i++) {
            String element = c.let(c.load("matrix", rows[i] + " + j"));
            c.accumulate(sums[i], element, x);
            c.accumulate(image, element, factors[i]);
          }
          c.store("from + j", image);
        });
    for (int i = 0; i < rows.length; i++) {
      c.store(blocks("sums", i), sums[i]);
    }
  }

  private static String place(int row, int block) {
    return blocks("out + " + row + " * outStride", block);
  }
}
