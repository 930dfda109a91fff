package org.initio.engine.densityfit;

import static org.initio.engine.linear.PanelMatrix.WIDTH;
import static org.initio.kernels.Kernels.LANES;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.List;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.PanelMatrix;
import org.initio.engine.repulsion.FittingFunctions;
import org.initio.engine.repulsion.FunctionPairs;
import org.initio.engine.repulsion.ThreeCentreEris;
import org.initio.engine.repulsion.ThreeCentreGradient;

/**
 * The ERIs (ia|P) between two sets of orbitals, left and right, each given as rows over the basis
 * functions, and their derivatives. Row i times the number of right orbitals, plus a, holds (ia|P).
 * Every call computes the ERIs over basis functions anew, and is quicker if left is the smaller
 * set.
 */
public final class OrbitalEris {
  private final ThreeCentreEris eris;
  final FunctionPairs pairs;
  final FittingFunctions fitting;
  final Compute compute;

  public OrbitalEris(FunctionPairs pairs, FitMetric metric, Compute compute) {
    this.pairs = pairs;
    this.compute = compute;
    fitting = metric.functions();
    eris = new ThreeCentreEris(pairs, fitting, metric.operator());
  }

  /** One thread's room for a slice of ERIs over basis functions, or of their weights. */
  private record Worker(PanelMatrix slice, Workspace workspace, Matrix gradient) {}

  interface PanelUse {
    void accept(int panel, double[] array, int offset, Workspace workspace);
  }

  public Matrix between(Matrix left, Matrix right) {
    Matrix result = Matrix.zeros(Math.multiplyExact(left.rows(), right.rows()), fitting.size());
    PackedRows first = new PackedRows(left);
    PackedRows second = new PackedRows(right);
    PackedRows.Steps steps = new PackedRows.Steps(second.denseSteps(first.rows * WIDTH));
    eachPanel(
        (panel, array, offset, workspace) -> {
          int mark = workspace.mark();
          int half = allocate(workspace, pairs.functions() * first.rows);
          int out = allocate(workspace, second.rows);
          double[] w = workspace.array();
          first.halfTransform(compute.kernels(), pairs, array, offset, w, half);
          for (int i = 0; i < left.rows(); i++) {
            second.multiply(compute.kernels(), steps, w, half + i * WIDTH, w, out);
            fitting.toFunctionOrder(panel, w, out, result, i * right.rows(), right.rows());
          }
          workspace.release(mark);
        });
    return result;
  }

  /** Of the sum of weights(ia, P) (ia|P), at fixed orbital coefficients. */
  public double[] gradient(Matrix left, Matrix right, Matrix weights) {
    return gradient(left, right, weights, false);
  }

  /**
   * A sum that is symmetric over the basis functions, if only with other calls, needs one triangle.
   */
  double[] gradient(Matrix left, Matrix right, Matrix weights, boolean symmetric) {
    ThreeCentreGradient derivatives = new ThreeCentreGradient(eris);
    PackedRows overLeft = new PackedRows(left.transposed());
    PackedRows overRight = new PackedRows(right.transposed());
    List<Worker> workers =
        compute.forEach(
            fitting.slices().size(),
            this::worker,
            (worker, index) -> {
              FittingFunctions.Slice slice = fitting.slices().get(index);
              for (int panel = 0; panel < slice.panels(); panel++) {
                int mark = worker.workspace.mark();
                int half =
                    halfBack(
                        overRight,
                        left.rows(),
                        weights,
                        slice.firstPanel() + panel,
                        worker.workspace);
                toFunctionPairs(overLeft, overRight.rows, half, worker, panel, symmetric);
                worker.workspace.release(mark);
              }
              derivatives.add(index, worker.slice, worker.gradient, worker.workspace);
            });
    return Matrix.sum(workers, Worker::gradient).data();
  }

  /** The ERIs over basis functions, whole. */
  PanelMatrix overFunctions() {
    PanelMatrix all = PanelMatrix.zeros(pairs.size(), fitting.panels(), compute);
    List<FittingFunctions.Slice> slices = fitting.slices();
    compute.forEach(
        slices.size(),
        own -> own,
        (own, index) -> eris.fill(slices.get(index), all, slices.get(index).firstPanel(), own));
    return all;
  }

  /** Writes (ai|P) for the basis functions a, by a and then i. */
  void halfTransform(PackedRows orbitals, PanelMatrix target) {
    eachPanel(
        (panel, array, offset, workspace) ->
            orbitals.halfTransform(
                compute.kernels(),
                pairs,
                array,
                offset,
                target.array(panel),
                target.offset(panel)));
  }

  void eachPanel(PanelUse use) {
    compute.forEach(
        fitting.slices().size(),
        this::worker,
        (worker, index) -> {
          FittingFunctions.Slice slice = fitting.slices().get(index);
          eris.fill(slice, worker.slice, 0, worker.workspace);
          for (int panel = 0; panel < slice.panels(); panel++) {
            use.accept(
                slice.firstPanel() + panel,
                worker.slice.array(panel),
                worker.slice.offset(panel),
                worker.workspace);
          }
        });
  }

  private Worker worker(Workspace workspace) {
    return new Worker(
        PanelMatrix.contiguous(pairs.size(), fitting.mostPanelsInASlice()),
        workspace,
        Matrix.zeros(fitting.atoms(), 3));
  }

  /** One panel of the weights, taken back from the right orbitals: by i, then basis function. */
  int halfBack(
      PackedRows overRight, int leftCount, Matrix weights, int panel, Workspace workspace) {
    int rightCount = weights.rows() / leftCount;
    int half = allocate(workspace, leftCount * overRight.rows);
    int given = allocate(workspace, rightCount);
    double[] w = workspace.array();
    PackedRows.Steps steps = new PackedRows.Steps(overRight.denseSteps(WIDTH));
    for (int i = 0; i < leftCount; i++) {
      fitting.toColumnOrder(panel, weights, i * rightCount, rightCount, w, given);
      overRight.multiply(compute.kernels(), steps, w, given, w, half + i * overRight.rows * WIDTH);
    }
    return half;
  }

  /** Takes them back from the left orbitals too, and adds (a, b) and (b, a) for each kept pair. */
  private void toFunctionPairs(
      PackedRows overLeft, int stride, int half, Worker worker, int panel, boolean symmetric) {
    int tile = allocate(worker.workspace, TILE_ROWS);
    double[] w = worker.workspace.array();
    double[] target = worker.slice.array(panel);
    int start = worker.slice.offset(panel);

    PackedRows.Steps steps = new PackedRows.Steps(overLeft.denseSteps(stride * WIDTH));
    int[] partners = pairs.partners();
    for (int b = pairs.functions() - 1; b >= 0; b--) {
      int held = -1;
      for (int k = pairs.firstPartner(b); k < pairs.firstPartner(b + 1); k++) {
        int a = partners[2 * k] / TILE_ROWS;
        if (symmetric && a > b) {
          break;
        }
        if (a - a % TILE_ROWS != held) {
          held = a - a % TILE_ROWS;
          overLeft.multiplyTile(compute.kernels(), held, steps, w, half + b * WIDTH, tile);
        }
        // Going down, a pair is first met with b as its larger function.
        int to = start + partners[2 * k + 1];
        addRow(
            symmetric || a == b ? 2 : 1, w, tile + (a - held) * WIDTH, a > b ? 1 : 0, target, to);
      }
    }
  }

  private static void addRow(
      double factor, double[] source, int from, double kept, double[] target, int to) {
    for (int column = 0; column < WIDTH; column++) {
      target[to + column] = kept * target[to + column] + factor * source[from + column];
    }
  }

  /** Room for so many rows of a panel. */
  static int allocate(Workspace workspace, int rows) {
    return workspace.allocate(Math.multiplyExact(rows, WIDTH / LANES));
  }
}
