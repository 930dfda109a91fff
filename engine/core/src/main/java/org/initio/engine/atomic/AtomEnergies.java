package org.initio.engine.atomic;

/**
 * The parts of the energy, with a free fluorine atom as zero.
 *
 * @param atomLigand the Coulomb energy between the atom and the fluorines
 * @param ligandLigand that among the fluorines
 * @param exchange that of 3d with the fluorines, if it was asked for
 */
public record AtomEnergies(double atom, double atomLigand, double ligandLigand, double exchange) {
  public double total() {
    return atom + atomLigand + ligandLigand + exchange;
  }
}
