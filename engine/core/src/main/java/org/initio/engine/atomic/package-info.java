/**
 * Si, P, S and Cl atoms in orthogonalised Slater orbitals, free or among fluorines, after Maclagan
 * 1968. Start at {@link org.initio.engine.atomic.AtomProblem}. As in that thesis, energies are in
 * rydberg, lengths in bohr, and angles in units of pi.
 */
@NullMarked
package org.initio.engine.atomic;

import org.jspecify.annotations.NullMarked;
