/** Effective core potentials and core polarisation: their integrals and derivatives. */
@NullMarked
package org.initio.engine.potentials;

import org.jspecify.annotations.NullMarked;
