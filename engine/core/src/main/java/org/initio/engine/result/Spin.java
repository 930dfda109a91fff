package org.initio.engine.result;

/** Which set of orbitals. Both spins of a restricted wavefunction name the same set. */
public enum Spin {
  ALPHA,
  BETA
}
