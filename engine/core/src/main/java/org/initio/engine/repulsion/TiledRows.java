package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.TILE_COLUMNS;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.Arrays;
import org.initio.engine.linear.Matrix;
import org.initio.kernels.Kernels;

/** A matrix laid out once as the left side of the tile kernel, with zero rows to fill the last. */
record TiledRows(int tiles, int depth, double[] data) {
  static TiledRows zeros(int rows, int depth) {
    int tiles = (rows + TILE_ROWS - 1) / TILE_ROWS;
    return new TiledRows(tiles, depth, new double[Math.multiplyExact(tiles * TILE_ROWS, depth)]);
  }

  static TiledRows of(Matrix matrix) {
    TiledRows tiled = zeros(matrix.rows(), matrix.columns());
    for (int row = 0; row < matrix.rows(); row++) {
      for (int k = 0; k < matrix.columns(); k++) {
        tiled.set(row, k, matrix.get(row, k));
      }
    }
    return tiled;
  }

  void set(int row, int column, double value) {
    data[(row / TILE_ROWS * depth + column) * TILE_ROWS + row % TILE_ROWS] = value;
  }

  int paddedRows() {
    return tiles * TILE_ROWS;
  }

  /** Some of the columns, written over whatever the spare array holds. */
  TiledRows columns(int[] chosen, int count, double[] spare) {
    for (int tile = 0; tile < tiles; tile++) {
      for (int k = 0; k < count; k++) {
        int from = (tile * depth + chosen[k]) * TILE_ROWS;
        int to = (tile * count + k) * TILE_ROWS;
        for (int row = 0; row < TILE_ROWS; row++) {
          spare[to + row] = data[from + row];
        }
      }
    }
    return new TiledRows(tiles, count, spare);
  }

  /** Writes the product with a panel, which has one tile's width of numbers for each column. */
  void times(Kernels kernels, double[] panel, int panelAt, double[] out, int outAt, int outStride) {
    for (int tile = 0; tile < tiles; tile++) {
      int first = outAt + tile * TILE_ROWS * outStride;
      for (int row = 0; row < TILE_ROWS; row++) {
        Arrays.fill(out, first + row * outStride, first + row * outStride + TILE_COLUMNS, 0);
      }
      kernels.tile(out, first, outStride, data, tile * depth * TILE_ROWS, panel, panelAt, depth);
    }
  }
}
