package org.initio.engine.result;

import java.util.List;
import org.initio.engine.molecule.Vector3;

/**
 * One harmonic vibration.
 *
 * @param wavenumber in reciprocal centimetres, negative if imaginary
 * @param irIntensity in km/mol
 * @param symmetry a Mulliken label such as "a1" or "t2"
 * @param reducedMass in daltons
 * @param displacements Cartesian, for each atom, normalised over the molecule
 */
public record Mode(
    double wavenumber,
    double irIntensity,
    String symmetry,
    double reducedMass,
    List<Vector3> displacements) {
  /** One dalton times (2 pi c / cm) squared. */
  private static final double MILLIDYNE_PER_ANGSTROM = 5.891830e-7;

  public Mode {
    displacements = List.copyOf(displacements);
  }

  /** The reduced mass times omega squared, in millidyne per angstrom; negative if imaginary. */
  public double forceConstant() {
    return MILLIDYNE_PER_ANGSTROM * reducedMass * wavenumber * Math.abs(wavenumber);
  }
}
