package org.initio.generator;

import static org.initio.generator.Code.blocks;
import static org.initio.generator.Layout.LANES;

import java.util.List;

/** The loops of density fitting. Fitting functions fill the lanes, so no kernel gathers them. */
final class FittingKernels {

  private FittingKernels() {}

  static List<Kernel> all() {
    return List.of(
        new Kernel(
            "weighRows",
            "For each shell pair and each of three axes, sums its rows of integrals times the weights at each row's place plus each block's offset.",
            "double[] w, int in, int inStride, int axisStride, int pairStride, double[] weights, int[] places, int[] rows, int pairs, int size, int[] offsets, int out",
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

  /** One call takes many pairs, so that the loads of their scattered weights overlap. */
  private static void weighRows(Code c) {
    String zero = c.let(c.zero());
    c.loop(
        "pair",
        "pairs",
        () -> {
          String[] sums = {c.let(zero), c.let(zero), c.let(zero)};
          c.loop("row", "size", () -> weighRow(c, sums));
          String out = c.index("out + pair * " + sums.length * LANES);
          for (int axis = 0; axis < sums.length; axis++) {
            c.store(blocks(out, axis), sums[axis]);
          }
        });
  }

  /** C2 boxes a sum that runs through two nested loops, so each row has sums of its own. */
  private static void weighRow(Code c, String[] totals) {
    String[] sums = {c.let(c.zero()), c.let(c.zero()), c.let(c.zero())};
    String place = c.index("places[rows[pair * size + row]]");
    String integrals = c.index("in + pair * pairStride + row * inStride");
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
    for (int axis = 0; axis < sums.length; axis++) {
      c.line("%s = %s;", totals[axis], c.add(totals[axis], sums[axis]));
    }
  }
}
