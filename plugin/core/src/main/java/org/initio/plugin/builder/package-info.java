/**
 * Builds a 3D starting geometry from covalent radii, VSEPR shapes and distance geometry. Lengths
 * are in angstrom, and the force field's energies roughly in kcal/mol.
 */
@NullMarked
package org.initio.plugin.builder;

import org.jspecify.annotations.NullMarked;
