/** Basis sets as published: the built-in library, and the choice of a set for each element. */
@NullMarked
package org.initio.engine.basis;

import org.jspecify.annotations.NullMarked;
