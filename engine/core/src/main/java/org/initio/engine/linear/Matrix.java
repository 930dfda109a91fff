package org.initio.engine.linear;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** A dense matrix over one flat array in row order. Methods that return a matrix make a new one. */
public final class Matrix {
  /** Rows that are transposed together, so that each cache line is fetched once. */
  private static final int BAND = 32;

  private final int rows;
  private final int columns;
  private final double[] data;

  /** Wraps the array without copying it. */
  public Matrix(int rows, int columns, double[] data) {
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  public static Matrix zeros(int rows, int columns) {
    return new Matrix(rows, columns, new double[Math.multiplyExact(rows, columns)]);
  }

  public static Matrix identity(int size) {
    Matrix identity = zeros(size, size);
    for (int i = 0; i < size; i++) {
      identity.set(i, i, 1);
    }
    return identity;
  }

  public static Matrix ofRows(double[][] values) {
    Matrix matrix = zeros(values.length, values.length == 0 ? 0 : values[0].length);
    for (int i = 0; i < matrix.rows; i++) {
      System.arraycopy(values[i], 0, matrix.data, i * matrix.columns, matrix.columns);
    }
    return matrix;
  }

  /** The sum of one matrix from each of several sources. */
  public static <S> Matrix sum(List<S> sources, Function<S, Matrix> part) {
    Matrix sum = part.apply(sources.get(0)).copy();
    for (S source : sources.subList(1, sources.size())) {
      sum.addScaled(1, part.apply(source));
    }
    return sum;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The backing array, not a copy. */
  public double[] data() {
    return data;
  }

  /** The same storage as EJML sees it. */
  public DMatrixRMaj asEjml() {
    return DMatrixRMaj.wrap(rows, columns, data);
  }

  public double get(int row, int column) {
    return data[row * columns + column];
  }

  public void set(int row, int column, double value) {
    data[row * columns + column] = value;
  }

  public void add(int row, int column, double value) {
    data[row * columns + column] += value;
  }

  /** Adds a multiple of another matrix to this one. */
  public void addScaled(double factor, Matrix other) {
    Vectors.addScaled(data, factor, other.data);
  }

  public double[] row(int row) {
    return Arrays.copyOfRange(data, row * columns, (row + 1) * columns);
  }

  public double[][] toRows() {
    double[][] values = new double[rows][];
    Arrays.setAll(values, this::row);
    return values;
  }

  public Matrix rowRange(int from, int to) {
    return new Matrix(to - from, columns, Arrays.copyOfRange(data, from * columns, to * columns));
  }

  /** The rows with these indices, in the order given. */
  public Matrix selectRows(List<Integer> indices) {
    Matrix selected = zeros(indices.size(), columns);
    for (int i = 0; i < selected.rows; i++) {
      System.arraycopy(data, indices.get(i) * columns, selected.data, i * columns, columns);
    }
    return selected;
  }

  /** The rows of this matrix followed by those of another. */
  public Matrix above(Matrix lower) {
    return new Matrix(rows + lower.rows, columns, Vectors.joined(data, lower.data));
  }

  public Matrix copy() {
    return new Matrix(rows, columns, data.clone());
  }

  public Matrix plus(Matrix other) {
    Matrix sum = copy();
    sum.addScaled(1, other);
    return sum;
  }

  public Matrix minus(Matrix other) {
    Matrix difference = copy();
    difference.addScaled(-1, other);
    return difference;
  }

  public Matrix times(double factor) {
    Matrix scaled = zeros(rows, columns);
    scaled.addScaled(factor, this);
    return scaled;
  }

  public Matrix transposed() {
    Matrix transposed = zeros(columns, rows);
    for (int top = 0; top < rows; top += BAND) {
      int bottom = Math.min(rows, top + BAND);
      for (int j = 0; j < columns; j++) {
        for (int i = top; i < bottom; i++) {
          transposed.data[j * rows + i] = data[i * columns + j];
        }
      }
    }
    return transposed;
  }

  /** Makes this square matrix symmetric, by overwriting what lies above the diagonal. */
  public void mirrorLowerTriangle() {
    for (int top = 0; top < rows; top += BAND) {
      int bottom = Math.min(rows, top + BAND);
      for (int j = 0; j < bottom; j++) {
        for (int i = Math.max(top, j + 1); i < bottom; i++) {
          data[j * rows + i] = data[i * rows + j];
        }
      }
    }
  }

  /** This matrix plus its transpose. */
  public Matrix plusTranspose() {
    Matrix sum = transposed();
    sum.addScaled(1, this);
    return sum;
  }

  /** The sum of the products of matching elements. */
  public double dot(Matrix other) {
    return Vectors.dot(data, other.data);
  }

  public double largestMagnitude() {
    return Vectors.largestMagnitude(data);
  }
}
