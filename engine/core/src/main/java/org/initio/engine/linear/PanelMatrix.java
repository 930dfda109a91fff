package org.initio.engine.linear;

import static org.initio.kernels.Kernels.TILE_COLUMNS;
import static org.initio.kernels.Kernels.TILE_ROWS;

import org.initio.engine.compute.Compute;

/**
 * A tall matrix cut into panels of {@link #WIDTH} columns, each in row order, which is how the tile
 * kernels read and write it. The rows are padded to whole tiles.
 */
public final class PanelMatrix {
  public static final int WIDTH = TILE_COLUMNS;

  /**
   * A large array starts at a region of the heap; its header and these doubles fill a cache line.
   */
  private static final int FIRST = 6;

  /** Large enough to waste little of the heap's regions, and small enough to find room there. */
  private static final int DOUBLES_IN_AN_ARRAY = 8 << 20;

  private final int rows;
  private final int panels;
  private final int panelsInAnArray;
  private final double[][] arrays;

  private PanelMatrix(int rows, int panels, int panelsInAnArray) {
    this.rows = paddedRows(rows);
    this.panels = panels;
    this.panelsInAnArray = panelsInAnArray;
    arrays = new double[(panels + panelsInAnArray - 1) / panelsInAnArray][];
  }

  /** Zeros, made by all threads since the first touch of memory is slow. */
  public static PanelMatrix zeros(int rows, int panels, Compute compute) {
    int inAnArray = Math.max(1, DOUBLES_IN_AN_ARRAY / WIDTH / Math.max(1, rows));
    PanelMatrix matrix = new PanelMatrix(rows, panels, inAnArray);
    compute.forEach(matrix.arrays.length, matrix::allocate);
    return matrix;
  }

  /** Zeros in a single array. */
  public static PanelMatrix contiguous(int rows, int panels) {
    PanelMatrix matrix = new PanelMatrix(rows, panels, panels);
    matrix.allocate(0);
    return matrix;
  }

  public static int paddedRows(int rows) {
    return (rows + TILE_ROWS - 1) / TILE_ROWS * TILE_ROWS;
  }

  /** The panels that hold so many columns. */
  public static int panelsFor(int columns) {
    return (columns + WIDTH - 1) / WIDTH;
  }

  /** With the padding. */
  public int rows() {
    return rows;
  }

  public double[] array(int panel) {
    return arrays[panel / panelsInAnArray];
  }

  /** Where in its array a panel starts. */
  public int offset(int panel) {
    return FIRST + panel % panelsInAnArray * rows * WIDTH;
  }

  private void allocate(int index) {
    int held = Math.min(panelsInAnArray, panels - index * panelsInAnArray);
    arrays[index] = new double[FIRST + Math.multiplyExact(held * WIDTH, rows)];
  }
}
