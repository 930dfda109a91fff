package org.initio.engine.densityfit;

import static org.initio.engine.linear.PanelMatrix.WIDTH;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.Arrays;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Submatrix;
import org.initio.engine.repulsion.FittingFunctions;
import org.initio.engine.repulsion.FunctionPairs;

/**
 * The derivatives of the sum of weights(ia, P) (ia|P) by the coefficients of the left orbitals i
 * and the right orbitals a. The indices m and n are basis functions.
 */
public final class OrbitalSlopes {
  /** The basis functions whose ERIs are unpacked at once. */
  private static final int UNPACKED = 48;

  private final OrbitalEris eris;
  private final FunctionPairs pairs;
  private final FittingFunctions fitting;
  private final Compute compute;
  private final Matrix weights;
  private final PackedRows left;
  private final PackedRows overRight;
  private final Matrix byLeft;
  private final Matrix byRight;

  /** The arguments after the first are those of {@link OrbitalEris#gradient}. */
  public OrbitalSlopes(OrbitalEris eris, Matrix left, Matrix right, Matrix weights) {
    this.eris = eris;
    this.weights = weights;
    this.left = new PackedRows(left);
    pairs = eris.pairs;
    fitting = eris.fitting;
    compute = eris.compute;
    overRight = new PackedRows(right.transposed());
    byLeft = Matrix.zeros(left.rows(), left.columns());
    byRight = Matrix.zeros(right.rows(), right.columns());
    eris.eachPanel(
        (panel, array, offset, workspace) -> {
          Matrix leftShare = byLeft(panel, array, offset, workspace);
          Matrix rightShare = byRight(panel, array, offset, workspace);
          synchronized (byLeft) {
            byLeft.addScaled(1, leftShare);
            byRight.addScaled(1, rightShare);
          }
        });
  }

  /** The sum of weights(ia, P) (ma|P), by i and m. */
  public Matrix byLeft() {
    return byLeft;
  }

  private Matrix byLeft(int panel, double[] array, int offset, Workspace workspace) {
    int mark = workspace.mark();
    int functions = pairs.functions();
    int depth = functions * WIDTH;
    int half = eris.halfBack(overRight, byLeft.rows(), weights, panel, workspace);
    int unpacked = OrbitalEris.allocate(workspace, Math.min(functions, UNPACKED) * functions);
    double[] w = workspace.array();
    Submatrix share = Submatrix.of(Matrix.zeros(byLeft.rows(), functions));
    for (int from = 0; from < functions; from += UNPACKED) {
      int to = Math.min(functions, from + UNPACKED);
      Arrays.fill(w, unpacked, unpacked + (to - from) * depth, 0);
      for (int m = from; m < to; m++) {
        unpack(m, array, offset, w, unpacked + (m - from) * depth);
      }
      Products.serial(compute, workspace)
          .add(
              share.columnRange(from, to),
              1,
              new Submatrix(w, half, byLeft.rows(), depth, overRight.rows * WIDTH, 1),
              new Submatrix(w, unpacked, to - from, depth, depth, 1).transposed());
    }
    workspace.release(mark);
    return new Matrix(byLeft.rows(), functions, share.data());
  }

  /** The sum of weights(ia, P) (im|P), by a and m. */
  public Matrix byRight() {
    return byRight;
  }

  private Matrix byRight(int panel, double[] array, int offset, Workspace workspace) {
    int mark = workspace.mark();
    int depth = byLeft.rows() * WIDTH;
    int half = OrbitalEris.allocate(workspace, pairs.functions() * left.rows);
    int given = OrbitalEris.allocate(workspace, weights.rows());
    double[] w = workspace.array();
    left.halfTransform(compute.kernels(), pairs, array, offset, w, half);
    for (int i = 0; i < byLeft.rows(); i++) {
      for (int a = 0; a < byRight.rows(); a++) {
        fitting.toColumnOrder(
            panel, weights, i * byRight.rows() + a, 1, w, given + a * depth + i * WIDTH);
      }
    }
    Matrix share =
        Products.serial(compute, workspace)
            .times(
                new Submatrix(w, given, byRight.rows(), depth, depth, 1),
                new Submatrix(w, half, pairs.functions(), depth, left.rows * WIDTH, 1)
                    .transposed());
    workspace.release(mark);
    return share;
  }

  /** Copies (mn|P) of a panel for one m, by n and then P. */
  private void unpack(int m, double[] panel, int offset, double[] target, int at) {
    int[] partners = pairs.partners();
    for (int k = pairs.firstPartner(m); k < pairs.firstPartner(m + 1); k++) {
      System.arraycopy(
          panel,
          offset + partners[2 * k + 1],
          target,
          at + partners[2 * k] / TILE_ROWS * WIDTH,
          WIDTH);
    }
  }
}
