package org.initio.engine.molecule;

/** Conversions from atomic units (CODATA 2018). */
public final class Units {
  public static final double ANGSTROM_PER_BOHR = 0.529177210903;
  public static final double DEBYE_PER_ATOMIC_UNIT = 2.541746473;
  public static final double EV_PER_HARTREE = 27.211386245988;
  public static final double KCAL_MOL_PER_HARTREE = 627.5094740631;
  public static final double WAVENUMBERS_PER_HARTREE = 219474.6313632;
  public static final double ELECTRON_MASSES_PER_DALTON = 1822.888486209;

  private Units() {}
}
