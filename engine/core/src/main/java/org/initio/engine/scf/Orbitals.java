package org.initio.engine.scf;

import org.initio.engine.linear.Matrix;

/**
 * The canonical orbitals of one spin, over the basis functions: the occupied ones first, each set
 * in rising energy.
 */
public record Orbitals(Matrix occupied, Matrix virtual, double[] energies) {
  public int electrons() {
    return occupied.rows();
  }

  /** The energy of virtual orbital a above occupied orbital i. */
  public double gap(int i, int a) {
    return energies[electrons() + a] - energies[i];
  }

  /** Infinite if either set is empty. */
  public double smallestGap() {
    return electrons() == 0 || virtual.rows() == 0
        ? Double.POSITIVE_INFINITY
        : gap(electrons() - 1, 0);
  }
}
