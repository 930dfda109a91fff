/**
 * The Hartree-Fock equations. Quantities that depend on spin are lists: one element for a
 * restricted wavefunction, whose two spins share it, else alpha and beta. Orbitals are the rows of
 * a matrix.
 */
@NullMarked
package org.initio.engine.scf;

import org.jspecify.annotations.NullMarked;
