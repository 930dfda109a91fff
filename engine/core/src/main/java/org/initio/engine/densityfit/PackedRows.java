package org.initio.engine.densityfit;

import static org.initio.engine.linear.PanelMatrix.WIDTH;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.Arrays;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.PanelMatrix;
import org.initio.engine.repulsion.FunctionPairs;
import org.initio.kernels.Kernels;

/**
 * The rows of a matrix, such as orbitals over basis functions, as the sparse tile kernel reads
 * them.
 */
final class PackedRows {
  static final int TILE = TILE_ROWS * WIDTH;

  /** So many rows of a panel stay in the first-level cache while all tiles use them. */
  private static final int DEPTH = 112;

  /** With the padding to whole tiles. */
  final int rows;

  private final int columns;
  private final double[] data;

  PackedRows(Matrix matrix) {
    rows = PanelMatrix.paddedRows(matrix.rows());
    columns = matrix.columns();
    data = new double[rows * columns];
    for (int row = 0; row < matrix.rows(); row++) {
      int first = row / TILE_ROWS * TILE_ROWS * columns + row % TILE_ROWS;
      for (int column = 0; column < columns; column++) {
        data[first + TILE_ROWS * column] = matrix.get(row, column);
      }
    }
  }

  /** Steps that pair every column with a row of a panel, the rows being so far apart. */
  int[] denseSteps(int stride) {
    int[] steps = new int[2 * columns];
    for (int column = 0; column < columns; column++) {
      steps[2 * column] = TILE_ROWS * column;
      steps[2 * column + 1] = stride * column;
    }
    return steps;
  }

  /** From a panel of (ab|P), the half-transformed (ai|P) by a, then row i, then P. */
  void halfTransform(
      Kernels kernels, FunctionPairs pairs, double[] panel, int panelAt, double[] out, int outAt) {
    // Going down, a pair is first met in the run of its larger function, which lies in sequence.
    for (int a = pairs.functions() - 1; a >= 0; a--) {
      Steps steps = new Steps(pairs.partners(), pairs.firstPartner(a), pairs.firstPartner(a + 1));
      multiply(kernels, steps, panel, panelAt, out, outAt + a * rows * WIDTH);
    }
  }

  /** A range of the steps of the sparse tile kernel. */
  record Steps(int[] offsets, int from, int to) {
    Steps(int[] offsets) {
      this(offsets, 0, offsets.length / 2);
    }
  }

  /** Writes the product of these rows with the rows of a panel that the steps name. */
  void multiply(
      Kernels kernels, Steps steps, double[] panel, int panelAt, double[] out, int outAt) {
    Arrays.fill(out, outAt, outAt + rows * WIDTH, 0);
    int chunks = (steps.to - steps.from + DEPTH - 1) / DEPTH;
    for (int from = steps.from; chunks > 0; chunks--) {
      int count = (steps.to - from) / chunks;
      for (int row = 0; row < rows; row += TILE_ROWS) {
        kernels.sparseTile(
            out,
            outAt + row * WIDTH,
            data,
            row * columns,
            panel,
            panelAt,
            steps.offsets,
            from,
            count);
      }
      from += count;
    }
  }

  /** The same for one tile of rows, from a multiple of the rows of a tile on. */
  void multiplyTile(Kernels kernels, int row, Steps steps, double[] w, int panelAt, int outAt) {
    Arrays.fill(w, outAt, outAt + TILE, 0);
    kernels.sparseTile(
        w,
        outAt,
        data,
        row * columns,
        w,
        panelAt,
        steps.offsets,
        steps.from,
        steps.to - steps.from);
  }
}
