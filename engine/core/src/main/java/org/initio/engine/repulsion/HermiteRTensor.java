package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.BOYS_GROUP;
import static org.initio.kernels.Kernels.EDGE;
import static org.initio.kernels.Kernels.LANES;
import static org.initio.kernels.Kernels.SLOT;
import static org.initio.kernels.Kernels.UNROLLED_ORDER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.initio.engine.compute.Workspace;
import org.initio.engine.integrals.Hermite;
import org.initio.kernels.Kernels;

/**
 * The Hermite Coulomb integrals R(t, u, v) of one total order (the R tensor of McMurchie and
 * Davidson 1978): their recursion and their layout. Each primitive quartet has its own tensor.
 */
final class HermiteRTensor {
  /** Mathematical constants, each worked out at its first use. */
  private static final AtomicReferenceArray<HermiteRTensor> BY_ORDER =
      new AtomicReferenceArray<>(Hermite.HIGHEST_ORDER + 1);

  /**
   * Kernels that take five or ten of the ket's functions at a time may write this far past the
   * last.
   */
  static final int OVERRUN_OF_A_ROW = 9;

  /**
   * Sums over the bra's Hermite functions.
   *
   * @param plan for each row: its first coefficient, its first offset, its terms, and its tensors
   * @param stride from one row of results to the next
   */
  record Rows(int[] plan, double[] coefficients, int[] offsets, int stride) {}

  final int order;

  /** Blocks that the first tensor needs before its origin. */
  private final int margin;

  /** Padding after the last tensor, for kernels that read past the highest order. */
  private final int overrun;

  /** Blocks from one tensor to the next; odd, to spread tensors over the cache. */
  final int blocks;

  /** Of each Hermite function from the origin, padded for a kernel that takes five at a time. */
  final int[] offsets;

  private final BoysFit boys;
  private final int[] steps;
  private final double[] factors;

  private HermiteRTensor(int order) {
    this.order = order;
    boys = new BoysFit(order);
    int edge = Math.max(EDGE, order + 1);
    margin = order > UNROLLED_ORDER ? order + 3 : 0;
    overrun = edge * edge;
    blocks = (order * edge * edge + 1 + margin) | 1;
    offsets = new int[Hermite.count(order) + 4];
    for (int h = 0; h < Hermite.count(order); h++) {
      offsets[h] =
          ((Hermite.power(h, 0) * edge + Hermite.power(h, 1)) * edge + Hermite.power(h, 2)) * LANES;
    }
    List<int[]> recursion = planRecursion();
    steps = new int[4 * recursion.size()];
    factors = new double[recursion.size()];
    for (int step = 0; step < factors.length; step++) {
      System.arraycopy(recursion.get(step), 0, steps, 4 * step, 4);
      factors[step] = recursion.get(step)[4];
    }
  }

  static HermiteRTensor of(int order) {
    if (BY_ORDER.get(order) == null) {
      BY_ORDER.set(order, new HermiteRTensor(order));
    }
    return BY_ORDER.get(order);
  }

  /** The blocks of scratch for this many primitive quartets, each of which has one slot. */
  static int slotBlocks(int count) {
    return (count + BOYS_GROUP) * SLOT / LANES;
  }

  /** Room for so many tensors; returns the origin of the first. */
  int allocate(Workspace workspace, int count) {
    return workspace.allocate(margin + count * blocks + overrun) + margin * LANES;
  }

  void separations(
      Kernels kernels, double[] w, int ket, double[] primitives, int[] list, int count, int slots) {
    kernels.separations(w, ket, primitives, list, count, boys.softening, boys.farLimit, slots);
  }

  /**
   * Computes the Boys function and the R tensors from the slots that {@link #separations} filled.
   */
  void fill(Kernels kernels, double[] w, int slots, int count, double scale, int tensors) {
    // The Boys kernel runs on to the end of its group, and stale bits there could be slow
    // denormals.
    Arrays.fill(w, slots + count * SLOT, slots + (count + (-count & (BOYS_GROUP - 1))) * SLOT, 0);
    kernels.boys(w, slots, count, boys.whole, boys.segments, boys.slope, boys.shift, boys.far);
    double step = boys.decayStep();
    int size = blocks * LANES;
    switch (order) {
      case 0 -> kernels.hermite0(w, slots, count, scale, step, tensors, size);
      case 1 -> kernels.hermite1(w, slots, count, scale, step, tensors, size);
      case 2 -> kernels.hermite2(w, slots, count, scale, step, tensors, size);
      case 3 -> kernels.hermite3(w, slots, count, scale, step, tensors, size);
      case 4 -> kernels.hermite4(w, slots, count, scale, step, tensors, size);
      default -> {
        kernels.auxiliaries(w, slots, count, scale, step, tensors, size, order);
        kernels.recursion(w, tensors, size, count, steps, factors);
      }
    }
  }

  /** Sums so many rows, for at least the ket's Hermite functions in a range of orders. */
  void contract(
      Kernels kernels, double[] w, Rows rows, int count, int lowest, int highest, int out) {
    int end = Hermite.count(highest);
    int h = Hermite.count(lowest - 1);
    if (highest == 0) {
      kernels.bra1(w, rows.plan, count, rows.coefficients, rows.offsets, 0, out, rows.stride);
      h = 1;
    } else if (order < EDGE && highest == 1) {
      kernels.bra4(w, rows.plan, count, rows.coefficients, rows.offsets, 0, out, rows.stride);
      h = 4;
    } else if (order < EDGE && lowest <= 2) {
      kernels.bra10(w, rows.plan, count, rows.coefficients, rows.offsets, 0, out, rows.stride);
      h = 10;
    }
    while (h < end) {
      int degree = Hermite.order(h);
      int target = out + h * LANES;
      if (order < EDGE && h == Hermite.count(degree - 1)) {
        // The first ten functions of any higher order are those of order three, shifted along x.
        int shift = offsets[h] - offsets[10];
        kernels.braThird(
            w, rows.plan, count, rows.coefficients, rows.offsets, shift, target, rows.stride);
        h += 10;
      } else {
        kernels.braListed(
            w, rows.plan, count, rows.coefficients, rows.offsets, offsets, h, target, rows.stride);
        h = order < EDGE ? Math.min(h + 5, Hermite.count(degree)) : h + 5;
      }
    }
  }

  /**
   * The steps that the result needs, each as four offsets and a factor. A level overwrites the one
   * above it, highest function first, so its sources are still there.
   */
  private List<int[]> planRecursion() {
    List<int[]> recursion = new ArrayList<>();
    boolean[] needed = new boolean[Hermite.count(order)];
    Arrays.fill(needed, true);
    for (int level = 0; level < order; level++) {
      boolean[] neededAbove = new boolean[needed.length];
      for (int h = 1; h < needed.length; h++) {
        if (needed[h]) {
          int axis = Hermite.loweringAxis(h);
          int factor = Hermite.power(h, axis) - 1;
          int one = Hermite.shifted(h, axis, -1);
          int two = factor == 0 ? 0 : Hermite.shifted(h, axis, -2);
          neededAbove[one] = true;
          neededAbove[two] = true;
          recursion.add(
              new int[] {
                offsets[h],
                -(order + 1 + axis) * LANES,
                source(one, level + 1),
                source(two, level + 1),
                factor
              });
        }
      }
      needed = neededAbove;
    }
    Collections.reverse(recursion);
    return recursion;
  }

  private int source(int hermite, int level) {
    return hermite == 0 ? -level * LANES : offsets[hermite];
  }
}
