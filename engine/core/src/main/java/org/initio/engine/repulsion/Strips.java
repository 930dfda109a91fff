package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import org.initio.engine.compute.Workspace;
import org.initio.engine.linear.Matrix;

/**
 * A density as one ket batch sees it, in the layout of the density kernels, with room for the
 * batch's sums. Spreading it once for each batch is what spares the kernels all gathers and
 * scatters.
 */
final class Strips {
  final PackedDensity density;

  /** For each basis function a: D(a, c), D(a, d), K(a, c), K(a, d). */
  final int strips;

  /** D(c, d), then J(c, d). */
  final int ket;

  private final KetBatch batch;
  private final Workspace workspace;
  private final int size;
  private final int width;

  /** By function of the ket (the c, then the d) and lane: where its row starts in a matrix. */
  private final int[] matrixRows;

  Strips(PackedDensity density, KetBatch batch, Workspace workspace) {
    this.density = density;
    this.batch = batch;
    this.workspace = workspace;
    size = density.matrix().rows();
    width = batch.sizeC() + batch.sizeD();
    matrixRows = new int[width * LANES];
    for (int lane = 0; lane < LANES; lane++) {
      // A spare lane has zero integrals, so it may share the rows of the first.
      ExpandedPair pair = batch.lanes().get(lane < batch.lanes().size() ? lane : 0);
      for (int i = 0; i < width; i++) {
        int function =
            i < batch.sizeC()
                ? pair.first().firstFunction() + i
                : pair.second().firstFunction() + i - batch.sizeC();
        matrixRows[i * LANES + lane] = function * size;
      }
    }
    strips = workspace.allocate(2 * width * size);
    ket = workspace.allocateZeros(2 * batch.sizeC() * batch.sizeD());
    spread(workspace.array(), density.matrix().data());
  }

  /** Adds the batch's sums to matrices that are later added to their transposes. */
  void collect(Matrix coulomb, Matrix exchange) {
    double[] w = workspace.array();
    double[] target = exchange.data();
    int half = matrixRows.length;
    for (int a = 0; a < size; a++) {
      int at = strips + (2 * a + 1) * half;
      for (int i = 0; i < half; i++) {
        target[matrixRows[i] + a] += w[at + i];
      }
    }
    int sums = ket + batch.sizeC() * batch.sizeD() * LANES;
    for (int i = 0; i < sums - ket; i++) {
      coulomb.data()[ketElement(i)] += w[sums + i];
    }
  }

  private void spread(double[] w, double[] source) {
    int half = matrixRows.length;
    for (int a = 0; a < size; a++) {
      int at = strips + 2 * a * half;
      for (int i = 0; i < half; i++) {
        w[at + i] = source[matrixRows[i] + a];
        w[at + half + i] = 0;
      }
    }
    for (int i = 0; i < batch.sizeC() * batch.sizeD() * LANES; i++) {
      w[ket + i] = source[ketElement(i)];
    }
  }

  /** The matrix element (c, d) that belongs at an offset in the ket area. */
  private int ketElement(int offset) {
    int lane = offset % LANES;
    int c = offset / LANES / batch.sizeD();
    int d = offset / LANES % batch.sizeD();
    return matrixRows[c * LANES + lane] + matrixRows[(batch.sizeC() + d) * LANES + lane] / size;
  }
}
