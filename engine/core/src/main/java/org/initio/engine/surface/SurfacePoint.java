package org.initio.engine.surface;

import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;

/**
 * One point of a surface, in atomic units.
 *
 * @param gradient x, y, z for each atom
 * @param dipole from negative to positive charge, about the centre of mass
 */
public record SurfacePoint(Molecule molecule, double energy, double[] gradient, Vector3 dipole) {}
