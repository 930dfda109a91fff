/** Harmonic vibrations, and the thermochemistry of an ideal gas that follows from them. */
@NullMarked
package org.initio.engine.vibrations;

import org.jspecify.annotations.NullMarked;
