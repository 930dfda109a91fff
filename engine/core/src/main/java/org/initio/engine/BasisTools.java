package org.initio.engine;

import java.util.OptionalDouble;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.compute.KernelSupply;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.request.PotentialFit;
import org.initio.engine.request.Request;
import org.initio.engine.result.MadeBasis;

/**
 * Ways of making a basis set. Each runs on the calling thread, and throws a {@link
 * org.initio.engine.context.CalculationException} if there is no result. Only the engine implements
 * this interface, and it may gain methods.
 */
public interface BasisTools {
  /** New tools, safe to share between threads. */
  static BasisTools create() {
    return new LocalBasisTools(new KernelSupply());
  }

  /**
   * Fits the s and p functions of each shell of a minimal set onto shared exponents, and splits the
   * outermost Gaussian off the valence shell (Dobbs and Hehre 1986). The figures are the overlaps
   * of old and new functions, such as "overlap_2s".
   */
  MadeBasis fitSharedExponents(BasisSet minimal, Context context);

  /**
   * Contracts the primitives of each element, tightest first, with the coefficients that minimise
   * the atom's Hartree-Fock energy (Binning and Curtiss 1990). The figures are
   * "uncontracted_energy_hartree", "starting_energy_hartree" and "energy_hartree".
   *
   * @param pattern the sizes of the s, p, d and f groups, such as 821111/6311/5 or 10,2,2/6,5/5
   */
  MadeBasis contract(BasisSet primitives, String pattern, Context context);

  /**
   * Adds one uncontracted shell to an element, with the exponent that minimises the energy of the
   * request's molecule at its geometry. The set covers that molecule. The figures are "exponent",
   * "starting_energy_hartree", without the shell, and "energy_hartree".
   *
   * @param shell s, p, sp, d, f or g
   * @param start the minimum found is the one downhill from here; if empty, the search starts in
   *     the diffuse range for s and p, and otherwise in that of polarisation functions
   */
  MadeBasis optimiseExponent(
      Request request, Element element, String shell, OptionalDouble start, Context context);

  /**
   * Adjusts a core potential by least squares to the energies of atomic states (the multi-electron
   * fit of Kaupp et al. 1991). The figures are "largest_error_ev" and, for each state from the
   * second on, such as "state_2_target_ev", "state_2_starting_error_ev" and "state_2_error_ev".
   */
  MadeBasis fitPotential(PotentialFit fit, Context context);
}
