package org.initio.engine.scf;

/** How the orbitals of the two spins are tied together. */
public enum Reference {
  RHF,
  UHF,
  /** High spin: every beta electron shares its orbital with an alpha electron. */
  ROHF
}
