package org.initio.engine.potentials;

import java.util.List;
import org.initio.engine.linear.Matrix;

/**
 * A one-electron operator that moves with one atom. Each method adds its share to a sum;
 * derivatives are by the positions of the atoms, at a fixed density.
 */
interface CoreTerm {
  void addMatrix(Matrix sum);

  /** Of tr(density operator). */
  void addGradient(Matrix density, double[] sum);

  void addHessian(Matrix density, Matrix sum);

  /** The derivatives of the matrix by x, y and z of one atom. */
  void addDerivatives(int atom, List<Matrix> sums);
}
