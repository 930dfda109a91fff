package org.initio.engine.derivatives;

import org.initio.engine.integrals.NuclearRepulsion;
import org.initio.engine.linear.Vectors;
import org.initio.engine.repulsion.PairDensity;
import org.initio.engine.repulsion.RepulsionDerivatives;
import org.initio.engine.scf.Determinant;

/** The gradient of a converged determinant's energy. */
public final class ScfGradient {
  private ScfGradient() {}

  /** If the determinant's field uses symmetry, only the totally symmetric part is meaningful. */
  public static double[] of(Determinant determinant) {
    double[] gradient = NuclearRepulsion.gradient(determinant.hamiltonian().basis());
    Vectors.addScaled(
        gradient,
        1,
        new CoreDerivatives(determinant.hamiltonian())
            .gradient(determinant.totalDensity(), determinant.energyWeightedDensity()));
    Vectors.addScaled(
        gradient,
        1,
        RepulsionDerivatives.gradient(
            PairDensity.ofDeterminant(determinant.field().pairs(), determinant.spinDensities())));
    determinant.hamiltonian().polarisation().addGradient(determinant.spinDensities(), gradient);
    return gradient;
  }
}
