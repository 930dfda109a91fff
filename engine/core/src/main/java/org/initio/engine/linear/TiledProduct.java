package org.initio.engine.linear;

import static org.initio.kernels.Kernels.LANES;
import static org.initio.kernels.Kernels.TILE_COLUMNS;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.Arrays;
import org.initio.engine.compute.Workspace;
import org.initio.kernels.Kernels;

/**
 * One thread's share of a matrix product (Goto and van de Geijn 2008). The left factor is packed
 * once. Each panel of the right factor is packed into the first-level cache and meets all of it.
 * Zeros at either end of the rows and columns are skipped, so a triangular factor costs half.
 */
final class TiledProduct {
  /** A panel of this depth stays in the first-level cache. */
  private static final int PANEL_DEPTH = 160;

  private static final int TILE = TILE_ROWS * TILE_COLUMNS;

  private final Kernels kernels;
  private final Submatrix target;
  private final int diagonal;
  private final int tiles;
  private final double[] w;
  private final int leftAt;
  private final int rightAt;
  private final int edgeAt;

  /** For each tile of the left factor, the range of its columns outside which it is zero. */
  private final int[] starts;

  private final int[] ends;

  private TiledProduct(
      Kernels kernels, Workspace scratch, Submatrix target, int diagonal, int depth) {
    this.kernels = kernels;
    this.target = target;
    this.diagonal = diagonal;
    tiles = ceiling(target.rows(), TILE_ROWS);
    leftAt = scratch.allocate(ceiling(tiles * TILE_ROWS * depth, LANES));
    rightAt = scratch.allocate(PANEL_DEPTH * TILE_COLUMNS / LANES);
    edgeAt = scratch.allocate(TILE / LANES);
    w = scratch.array();
    starts = new int[tiles];
    ends = new int[tiles];
  }

  /**
   * Adds a multiple of left times right to the target.
   *
   * @param diagonal elements whose column exceeds their row by more than this may be left out
   */
  static void add(
      Submatrix target,
      int diagonal,
      double factor,
      Submatrix left,
      Submatrix right,
      Kernels kernels,
      Workspace scratch) {
    int mark = scratch.mark();
    TiledProduct product = new TiledProduct(kernels, scratch, target, diagonal, left.columns());
    product.packLeft(factor, left);
    int columns = Math.min(target.columns(), target.rows() + diagonal);
    for (int column = 0; column < columns; column += TILE_COLUMNS) {
      product.addStrip(right.transposed(), column, left.columns());
    }
    scratch.release(mark);
  }

  private void packLeft(double factor, Submatrix left) {
    for (int tile = 0; tile < tiles; tile++) {
      Submatrix rows =
          left.rowRange(tile * TILE_ROWS, Math.min(left.rows(), (tile + 1) * TILE_ROWS));
      starts[tile] = firstNonZeroColumn(rows);
      ends[tile] = endOfNonZeroColumns(rows, starts[tile]);
      int at = leftAt + (tile * left.columns() + starts[tile]) * TILE_ROWS;
      interleave(rows.columnRange(starts[tile], ends[tile]), factor, at, TILE_ROWS);
    }
  }

  private void addStrip(Submatrix rightColumns, int column, int depth) {
    Submatrix strip =
        rightColumns.rowRange(column, Math.min(target.columns(), column + TILE_COLUMNS));
    int start = firstNonZeroColumn(strip);
    int end = endOfNonZeroColumns(strip, start);
    int panelDepth = ceiling(end - start, Math.max(1, ceiling(end - start, PANEL_DEPTH)));
    for (int from = start; from < end; from += panelDepth) {
      int to = Math.min(end, from + panelDepth);
      packRight(strip.columnRange(from, to));
      addPanel(column, from, to, depth);
    }
  }

  private void addPanel(int column, int from, int to, int depth) {
    int width = Math.min(TILE_COLUMNS, target.columns() - column);
    for (int tile = Math.max(0, column - diagonal) / TILE_ROWS; tile < tiles; tile++) {
      int first = Math.max(from, starts[tile]);
      int length = Math.min(to, ends[tile]) - first;
      if (length <= 0) {
        continue;
      }
      int row = tile * TILE_ROWS;
      int left = leftAt + (tile * depth + first) * TILE_ROWS;
      int right = rightAt + (first - from) * TILE_COLUMNS;
      if (width == TILE_COLUMNS && row + TILE_ROWS <= target.rows()) {
        kernels.tile(
            target.data(),
            target.index(row, column),
            target.rowStride(),
            w,
            left,
            w,
            right,
            length);
      } else {
        Arrays.fill(w, edgeAt, edgeAt + TILE, 0);
        kernels.tile(w, edgeAt, TILE_COLUMNS, w, left, w, right, length);
        addEdge(row, column, width);
      }
    }
  }

  private void addEdge(int row, int column, int width) {
    double[] data = target.data();
    for (int i = 0; i < Math.min(TILE_ROWS, target.rows() - row); i++) {
      int at = target.index(row + i, column);
      for (int j = 0; j < width; j++) {
        data[at + j] += w[edgeAt + i * TILE_COLUMNS + j];
      }
    }
  }

  private void packRight(Submatrix panel) {
    if (panel.rowStride() == 1 && panel.rows() == TILE_COLUMNS) {
      for (int k = 0; k < panel.columns(); k++) {
        System.arraycopy(
            panel.data(), panel.index(0, k), w, rightAt + k * TILE_COLUMNS, TILE_COLUMNS);
      }
    } else {
      interleave(panel, 1, rightAt, TILE_COLUMNS);
    }
  }

  /** Writes the columns one after another, each padded with zeros to the width. */
  private void interleave(Submatrix source, double factor, int at, int width) {
    if (source.rows() < width) {
      Arrays.fill(w, at, at + width * source.columns(), 0);
    }
    int row = 0;
    for (; row + 4 <= source.rows(); row += 4) {
      interleaveFour(source, row, factor, at + row, width);
    }
    for (; row < source.rows(); row++) {
      for (int k = 0; k < source.columns(); k++) {
        w[at + k * width + row] = factor * source.data()[source.index(row, k)];
      }
    }
  }

  private void interleaveFour(Submatrix source, int row, double factor, int at, int width) {
    double[] data = source.data();
    double[] packed = w;
    int next = source.rowStride();
    int step = source.columnStride();
    int end = at + source.columns() * width;
    for (int from = source.index(row, 0), to = at; to < end; from += step, to += width) {
      packed[to] = factor * data[from];
      packed[to + 1] = factor * data[from + next];
      packed[to + 2] = factor * data[from + 2 * next];
      packed[to + 3] = factor * data[from + 3 * next];
    }
  }

  private static int firstNonZeroColumn(Submatrix block) {
    int column = 0;
    while (column < block.columns() && isZero(block, column)) {
      column++;
    }
    return column;
  }

  private static int endOfNonZeroColumns(Submatrix block, int start) {
    int end = block.columns();
    while (end > start && isZero(block, end - 1)) {
      end--;
    }
    return end;
  }

  private static boolean isZero(Submatrix block, int column) {
    for (int row = 0; row < block.rows(); row++) {
      if (block.data()[block.index(row, column)] != 0) {
        return false;
      }
    }
    return true;
  }

  static int ceiling(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
