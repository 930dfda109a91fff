package org.initio.engine.linear;

import static org.initio.kernels.Kernels.LANES;
import static org.initio.kernels.Kernels.TILE_COLUMNS;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.Arrays;
import java.util.function.Function;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/** Matrix products on the tile kernel. EJML's own are ten times slower and use one core. */
public final class Products {
  /** Multiply-adds below which starting a thread costs more than it saves. */
  private static final double PARALLEL_WORK = 4e6;

  /** A panel of this depth stays in the first-level cache. */
  private static final int PANEL_DEPTH = 160;

  private static final int ROWS_AT_ONCE = 64 * TILE_ROWS;

  private static final int SLOW_TO_DECOMPOSE = 400;

  private final Kernels kernels;
  private final @Nullable Compute compute;
  private final Workspace workspace;

  private Products(Kernels kernels, @Nullable Compute compute, Workspace workspace) {
    this.kernels = kernels;
    this.compute = compute;
    this.workspace = workspace;
  }

  /** Uses all threads for a large product; for the thread that drives the calculation. */
  public static Products parallel(Compute compute) {
    return new Products(compute.kernels(), compute, new Workspace());
  }

  /** Uses the calling thread alone; for a task inside a parallel loop. */
  public static Products serial(Compute compute, Workspace workspace) {
    return new Products(compute.kernels(), null, workspace);
  }

  /**
   * Applies a decomposition such as {@link SymmetricEigen#of} so that a long one can be cancelled.
   */
  public <T> T decompose(Matrix matrix, Function<Matrix, T> decomposition) {
    return compute == null || matrix.rows() < SLOW_TO_DECOMPOSE
        ? decomposition.apply(matrix)
        : compute.cancellably(() -> decomposition.apply(matrix));
  }

  /** A B. */
  public Matrix times(Matrix a, Matrix b) {
    return multiply(Operand.rowsOf(a), Operand.columnsOf(b));
  }

  /** A times the transpose of B. */
  public Matrix timesTransposed(Matrix a, Matrix b) {
    return multiply(Operand.rowsOf(a), Operand.rowsOf(b));
  }

  /** The transpose of A, times B. */
  public Matrix transposedTimes(Matrix a, Matrix b) {
    return multiply(Operand.columnsOf(a), Operand.columnsOf(b));
  }

  /** The matrix M between two sets of row vectors: left M transpose(right). */
  public Matrix between(Matrix left, Matrix middle, Matrix right) {
    return left.rows() <= right.rows()
        ? timesTransposed(times(left, middle), right)
        : times(left, timesTransposed(middle, right));
  }

  /** A set of vectors, the rows or the columns of a matrix. */
  private record Operand(double[] data, int count, int depth, int vectorStride, int depthStride) {
    static Operand rowsOf(Matrix m) {
      return new Operand(m.data(), m.rows(), m.columns(), m.columns(), 1);
    }

    static Operand columnsOf(Matrix m) {
      return new Operand(m.data(), m.columns(), m.rows(), 1, m.columns());
    }

    /** Interleaves so many vectors over a stretch of their length, with zeros past the last. */
    void pack(int first, int width, int from, int length, double[] target, int at) {
      int present = Math.min(width, count - first);
      if (present < width) {
        Arrays.fill(target, at, at + width * length, 0);
      }
      if (vectorStride == 1 && width > TILE_ROWS) {
        for (int k = 0; k < length; k++) {
          System.arraycopy(data, first + (from + k) * depthStride, target, at + k * width, present);
        }
        return;
      }
      for (int i = 0; i < present; i++) {
        int source = (first + i) * vectorStride + from * depthStride;
        for (int k = 0; k < length; k++) {
          target[at + k * width + i] = data[source + k * depthStride];
        }
      }
    }
  }

  private Matrix multiply(Operand left, Operand right) {
    if (left.depth != right.depth) {
      throw new IllegalArgumentException(
          "Inner sizes differ: " + left.depth + " and " + right.depth);
    }
    Matrix product = Matrix.zeros(left.count, right.count);
    boolean large = (double) left.count * right.count * left.depth > PARALLEL_WORK;
    int threads = compute != null && large ? compute.context().threads() : 1;
    int rounds = ceiling(left.count, threads * ROWS_AT_ONCE);
    int rows = TILE_ROWS * ceiling(left.count, Math.max(1, rounds) * threads * TILE_ROWS);
    int bands = rows == 0 ? 0 : ceiling(left.count, rows);
    if (compute != null && large) {
      compute.forEach(
          bands, own -> own, (own, band) -> band(left, right, band * rows, rows, product, own));
    } else {
      for (int band = 0; band < bands; band++) {
        band(left, right, band * rows, rows, product, workspace);
      }
    }
    return product;
  }

  private void band(
      Operand left, Operand right, int firstRow, int most, Matrix product, Workspace scratch) {
    int rows = Math.min(most, left.count - firstRow);
    int tiles = ceiling(rows, TILE_ROWS);
    int mark = scratch.mark();
    int leftAt = scratch.allocate(ceiling(tiles * TILE_ROWS * left.depth, LANES));
    int rightAt = scratch.allocate(PANEL_DEPTH * TILE_COLUMNS / LANES);
    int out = scratch.allocate(tiles * TILE_ROWS * TILE_COLUMNS / LANES);
    double[] w = scratch.array();
    for (int tile = 0; tile < tiles; tile++) {
      left.pack(
          firstRow + tile * TILE_ROWS,
          TILE_ROWS,
          0,
          left.depth,
          w,
          leftAt + tile * TILE_ROWS * left.depth);
    }
    for (int column = 0; column < right.count; column += TILE_COLUMNS) {
      Arrays.fill(w, out, out + tiles * TILE_ROWS * TILE_COLUMNS, 0);
      for (int from = 0; from < left.depth; from += PANEL_DEPTH) {
        int depth = Math.min(PANEL_DEPTH, left.depth - from);
        right.pack(column, TILE_COLUMNS, from, depth, w, rightAt);
        for (int tile = 0; tile < tiles; tile++) {
          kernels.tile(
              w,
              out + tile * TILE_ROWS * TILE_COLUMNS,
              TILE_COLUMNS,
              w,
              leftAt + (tile * left.depth + from) * TILE_ROWS,
              w,
              rightAt,
              depth);
        }
      }
      int width = Math.min(TILE_COLUMNS, right.count - column);
      for (int row = 0; row < rows; row++) {
        System.arraycopy(
            w,
            out + row * TILE_COLUMNS,
            product.data(),
            (firstRow + row) * right.count + column,
            width);
      }
    }
    scratch.release(mark);
  }

  private static int ceiling(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
