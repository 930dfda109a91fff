package org.initio.engine.correlation;

import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.scf.Determinant;

/** A correlation method for one molecule at a series of geometries. */
public interface Correlator {
  /** How much is asked for; each includes those before it. */
  enum Extent {
    ENERGY,
    DENSITY,
    GRADIENT
  }

  /** What the dipole and the charges come from. */
  String densityName();

  /** Throws if the calculation could not be finished, so that no SCF is spent on it. */
  void checkFeasible(MolecularBasis basis, Extent extent);

  /** It may give more than is asked for, and gives no gradient if it has no analytic one. */
  Correlated solve(Determinant reference, Extent extent);
}
