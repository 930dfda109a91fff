package org.initio.engine.derivatives;

import org.initio.engine.integrals.NuclearRepulsion;
import org.initio.engine.integrals.OneElectronDerivatives;
import org.initio.engine.linear.Vectors;
import org.initio.engine.repulsion.PairDensity;
import org.initio.engine.repulsion.RepulsionDerivatives;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.Hamiltonian;

/** The gradient of a converged determinant's energy. */
public final class ScfGradient {
  private ScfGradient() {}

  /** If the determinant's field uses symmetry, only the totally symmetric part is meaningful. */
  public static double[] of(Determinant determinant) {
    double[] gradient = NuclearRepulsion.gradient(determinant.hamiltonian().basis());
    Vectors.addScaled(
        gradient,
        1,
        oneElectron(determinant.hamiltonian())
            .gradient(determinant.totalDensity(), determinant.energyWeightedDensity()));
    Vectors.addScaled(
        gradient,
        1,
        RepulsionDerivatives.gradient(
            PairDensity.ofDeterminant(determinant.field().pairs(), determinant.spinDensities())));
    return gradient;
  }

  static OneElectronDerivatives oneElectron(Hamiltonian hamiltonian) {
    return new OneElectronDerivatives(
        hamiltonian.basis(), hamiltonian.tools().recipes(), hamiltonian.tools().compute());
  }
}
