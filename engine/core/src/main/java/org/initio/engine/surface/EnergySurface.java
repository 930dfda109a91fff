package org.initio.engine.surface;

import java.util.Optional;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.symmetry.PointGroup;

/**
 * Geometry in, energy and derivatives out, in atomic units and the molecule's own frame. Each call
 * restarts from the last solution, and asking again at the same geometry repeats no work.
 */
public interface EnergySurface {
  double energy(Molecule molecule);

  SurfacePoint gradient(Molecule molecule);

  /** True if {@link #roughGradient} may differ from {@link #gradient}. */
  default boolean hasRoughGradients() {
    return false;
  }

  /** A cheaper gradient, whose components may be wrong by about so much. */
  default SurfacePoint roughGradient(Molecule molecule, double error) {
    return gradient(molecule);
  }

  /**
   * The part of the nuclei's group that the electrons share. Only its operations turn the response
   * to one displacement into that to another.
   */
  default PointGroup symmetryOfState(Molecule molecule, PointGroup nuclear) {
    return nuclear;
  }

  /**
   * Marks the last solution. Running the mark makes the next call restart from it, so that a false
   * step cannot lead later ones into another electronic state.
   */
  default Runnable bookmark() {
    return () -> {};
  }

  /** Empty if the method has no analytic Hessian, so that gradients must be differenced. */
  default Optional<SecondDerivatives> secondDerivatives(Molecule molecule) {
    return Optional.empty();
  }
}
