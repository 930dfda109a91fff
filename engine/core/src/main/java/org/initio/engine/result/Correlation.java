package org.initio.engine.result;

import java.util.OptionalDouble;

/**
 * The part of a result that goes beyond Hartree-Fock, in hartree. Only the engine implements this
 * interface, and it may gain methods.
 */
public interface Correlation {
  /** The doubly occupied orbitals left uncorrelated, not counting a pseudopotential's core. */
  int frozenOrbitals();

  /** The MP2 or CISD energy less the SCF energy, without any Davidson correction. */
  double energy();

  /** For CISD: the square of the reference determinant's coefficient, c0. */
  OptionalDouble referenceWeight();

  /** For CISD: the correlation energy times 1 - c0^2. */
  OptionalDouble davidsonCorrection();

  /** For CISD: the correlation energy times (1 - c0^2) / c0^2, which is what CISD+Q adds. */
  OptionalDouble renormalisedDavidsonCorrection();
}
