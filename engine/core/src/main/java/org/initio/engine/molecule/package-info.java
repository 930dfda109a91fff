/** Nuclei, charge and spin, in atomic units. */
@NullMarked
package org.initio.engine.molecule;

import org.jspecify.annotations.NullMarked;
