package org.initio.engine.request;

/** How far a calculation goes. */
public enum Task {
  /** Energy, dipole, charges and orbital energies at the given geometry. */
  ENERGY,
  GRADIENT,
  OPTIMISE,
  /** Harmonic frequencies at the geometry as given. */
  FREQUENCIES,
  OPTIMISE_AND_FREQUENCIES
}
