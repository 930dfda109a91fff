package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import java.util.List;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.engine.linear.Matrix;

/** The repulsion (P|Q) between fitting functions: the metric of a density fit. */
public record TwoCentreEris(FittingFunctions fitting, RepulsionOperator operator, Compute compute) {
  private interface ChunkUse {
    void accept(KetBatch batch, ShellQuartets chunk, double[] w);
  }

  public Matrix matrix() {
    Matrix metric = Matrix.zeros(fitting.size(), fitting.size());
    List<FittingFunctions.Slice> slices = fitting.slices();
    ChunkUse store = (batch, chunk, w) -> add(batch, chunk, w, metric);
    compute.forEach(
        slices.size(), own -> own, (own, slice) -> eachChunk(slices.get(slice), own, store));
    return metric;
  }

  /** Of the sum of weights(P, Q) (P|Q), for symmetric weights. */
  public double[] gradient(Matrix weights) {
    record Worker(Workspace workspace, Matrix sum) {}
    List<FittingFunctions.Slice> slices = fitting.differentiated().slices();
    List<Worker> workers =
        compute.forEach(
            slices.size(),
            workspace -> new Worker(workspace, Matrix.zeros(fitting.atoms(), 3)),
            (worker, slice) ->
                eachChunk(
                    slices.get(slice),
                    worker.workspace,
                    (batch, chunk, w) -> weigh(batch, chunk, w, weights, worker.sum)));
    return Matrix.sum(workers, Worker::sum).data();
  }

  private void eachChunk(FittingFunctions.Slice slice, Workspace workspace, ChunkUse use) {
    for (KetBatch batch : slice.batches) {
      for (RepulsionOperator.Part part : operator.parts()) {
        int mark = workspace.mark();
        LoadedKet ket = new LoadedKet(batch, compute, part.smearing(), workspace);
        int scratch = workspace.mark();
        for (PairClass bra : fitting.groups) {
          ShellQuartets chunk =
              new ShellQuartets(
                  ket,
                  batch.group().expansion.order(),
                  bra,
                  BraSelection.of(bra, 0, 0),
                  part.weight());
          while (chunk.next()) {
            chunk.computeIntegrals();
            use.accept(batch, chunk, workspace.array());
          }
          workspace.release(scratch);
        }
        workspace.release(mark);
      }
    }
  }

  private static void add(KetBatch batch, ShellQuartets chunk, double[] w, Matrix metric) {
    for (int lane = 0; lane < batch.lanes().size(); lane++) {
      for (int m = 0; m < batch.sizeC(); m++) {
        int function = FittingFunctions.firstFunction(batch, lane) + m;
        int in = chunk.integrals + m * LANES + lane;
        for (int row = 0; row < chunk.rowCount; row++) {
          metric.add(function, chunk.rows[row], w[in + row * chunk.integralStride]);
        }
      }
    }
  }

  /** Differentiating the bra gives the same again. */
  private static void weigh(
      KetBatch batch, ShellQuartets chunk, double[] w, Matrix weights, Matrix gradient) {
    int size = batch.sizeC();
    for (int lane = 0; lane < batch.lanes().size(); lane++) {
      for (int component = 0; component < 3 * size; component++) {
        int function = FittingFunctions.firstFunction(batch, lane) + component % size;
        int in = chunk.integrals + component * LANES + lane;
        double sum = 0;
        for (int row = 0; row < chunk.rowCount; row++) {
          sum += weights.get(function, chunk.rows[row]) * w[in + row * chunk.integralStride];
        }
        gradient.add(batch.lanes().get(lane).first().atom(), component / size, 2 * sum);
      }
    }
  }
}
