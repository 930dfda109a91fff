package org.initio.generator;

import static org.initio.generator.Code.blocks;
import static org.initio.generator.Layout.LANES;
import static org.initio.generator.Layout.TILE_COLUMNS;
import static org.initio.generator.Layout.TILE_ROWS;

import java.util.List;

/** The loops of density fitting. Fitting functions fill the lanes, so no kernel gathers them. */
final class FittingKernels {
  private static final int WIDTH = TILE_COLUMNS / LANES;

  private FittingKernels() {}

  static List<Kernel> all() {
    return List.of(
        new Kernel(
            "sparseTile",
            "Adds a product to a tile of w. Each step is two offsets: of a column of left and of a row of right.",
            "double[] w, int out, double[] left, int leftAt, double[] right, int rightAt, int[] steps, int first, int count",
            FittingKernels::sparseTile),
        new Kernel(
            "weighRows",
            "For each of three axes, sums rows of integrals times the weights at each row's place plus each block's offset.",
            "double[] w, int in, int inStride, int axisStride, double[] weights, int[] places, int first, int count, int[] offsets, int out",
            FittingKernels::weighRows),
        new Kernel(
            "addBlocks",
            "Adds so many blocks to as many others.",
            "double[] w, int in, int count, int out",
            c ->
                c.loop(
                    "n",
                    "count",
                    () -> c.addTo("out + n * " + LANES, c.load("in + n * " + LANES)))));
  }

  private static void sparseTile(Code c) {
    String out = c.index("out");
    String[] sums = new String[TILE_ROWS * WIDTH];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = c.let(c.load(blocks(out, i)));
    }
    c.loop(
        "k",
        "count",
        () -> {
          String step = c.index("2 * (first + k)");
          String left = c.index("leftAt + steps[" + step + "]");
          String right = c.index("rightAt + steps[" + step + " + 1]");
          String[] columns = new String[WIDTH];
          for (int j = 0; j < WIDTH; j++) {
            columns[j] = c.let(c.load("right", blocks(right, j)));
          }
          for (int i = 0; i < TILE_ROWS; i++) {
            String factor = c.let(c.all("left[" + left + " + " + i + "]"));
            for (int j = 0; j < WIDTH; j++) {
              c.accumulate(sums[i * WIDTH + j], factor, columns[j]);
            }
          }
        });
    for (int i = 0; i < sums.length; i++) {
      c.store(blocks(out, i), sums[i]);
    }
  }

  private static void weighRows(Code c) {
    String zero = c.let(c.zero());
    String[] sums = {c.let(zero), c.let(zero), c.let(zero)};
    c.loop(
        "row",
        "count",
        () -> {
          String place = c.index("places[first + row]");
          String integrals = c.index("in + row * inStride");
          c.loop(
              "m",
              "offsets.length",
              () -> {
                String weight = c.let(c.load("weights", c.index(place + " + offsets[m]")));
                for (int axis = 0; axis < sums.length; axis++) {
                  String at = c.index(integrals + " + m * " + LANES + " + axisStride * " + axis);
                  c.accumulate(sums[axis], weight, c.load(at));
                }
              });
        });
    for (int axis = 0; axis < sums.length; axis++) {
      c.store(blocks("out", axis), sums[axis]);
    }
  }
}
