/** Gradients and Hessians from energies alone, with as few as the symmetry allows. */
@NullMarked
package org.initio.engine.differences;

import org.jspecify.annotations.NullMarked;
