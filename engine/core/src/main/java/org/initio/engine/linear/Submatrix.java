package org.initio.engine.linear;

/**
 * A rectangle of numbers inside an array, which it shares and does not copy.
 *
 * @param at the index of the first element
 * @param rowStride the distance in the array from one row to the next
 */
public record Submatrix(
    double[] data, int at, int rows, int columns, int rowStride, int columnStride) {
  public static Submatrix of(Matrix whole) {
    return new Submatrix(whole.data(), 0, whole.rows(), whole.columns(), whole.columns(), 1);
  }

  public Submatrix rowRange(int from, int to) {
    return new Submatrix(data, index(from, 0), to - from, columns, rowStride, columnStride);
  }

  public Submatrix columnRange(int from, int to) {
    return new Submatrix(data, index(0, from), rows, to - from, rowStride, columnStride);
  }

  public Submatrix transposed() {
    return new Submatrix(data, at, columns, rows, columnStride, rowStride);
  }

  int index(int row, int column) {
    return at + row * rowStride + column * columnStride;
  }
}
