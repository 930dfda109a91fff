package org.initio.generator;

import static org.initio.generator.Code.blocks;

import java.util.ArrayList;
import java.util.List;

/**
 * The sparse products between Hermite integrals and basis functions. Tables give the sparsity, so a
 * handful of kernels serves every angular momentum and derivative.
 */
final class TransformKernels {
  private TransformKernels() {}

  static List<Kernel> all() {
    List<Kernel> kernels = new ArrayList<>();
    for (int width : new int[] {1, 4, 10}) {
      kernels.add(
          new Kernel(
              "bra" + width,
              "Contracts each row (coefficients, offsets, terms, cube) with "
                  + width
                  + " Hermite functions of the ket.",
              "double[] w, int[] rows, int count, double[] coefficients, int[] offsets, int[] ketOffsets, int first, int out, int outStride",
              code -> bra(code, width)));
    }
    for (int width : new int[] {1, 2, 4}) {
      kernels.add(
          new Kernel(
              "ket" + width,
              "For each plan entry (function pair, "
                  + width
                  + " times coefficient and Hermite function) adds to every row's integral.",
              "double[] w, int[] plan, int coefficients, int count, int in, int inStride, int out, int outStride",
              code -> ket(code, width)));
    }
    for (int width : new int[] {4, 8}) {
      kernels.add(
          new Kernel(
              "weigh" + width,
              "For each plan entry (function pair, target, "
                  + width
                  + " Hermite functions) sums weight times potential over the rows.",
              "double[] w, int[] plan, int count, int weights, int weightStride, int in, int inStride, int out",
              code -> weigh(code, width)));
    }
    return kernels;
  }

  private static void bra(Code c, int width) {
    String[] offsets = new String[width];
    for (int i = 0; i < width; i++) {
      offsets[i] = c.index("ketOffsets[first + " + i + "]");
    }
    String zero = c.let(c.zero());
    c.loop(
        "row",
        "count",
        () -> {
          String coefficient = c.index("rows[4 * row]");
          String offset = c.index("rows[4 * row + 1]");
          String terms = c.index("rows[4 * row + 2]");
          String cube = c.index("rows[4 * row + 3]");
          String[] sums = new String[width];
          for (int i = 0; i < width; i++) {
            sums[i] = c.let(zero);
          }
          c.loop(
              "k",
              terms,
              () -> {
                String factor = c.let(c.all("coefficients[" + coefficient + " + k]"));
                String at = c.index(cube + " + offsets[" + offset + " + k]");
                for (int i = 0; i < width; i++) {
                  c.accumulate(sums[i], factor, c.load(at + " + " + offsets[i]));
                }
              });
          String target = c.index("out + row * outStride");
          for (int i = 0; i < width; i++) {
            c.store(blocks(target, i), sums[i]);
          }
        });
  }

  private static void ket(Code c, int width) {
    c.block(
        "for (int p = 0; p < plan.length; p += " + (1 + 2 * width) + ")",
        () -> {
          String target = c.index("out + plan[p]");
          String[] factors = new String[width];
          String[] sources = new String[width];
          for (int i = 0; i < width; i++) {
            factors[i] = c.let(c.load("coefficients + plan[p + " + (1 + 2 * i) + "]"));
            sources[i] = c.index("in + plan[p + " + (2 + 2 * i) + "]");
          }
          c.loop(
              "row",
              "count",
              () -> {
                String at = c.index(target + " + row * outStride");
                String from = c.index("row * inStride");
                String sum = c.let(c.load(at));
                for (int i = 0; i < width; i++) {
                  c.accumulate(sum, factors[i], c.load(from + " + " + sources[i]));
                }
                c.store(at, sum);
              });
        });
  }

  private static void weigh(Code c, int width) {
    c.block(
        "for (int p = 0; p < plan.length; p += " + (2 + width) + ")",
        () -> {
          String weight = c.index("weights + plan[p]");
          String target = c.index("out + plan[p + 1]");
          String[] sums = new String[width];
          String[] sources = new String[width];
          for (int i = 0; i < width; i++) {
            sums[i] = c.let(c.load(blocks(target, i)));
            sources[i] = c.index("in + plan[p + " + (2 + i) + "]");
          }
          c.loop(
              "row",
              "count",
              () -> {
                String factor = c.let(c.load(weight + " + row * weightStride"));
                String from = c.index("row * inStride");
                for (int i = 0; i < width; i++) {
                  c.accumulate(sums[i], factor, c.load(from + " + " + sources[i]));
                }
              });
          for (int i = 0; i < width; i++) {
            c.store(blocks(target, i), sums[i]);
          }
        });
  }
}
