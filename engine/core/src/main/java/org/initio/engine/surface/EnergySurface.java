package org.initio.engine.surface;

import java.util.Optional;
import org.initio.engine.molecule.Molecule;

/**
 * Geometry in, energy and derivatives out, in atomic units and the molecule's own frame. Each call
 * restarts from the last solution, and asking again at the same geometry repeats no work.
 */
public interface EnergySurface {
  double energy(Molecule molecule);

  SurfacePoint gradient(Molecule molecule);

  /** Empty if the method has no analytic Hessian, so that gradients must be differenced. */
  default Optional<SecondDerivatives> secondDerivatives(Molecule molecule) {
    return Optional.empty();
  }
}
