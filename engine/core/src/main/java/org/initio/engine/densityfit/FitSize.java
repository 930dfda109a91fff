package org.initio.engine.densityfit;

import org.initio.engine.linear.PanelMatrix;
import org.initio.kernels.Kernels;

/**
 * What decides the memory of fitted Coulomb and exchange matrices.
 *
 * @param pairs the significant pairs of basis functions
 */
public record FitSize(int basisFunctions, double pairs, int fittingFunctions, boolean exchange) {
  /** A slice of g functions. */
  private static final int COLUMNS_OF_A_SLICE = 3 * PanelMatrix.WIDTH;

  /** Two metrics, an inverse factor, and the weights of the metric in the gradient, twice. */
  private static final int METRICS_FOR_EXCHANGE = 5;

  /** Without stored ERIs: the metrics, each thread's slice, and one tile of orbitals. */
  public long leastBytes(int threads) {
    double metric = (double) fittingFunctions * fittingFunctions;
    double buffers =
        threads * pairs * COLUMNS_OF_A_SLICE
            + (double) Kernels.TILE_ROWS * basisFunctions * fittingFunctions;
    return (long) (Double.BYTES * (exchange ? METRICS_FOR_EXCHANGE * metric + buffers : metric));
  }

  /** What the three-centre ERIs take if they are stored. */
  public long storedBytes() {
    return exchange ? (long) (Double.BYTES * pairs * fittingFunctions) : 0;
  }
}
