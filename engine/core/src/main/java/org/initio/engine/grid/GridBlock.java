package org.initio.engine.grid;

import java.util.Arrays;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Vector3;

/**
 * Nearby grid points that move rigidly with one atom. The arrays have length {@link #CAPACITY};
 * beyond {@code size} the weight is 0 and the point repeats the last.
 */
@SuppressWarnings("ArrayRecordComponent") // The kernels read the arrays in place.
public record GridBlock(int atom, int size, double[] x, double[] y, double[] z, double[] weights) {
  public static final int CAPACITY = 128;

  /** The most points in a block: five tiles of the matrix product, which are 24 columns wide. */
  public static final int FULL = 120;

  /** The mean of the points. */
  public Vector3 centre() {
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (int p = 0; p < size; p++) {
      sumX += x[p];
      sumY += y[p];
      sumZ += z[p];
    }
    return new Vector3(sumX / size, sumY / size, sumZ / size);
  }

  /** Of the smallest sphere about a place that holds the points. */
  public double radiusAbout(Vector3 place) {
    double[] squares = new double[CAPACITY];
    squaredDistances(place, squares);
    return Math.sqrt(Vectors.largestMagnitude(squares));
  }

  /** Fills an array of length {@link #CAPACITY}. */
  public void squaredDistances(Vector3 place, double[] squares) {
    Arrays.fill(squares, 0);
    addSquares(x, place.x(), squares);
    addSquares(y, place.y(), squares);
    addSquares(z, place.z(), squares);
  }

  private static void addSquares(double[] coordinate, double origin, double[] squares) {
    for (int p = 0; p < squares.length; p++) {
      squares[p] += (coordinate[p] - origin) * (coordinate[p] - origin);
    }
  }

  GridBlock movedTo(int owner, Vector3 shift) {
    return new GridBlock(
        owner, size, shifted(x, shift.x()), shifted(y, shift.y()), shifted(z, shift.z()), weights);
  }

  private static double[] shifted(double[] coordinate, double shift) {
    double[] moved = new double[CAPACITY];
    for (int p = 0; p < CAPACITY; p++) {
      moved[p] = coordinate[p] + shift;
    }
    return moved;
  }
}
