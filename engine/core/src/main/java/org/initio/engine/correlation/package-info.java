/**
 * Electron correlation on top of a Hartree-Fock determinant. In equations and index strings i, j, k
 * and l are occupied orbitals outside the frozen core, and a, b, c and d are virtual ones.
 */
@NullMarked
package org.initio.engine.correlation;

import org.jspecify.annotations.NullMarked;
