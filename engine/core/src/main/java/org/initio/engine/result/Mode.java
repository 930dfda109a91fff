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
  public Mode {
    displacements = List.copyOf(displacements);
  }
}
