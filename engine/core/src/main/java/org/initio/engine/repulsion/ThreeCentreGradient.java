package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.initio.engine.compute.Workspace;
import org.initio.engine.integrals.PairDerivative;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.PanelMatrix;

/**
 * The gradient of a weighted sum of the ERIs (ab|P). The centres of a and of P are differentiated,
 * and translational invariance gives the force on b.
 */
public final class ThreeCentreGradient {
  private final ThreeCentreEris eris;
  private final ShellPairs list;
  private final List<FittingFunctions.Slice> movingSlices;

  /**
   * The groups differentiated by their first centre, or else as they are if both shells share it.
   */
  private final List<PairClass> movingGroups;

  public ThreeCentreGradient(ThreeCentreEris eris) {
    this.eris = eris;
    list = eris.pairs().list;
    movingSlices = eris.fitting().differentiated().slices();
    movingGroups = new ArrayList<>(list.groups);
    int last = movingGroups.size() - 1;
    list.compute.forEach(
        last + 1,
        index -> {
          PairClass group = list.groups.get(last - index);
          if (!group.expansion.concentric()) {
            movingGroups.set(last - index, list.differentiated(group, PairDerivative.FIRST_CENTRE));
          }
        });
  }

  /**
   * Adds the part of one slice.
   *
   * @param weights contiguous, laid out like that slice's integrals; for each pair, the sum of the
   *     weights of (ab|P) and (ba|P), so twice its own for a function paired with itself
   * @param gradient by atom and axis
   */
  public void add(int slice, PanelMatrix weights, Matrix gradient, Workspace workspace) {
    List<KetBatch> batches = eris.fitting().slices().get(slice).batches;
    int firstColumn = 0;
    for (int index = 0; index < batches.size(); index++) {
      KetBatch batch = batches.get(index);
      int[] offsets = ThreeCentreEris.offsets(weights, firstColumn, batch.sizeC());
      Pass pass = new Pass(weights.array(0), offsets, gradient, workspace);
      for (RepulsionOperator.Part part : eris.operator().parts()) {
        pass.run(batch, movingGroups, part);
        pass.run(movingSlices.get(slice).batches.get(index), list.groups, part);
      }
      firstColumn += batch.sizeC() * LANES;
    }
  }

  private final class Pass {
    private final double[] weights;
    private final int[] offsets;
    private final Matrix gradient;
    private final Workspace workspace;
    private final double[] byLane = new double[LANES];

    Pass(double[] weights, int[] offsets, Matrix gradient, Workspace workspace) {
      this.weights = weights;
      this.offsets = offsets;
      this.gradient = gradient;
      this.workspace = workspace;
    }

    /** Takes the groups for which either the ket or the bra is differentiated. */
    void run(KetBatch batch, List<PairClass> groups, RepulsionOperator.Part part) {
      int mark = workspace.mark();
      LoadedKet ket = new LoadedKet(batch, list.compute, part.smearing(), workspace);
      int sums = workspace.allocate(3 * ShellQuartets.MOST_ROWS);
      int scratch = workspace.mark();
      boolean ketMoves = moves(batch.group());
      for (int group = 0; group < groups.size(); group++) {
        PairClass bra = groups.get(group);
        if (ketMoves || moves(bra)) {
          BraSelection selection = eris.pairs().selections.get(group);
          ShellQuartets chunk =
              new ShellQuartets(
                  ket, batch.group().expansion.order(), bra, selection, part.weight());
          while (chunk.next()) {
            chunk.computeIntegrals();
            weigh(chunk, batch, bra, sums);
          }
          workspace.release(scratch);
        }
      }
      workspace.release(mark);
    }

    private void weigh(ShellQuartets chunk, KetBatch batch, PairClass bra, int sums) {
      double[] w = workspace.array();
      int size = bra.functionPairs;
      int stride = chunk.integralStride;
      boolean braMoves = moves(bra);
      int axisStride = braMoves ? size * stride : offsets.length * LANES;
      chunk.kernels.weighRows(
          w,
          chunk.integrals,
          stride,
          axisStride,
          bra.expansion.components() * stride,
          weights,
          eris.pairs().places,
          chunk.rows,
          chunk.pairCount(),
          size,
          offsets,
          sums);
      int lanes = batch.lanes().size();
      for (int axis = 0; axis < 3; axis++) {
        Arrays.fill(byLane, 0);
        for (int index = 0; index < chunk.pairCount(); index++) {
          int at = sums + (3 * index + axis) * LANES;
          double total = 0;
          for (int lane = 0; lane < lanes; lane++) {
            byLane[lane] += w[at + lane];
            total += w[at + lane];
          }
          ShellPair pair = chunk.pair(index);
          gradient.add(pair.second().atom(), axis, -total);
          gradient.add(pair.first().atom(), axis, braMoves ? total : 0);
        }
        for (int lane = 0; lane < lanes && !braMoves; lane++) {
          gradient.add(batch.lanes().get(lane).first().atom(), axis, byLane[lane]);
        }
      }
    }
  }

  private static boolean moves(PairClass group) {
    return group.expansion.components() > group.functionPairs;
  }
}
