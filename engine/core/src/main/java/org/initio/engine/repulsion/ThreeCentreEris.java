package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import org.initio.engine.compute.Workspace;
import org.initio.engine.linear.PanelMatrix;

/** The ERIs (ab|P), with a row for each pair of basis functions and a column for each P. */
public record ThreeCentreEris(
    FunctionPairs pairs, FittingFunctions fitting, RepulsionOperator operator) {

  /** Writes one slice into the target, from a panel on. Unused columns may hold any number. */
  public void fill(
      FittingFunctions.Slice slice, PanelMatrix target, int firstPanel, Workspace workspace) {
    ShellPairs list = pairs.list;
    int firstColumn = firstPanel * PanelMatrix.WIDTH;
    for (KetBatch batch : slice.batches) {
      double[][] arrays = new double[batch.sizeC()][];
      for (int m = 0; m < arrays.length; m++) {
        arrays[m] = target.array((firstColumn + m * LANES) / PanelMatrix.WIDTH);
      }
      int[] offsets = offsets(target, firstColumn, batch.sizeC());
      for (int index = 0; index < operator.parts().size(); index++) {
        RepulsionOperator.Part part = operator.parts().get(index);
        int mark = workspace.mark();
        LoadedKet ket = new LoadedKet(batch, list.compute, part.smearing(), workspace);
        int scratch = workspace.mark();
        for (int group = 0; group < list.groups.size(); group++) {
          ShellQuartets chunk =
              new ShellQuartets(
                  ket,
                  batch.group().expansion.order(),
                  list.groups.get(group),
                  pairs.selections.get(group),
                  part.weight());
          while (chunk.next()) {
            chunk.computeIntegrals();
            store(chunk, workspace.array(), arrays, offsets, index > 0);
          }
          workspace.release(scratch);
        }
        workspace.release(mark);
      }
      firstColumn += batch.sizeC() * LANES;
    }
  }

  /** Of so many blocks of the first row, from a column on, each in its own array. */
  static int[] offsets(PanelMatrix matrix, int firstColumn, int blocks) {
    int[] offsets = new int[blocks];
    for (int m = 0; m < blocks; m++) {
      int column = firstColumn + m * LANES;
      offsets[m] = matrix.offset(column / PanelMatrix.WIDTH) + column % PanelMatrix.WIDTH;
    }
    return offsets;
  }

  private void store(
      ShellQuartets chunk, double[] w, double[][] arrays, int[] offsets, boolean adding) {
    int size = chunk.rowCount / chunk.pairCount();
    int[] functions = pairs.list.functions;
    for (int pair = 0; pair < chunk.pairCount(); pair++) {
      // A shell paired with itself has half weight, and lists each pair of functions both ways.
      double weight = chunk.pair(pair).weight();
      for (int n = pair * size; n < (pair + 1) * size; n++) {
        int row = chunk.rows[n];
        if (weight == 1 || functions[2 * row] >= functions[2 * row + 1]) {
          int in = chunk.integrals + n * chunk.integralStride;
          if (adding || weight != 1) {
            combine(w, in, 1 / weight, arrays, offsets, pairs.places[row], adding ? 1 : 0);
          } else {
            copy(w, in, arrays, offsets, pairs.places[row]);
          }
        }
      }
    }
  }

  private static void copy(double[] w, int in, double[][] arrays, int[] offsets, int place) {
    for (int m = 0; m < offsets.length; m++) {
      System.arraycopy(w, in + m * LANES, arrays[m], offsets[m] + place, LANES);
    }
  }

  private static void combine(
      double[] w, int in, double factor, double[][] arrays, int[] offsets, int place, double kept) {
    for (int m = 0; m < offsets.length; m++) {
      double[] target = arrays[m];
      int from = in + m * LANES;
      int to = offsets[m] + place;
      for (int lane = 0; lane < LANES; lane++) {
        target[to + lane] = kept * target[to + lane] + factor * w[from + lane];
      }
    }
  }
}
