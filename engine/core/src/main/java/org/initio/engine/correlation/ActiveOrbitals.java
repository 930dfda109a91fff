package org.initio.engine.correlation;

import org.initio.engine.linear.Matrix;
import org.initio.engine.scf.Hamiltonian;
import org.initio.engine.scf.Orbitals;

/**
 * The canonical orbitals of one spin, as a perturbation theory sees them.
 *
 * @param occupied those that are not frozen
 */
record ActiveOrbitals(Orbitals all, FrozenCore.Split split, Matrix occupied) {
  static ActiveOrbitals of(Hamiltonian hamiltonian, Orbitals all, FrozenCore core) {
    FrozenCore.Split split = core.split(hamiltonian, all);
    return new ActiveOrbitals(all, split, FrozenCore.rows(all.occupied(), split.active()));
  }

  Matrix virtual() {
    return all.virtual();
  }

  double gap(int i, int a) {
    return all.gap(split.active()[i], a);
  }
}
