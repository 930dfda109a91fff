/**
 * Two-electron integrals and their derivatives. A batch of ket pairs fills the vector lanes, and
 * bra pairs stream past it one at a time. docs/performance.md describes the scheme.
 */
@NullMarked
package org.initio.engine.repulsion;

import org.jspecify.annotations.NullMarked;
