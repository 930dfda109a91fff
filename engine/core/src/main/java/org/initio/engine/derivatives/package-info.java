/** Analytic first and second derivatives of the Hartree-Fock energy (Pople et al. 1979). */
@NullMarked
package org.initio.engine.derivatives;

import org.jspecify.annotations.NullMarked;
