package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.engine.integrals.Hermite;
import org.initio.kernels.Kernels;

/**
 * The Coulomb potential of some charges on the Hermite functions of the primitives of one class of
 * pairs. No ERI over basis functions is formed: this is the J engine of White and Head-Gordon 1996.
 */
final class HermitePotentials {
  /** Blocks that the tensors of one kernel call aim to stay within. */
  private static final int TENSOR_BUDGET = 500;

  /** Primitives in one task; a multiple of the lanes. */
  private static final int TASK = 4 * LANES;

  final PairClass group;

  /** The Hermite functions of each primitive. */
  final int width;

  /** By primitive and Hermite function; zero where screening has left a primitive out. */
  final double[] values;

  private final int order;
  private final double[] weights;
  private final int[] byWeight;

  private record Task(HermitePotentials target, int first) {}

  /**
   * Starts from zero.
   *
   * @param derivatives how many orders beyond the group's own are wanted
   * @param weights how much the potential on each primitive matters
   */
  HermitePotentials(PairClass group, int derivatives, double[] weights) {
    this.group = group;
    this.weights = weights;
    order = group.expansion.order() + derivatives;
    width = Hermite.count(order);
    values = new double[weights.length * width];
    byWeight = HermiteCharges.byFallingSize(weights, 0);
  }

  /** Leaves out each charge whose size times the primitive's weight is below the threshold. */
  static void add(
      List<HermiteCharges> sources,
      List<HermitePotentials> targets,
      double threshold,
      Compute compute) {
    List<Task> tasks = new ArrayList<>();
    for (HermitePotentials target : targets) {
      for (int first = 0; first < target.byWeight.length; first += TASK) {
        tasks.add(new Task(target, first));
      }
    }
    compute.forEach(
        tasks.size(),
        own -> own,
        (own, index) -> {
          Task task = tasks.get(index);
          for (HermiteCharges source : sources) {
            task.target.add(source, task.first, threshold, compute.kernels(), own);
          }
        });
  }

  private void add(
      HermiteCharges source, int first, double threshold, Kernels kernels, Workspace workspace) {
    HermiteRTensor plan = HermiteRTensor.of(source.group.expansion.order() + order);
    int atOnce =
        Math.max(4, TENSOR_BUDGET / (Kernels.SLOT / LANES + Hermite.count(plan.order)) & ~3);
    int[] offsets = source.group.chargeOffsets(plan, atOnce);
    int mark = workspace.mark();
    int ket = workspace.allocate(4);
    int sums = workspace.allocate(width);
    int out = workspace.allocateZeros(width + HermiteRTensor.OVERRUN_OF_A_ROW);
    int slots = workspace.allocate(HermiteRTensor.slotBlocks(atOnce));
    int tensors = plan.allocate(workspace, atOnce);
    double[] w = workspace.array();
    int lowest = group.expansion.lowestOrder();
    int skipped = Hermite.count(lowest - 1) * LANES;
    int[] list = new int[atOnce];
    HermiteRTensor.Rows row =
        new HermiteRTensor.Rows(new int[] {0, 0, 0, tensors}, source.coefficients, offsets, 0);
    for (int batch = first; batch < Math.min(first + TASK, byWeight.length); batch += LANES) {
      int count = source.countAbove(threshold / weights[byWeight[batch]]);
      if (count == 0) {
        break;
      }
      load(batch, w, ket);
      Arrays.fill(w, sums, sums + width * LANES, 0);
      for (int from = 0; from < count; from += atOnce) {
        int listed = Math.min(atOnce, count - from);
        System.arraycopy(source.places, from, list, 0, listed);
        plan.separations(kernels, w, ket, source.group.places, list, listed, slots);
        plan.fill(kernels, w, slots, listed, 1, tensors);
        row.plan()[0] = from * source.width;
        row.plan()[2] = listed * source.width;
        plan.contract(kernels, w, row, 1, lowest, order, out);
        kernels.addBlocks(w, out + skipped, width - skipped / LANES, sums + skipped);
      }
      unload(batch, w, sums);
    }
    workspace.release(mark);
  }

  /** Unused lanes repeat the last primitive. */
  private void load(int batch, double[] w, int ket) {
    for (int lane = 0; lane < LANES; lane++) {
      int primitive = byWeight[Math.min(batch + lane, byWeight.length - 1)];
      for (int i = 0; i < 4; i++) {
        w[ket + i * LANES + lane] = group.places[4 * primitive + i];
      }
    }
  }

  private void unload(int batch, double[] w, int sums) {
    int lanes = Math.min(LANES, byWeight.length - batch);
    for (int h = Hermite.count(group.expansion.lowestOrder() - 1); h < width; h++) {
      int sign = LoadedKet.sign(h);
      for (int lane = 0; lane < lanes; lane++) {
        values[byWeight[batch + lane] * width + h] += sign * w[sums + h * LANES + lane];
      }
    }
  }
}
