package org.initio.engine.methods;

import org.initio.engine.molecule.Molecule;
import org.initio.engine.properties.ChargeDistribution;
import org.initio.engine.scf.Determinant;
import org.initio.engine.surface.EnergySurface;

/** A surface that also tells of the wavefunction behind it. */
public interface ElectronicMethod extends EnergySurface {
  /** As a paper would print it, such as "RHF". */
  String name();

  Determinant reference(Molecule molecule);

  /** The source of the dipole moment and the atomic charges. */
  ChargeDistribution charges(Molecule molecule);
}
