package org.initio.engine.kohnsham;

import static org.initio.engine.kohnsham.RowSums.WIDTH;

import java.util.Arrays;
import org.initio.engine.compute.Workspace;
import org.initio.engine.linear.Matrix;
import org.initio.kernels.Kernels;

/** The matrix products of grid work, over the functions of one block and in the workspace. */
final class BlockProducts {
  /** Of {@link Kernels#stridedTile}. */
  private static final int TILE_ROWS = 4;

  private static final int TILE_COLUMNS = 24;

  private final RowSums rows;
  private final Workspace workspace;
  private final BlockFunctions functions;

  /** A matrix over the functions present, at an offset of the workspace. */
  final class Local {
    private final int stride = (functions.count + TILE_COLUMNS - 1) / TILE_COLUMNS * TILE_COLUMNS;
    private final int size = padded(functions.count) * stride;
    private final int at = allocate(size);

    double get(int i, int j) {
      return workspace.array()[at + i * stride + j];
    }

    void clear() {
      Arrays.fill(workspace.array(), at, at + size, 0);
    }

    void addRow(int i, double factor, Local other) {
      double[] w = workspace.array();
      for (int j = i * stride; j < i * stride + functions.count; j++) {
        w[at + j] += factor * w[other.at + j];
      }
    }

    void addTransposed(Local other) {
      double[] w = workspace.array();
      for (int i = 0; i < functions.count; i++) {
        for (int j = 0; j < functions.count; j++) {
          w[at + i * stride + j] += w[other.at + j * stride + i];
        }
      }
    }

    /**
     * Adds this to half of a symmetric matrix over the whole basis, which threads may share. All
     * goes to the lower triangle, so that less memory is touched.
     */
    void addToHalf(Matrix half) {
      synchronized (half) {
        for (int i = 0; i < functions.count; i++) {
          foldRow(i, half.data(), functions.function[i] * half.columns());
        }
      }
    }

    private void foldRow(int i, double[] target, int to) {
      int[] function = functions.function;
      double[] w = workspace.array();
      int row = at + i * stride;
      for (int j = 0, column = at + i; j < i; j++, column += stride) {
        target[to + function[j]] += w[row + j] + w[column];
      }
      target[to + function[i]] += w[row + i];
    }
  }

  BlockProducts(RowSums rows, BlockFunctions functions) {
    this.rows = rows;
    this.functions = functions;
    workspace = rows.workspace;
  }

  /** So many rows, rounded up to whole tiles. Nobody reads the products of those added. */
  static int padded(int count) {
    return (count + TILE_ROWS - 1) / TILE_ROWS * TILE_ROWS;
  }

  /** The density matrix times sets of rows, one row for each function. Both go by first rows. */
  int[] contract(FactoredDensity density, int... sets) {
    int count = functions.count;
    int rank = density.rank();
    int[] out = allocateSets(sets.length, count);
    int mark = workspace.mark();
    if (2 * rank < count) {
      int byFunction = gatherRows(density.orbitals().orElseThrow());
      int byOrbital = transposed(byFunction, rank);
      int orbitals = rows.allocate(padded(rank));
      for (int k = 0; k < sets.length; k++) {
        multiply(orbitals, rank, byOrbital, sets[k], count);
        multiply(out[k], count, byFunction, orbitals, rank);
      }
    } else {
      int left = gather(density.matrix());
      for (int k = 0; k < sets.length; k++) {
        multiply(out[k], count, left, sets[k], count);
      }
    }
    workspace.release(mark);
    return out;
  }

  /** The first so many derivatives of some orbitals, given as columns: the first row of each. */
  int[] orbitals(Matrix coefficients, int derivatives) {
    int rank = coefficients.columns();
    int[] out = allocateSets(derivatives, rank);
    int left = transposed(gatherRows(coefficients), rank);
    for (int k = 0; k < derivatives; k++) {
      multiply(out[k], rank, left, functions.row(k), functions.count);
    }
    return out;
  }

  /** Makes the row that belongs to one function. */
  interface RowMaker {
    void make(int function, int row);
  }

  /** Adds to sum(i, j) the sum over the points of row i from the left on, times the row made j. */
  void addOverlaps(int left, RowMaker right, Local sum) {
    int mark = workspace.mark();
    int made = rows.allocate(TILE_COLUMNS);
    int panel = rows.allocate(TILE_COLUMNS);
    for (int column = 0; column < functions.count; column += TILE_COLUMNS) {
      int width = Math.min(TILE_COLUMNS, functions.count - column);
      for (int j = 0; j < width; j++) {
        right.make(column + j, made + j * WIDTH);
      }
      double[] w = rows.flush();
      for (int j = 0; j < width; j += 4) {
        transposeFour(w, made + j * WIDTH, panel + j);
      }
      for (int i = 0; i < functions.count; i += TILE_ROWS) {
        int out = sum.at + i * sum.stride + column;
        rows.kernels.stridedTile(
            w, out, sum.stride, left + i * WIDTH, WIDTH, panel, TILE_COLUMNS, WIDTH);
      }
    }
    workspace.release(mark);
  }

  private static void transposeFour(double[] w, int from, int to) {
    for (int p = 0; p < WIDTH; p++) {
      int place = to + p * TILE_COLUMNS;
      w[place] = w[from + p];
      w[place + 1] = w[from + WIDTH + p];
      w[place + 2] = w[from + 2 * WIDTH + p];
      w[place + 3] = w[from + 3 * WIDTH + p];
    }
  }

  /** Sets row i of out to the sum over k of w[left + i depth + k] times row k of right. */
  private void multiply(int out, int height, int left, int right, int depth) {
    double[] w = rows.flush();
    Arrays.fill(w, out, out + padded(height) * WIDTH, 0);
    for (int p = 0; p < WIDTH; p += TILE_COLUMNS) {
      for (int i = 0; i < height; i += TILE_ROWS) {
        rows.kernels.stridedTile(
            w, out + i * WIDTH + p, WIDTH, left + i * depth, depth, right + p, WIDTH, depth);
      }
    }
  }

  /** Copies the elements between the functions present, a run of consecutive ones at a time. */
  private int gather(Matrix matrix) {
    int count = functions.count;
    int[] function = functions.function;
    int at = allocate(padded(count) * count);
    double[] w = workspace.array();
    int[] ends = new int[count];
    for (int j = count - 1; j >= 0; j--) {
      ends[j] = j + 1 < count && function[j + 1] == function[j] + 1 ? ends[j + 1] : j + 1;
    }
    for (int i = 0; i < count; i++) {
      int row = function[i] * matrix.columns();
      for (int j = 0; j < count; j = ends[j]) {
        System.arraycopy(matrix.data(), row + function[j], w, at + i * count + j, ends[j] - j);
      }
    }
    return at;
  }

  private int gatherRows(Matrix matrix) {
    int length = matrix.columns();
    int at = allocate(padded(functions.count) * length);
    for (int i = 0; i < functions.count; i++) {
      System.arraycopy(
          matrix.data(),
          functions.function[i] * length,
          workspace.array(),
          at + i * length,
          length);
    }
    return at;
  }

  /** Of a matrix with one row of some length for each function present. */
  private int transposed(int from, int length) {
    int count = functions.count;
    int at = allocate(padded(length) * count);
    double[] w = workspace.array();
    for (int k = 0; k < length; k++) {
      for (int i = 0; i < count; i++) {
        w[at + k * count + i] = w[from + i * length + k];
      }
    }
    return at;
  }

  private int[] allocateSets(int sets, int count) {
    int[] first = new int[sets];
    for (int k = 0; k < sets; k++) {
      first[k] = rows.allocate(padded(count));
    }
    return first;
  }

  private int allocate(int doubles) {
    return workspace.allocate(doubles / Kernels.LANES + 1);
  }
}
