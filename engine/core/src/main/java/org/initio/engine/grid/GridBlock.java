package org.initio.engine.grid;

/**
 * Nearby grid points that move rigidly with one atom. The arrays have length {@link #CAPACITY};
 * beyond {@code size} the weight is 0 and the point repeats the last.
 */
@SuppressWarnings("ArrayRecordComponent") // The kernels read the arrays in place.
public record GridBlock(int atom, int size, double[] x, double[] y, double[] z, double[] weights) {
  public static final int CAPACITY = 128;

  /** The most points in a block: five tiles of the matrix product, which are 24 columns wide. */
  public static final int FULL = 120;
}
