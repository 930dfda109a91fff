/**
 * Changes one place of a 3D molecule, and leaves the rest where it is.
 *
 * <p>A hydrogen on a metal is a hydride, and no change of ligands alters the metal's oxidation
 * state. The charge of a complex is written on its metal, and a donor such as ammonia has none.
 */
@NullMarked
package org.initio.plugin.edit;

import org.jspecify.annotations.NullMarked;
