package org.initio.engine.correlation;

import java.util.Arrays;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;

/** Up to four indices over one flat array; the last runs fastest. A string names them by letter. */
record Tensor(int[] shape, double[] data) {
  private static final int MOST_INDICES = 4;

  static Tensor zeros(int... shape) {
    return new Tensor(shape, new double[size(shape, 0, shape.length)]);
  }

  /** Shares the matrix's storage. */
  static Tensor of(Matrix matrix) {
    return new Tensor(new int[] {matrix.rows(), matrix.columns()}, matrix.data());
  }

  /** Shares this storage, with so many of the first indices as the row. */
  Matrix matrix(int rowIndices) {
    return new Matrix(size(shape, 0, rowIndices), size(shape, rowIndices, shape.length), data);
  }

  Tensor times(double factor) {
    return zeros(shape).add(factor, this);
  }

  double dot(Tensor other) {
    return Vectors.dot(data, other.data);
  }

  Tensor reordered(String from, String to) {
    int[] sizes = new int[shape.length];
    Arrays.setAll(sizes, n -> shape[from.indexOf(to.charAt(n))]);
    return zeros(sizes).add(to, 1, this, from);
  }

  /** Changes this tensor and returns it. */
  Tensor add(double factor, Tensor other) {
    Vectors.addScaled(data, factor, other.data);
    return this;
  }

  /** The same for a tensor whose indices are in another order. */
  Tensor add(String mine, double factor, Tensor other, String theirs) {
    if (mine.equals(theirs)) {
      return add(factor, other);
    }
    int[] sizes = {1, 1, 1, 1};
    int[] strides = new int[MOST_INDICES];
    for (int n = 0; n < shape.length; n++) {
      sizes[MOST_INDICES - shape.length + n] = shape[n];
      strides[MOST_INDICES - shape.length + n] =
          size(other.shape, theirs.indexOf(mine.charAt(n)) + 1, shape.length);
    }
    int at = 0;
    for (int p = 0; p < sizes[0]; p++) {
      for (int q = 0; q < sizes[1]; q++) {
        for (int r = 0; r < sizes[2]; r++, at += sizes[3]) {
          int source = p * strides[0] + q * strides[1] + r * strides[2];
          addRun(at, sizes[3], factor, other.data, source, strides[3]);
        }
      }
    }
    return this;
  }

  private void addRun(int at, int length, double factor, double[] other, int source, int stride) {
    for (int n = 0; n < length; n++) {
      data[at + n] += factor * other[source + n * stride];
    }
  }

  private static int size(int[] shape, int from, int to) {
    return Arrays.stream(shape, from, to).reduce(1, Math::multiplyExact);
  }
}
