package org.initio.engine.differences;

import org.initio.engine.molecule.Vector3;

/** What a method gives at one geometry; the dipole is about the centre of mass. */
public record Sample(double energy, Vector3 dipole) {}
