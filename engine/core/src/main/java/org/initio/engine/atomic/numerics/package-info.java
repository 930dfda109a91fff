/** The mathematics of Slater orbitals: radial functions, harmonics, quadrature and minimisation. */
@NullMarked
package org.initio.engine.atomic.numerics;

import org.jspecify.annotations.NullMarked;
