package org.initio.engine.correlation;

import java.util.List;
import org.initio.engine.correlation.Correlator.Extent;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.linear.Matrix;
import org.initio.engine.scf.Determinant;

/** The parts of MP2 that depend on whether the ERIs are exact or fitted. */
sealed interface Mp2Eris permits ExactMp2Eris, FittedMp2Eris {
  /**
   * What is kept of the amplitudes. Parts beyond the extent that was asked for are empty or zero.
   *
   * @param sums by spin
   * @param gradient the term that contracts the amplitudes with ERI derivatives
   */
  record Pass(double energy, List<AmplitudeSums> sums, double[] gradient) {}

  /** Throws if the memory is too little. */
  void checkFeasible(MolecularBasis basis, Extent extent);

  Pass pass(Determinant reference, List<ActiveOrbitals> spins, Extent extent);

  /**
   * The gradient of the Coulomb and exchange energy of D D + 2 D P, for the reference's density D
   * and its correction P by spin.
   */
  double[] separableGradient(Determinant reference, List<Matrix> corrections);
}
