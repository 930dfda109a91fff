package org.initio.generator;

import static org.initio.generator.Code.blocks;
import static org.initio.generator.Layout.LANES;
import static org.initio.generator.Layout.TILE_COLUMNS;
import static org.initio.generator.Layout.TILE_ROWS;

import java.util.List;

/** The register tile of a matrix product (Goto and van de Geijn 2008). */
final class MatrixKernels {
  private static final int WIDTH = TILE_COLUMNS / LANES;

  private MatrixKernels() {}

  static List<Kernel> all() {
    return List.of(
        new Kernel(
            "tile",
            "Adds the product of two packed panels to a tile of w.",
            "double[] w, int out, int outStride, double[] left, int leftAt, double[] right, int rightAt, int depth",
            MatrixKernels::tile));
  }

  private static void tile(Code c) {
    String[][] sums = new String[TILE_ROWS][WIDTH];
    for (int i = 0; i < TILE_ROWS; i++) {
      for (int j = 0; j < WIDTH; j++) {
        sums[i][j] = c.let(c.load(place(i, j)));
      }
    }
    c.loop(
        "k",
        "depth",
        () -> {
          String[] columns = new String[WIDTH];
          String right = c.index("rightAt + k * " + TILE_COLUMNS);
          String left = c.index("leftAt + k * " + TILE_ROWS);
          for (int j = 0; j < WIDTH; j++) {
            columns[j] = c.let(c.load("right", blocks(right, j)));
          }
          for (int i = 0; i < TILE_ROWS; i++) {
            String factor = c.let(c.all("left[" + left + " + " + i + "]"));
            for (int j = 0; j < WIDTH; j++) {
              c.accumulate(sums[i][j], factor, columns[j]);
            }
          }
        });
    for (int i = 0; i < TILE_ROWS; i++) {
      for (int j = 0; j < WIDTH; j++) {
        c.store(place(i, j), sums[i][j]);
      }
    }
  }

  private static String place(int row, int block) {
    return blocks("out + " + row + " * outStride", block);
  }
}
