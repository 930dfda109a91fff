package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.engine.integrals.Hermite;
import org.initio.engine.integrals.HermiteExpansion;
import org.initio.engine.repulsion.ShellPair.Primitive;

/**
 * The primitives of a ket batch, copied into the lanes of a workspace. An unused lane has zero
 * coefficients.
 */
final class LoadedKet {
  final KetBatch batch;
  final Compute compute;
  final Workspace workspace;

  /** For each primitive, the largest bound over the lanes. */
  final double[] bounds;

  private final int start;
  private final int stride;

  LoadedKet(KetBatch batch, ShellPairs list, Workspace workspace) {
    this(batch, list.compute, list.smearing, workspace);
  }

  LoadedKet(KetBatch batch, Compute compute, double smearing, Workspace workspace) {
    this.compute = compute;
    this.workspace = workspace;
    this.batch = batch;
    HermiteExpansion expansion = batch.group().expansion;
    stride = (4 + expansion.terms()) * LANES;
    start = workspace.allocateZeros(batch.primitives() * stride / LANES);
    bounds = new double[batch.primitives()];
    double[] signs = new double[expansion.terms()];
    for (int term = 0; term < signs.length; term++) {
      signs[term] = sign(expansion.hermite(term));
    }
    double[] w = workspace.array();
    for (int j = 0; j < bounds.length; j++) {
      for (int lane = 0; lane < LANES; lane++) {
        if (lane < batch.lanes().size() && j < batch.lanes().get(lane).primitives().size()) {
          load(w, j, lane, signs);
          w[place(j) + 3 * LANES + lane] += smearing;
        } else {
          w[place(j) + 3 * LANES + lane] = 1;
        }
      }
    }
  }

  /**
   * The tensors are derivatives by the bra's centre; each derivative by the ket's flips the sign.
   */
  static int sign(int hermite) {
    return 1 - 2 * (Hermite.order(hermite) & 1);
  }

  /** Four blocks: the centre and the inverse exponent. */
  int place(int primitive) {
    return start + primitive * stride;
  }

  int coefficients(int primitive) {
    return place(primitive) + 4 * LANES;
  }

  private void load(double[] w, int j, int lane, double[] signs) {
    Primitive primitive = batch.lanes().get(lane).primitives().get(j);
    bounds[j] = Math.max(bounds[j], primitive.bound());
    for (int i = 0; i < 4; i++) {
      w[place(j) + i * LANES + lane] = primitive.place()[i];
    }
    double orbitSize = batch.orbitSizes()[lane];
    int at = coefficients(j) + lane;
    for (int term = 0; term < signs.length; term++) {
      w[at + term * LANES] = orbitSize * signs[term] * primitive.coefficients()[term];
    }
  }
}
