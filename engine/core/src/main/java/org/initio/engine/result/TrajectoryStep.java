package org.initio.engine.result;

import org.initio.engine.molecule.Molecule;

/**
 * One geometry that an optimisation visited.
 *
 * @param largestForce the largest Cartesian component that no constraint holds, in hartree/bohr
 */
public record TrajectoryStep(Molecule molecule, double energy, double largestForce) {}
