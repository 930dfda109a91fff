/**
 * A method seen as a potential-energy surface: all that the optimiser and frequencies know of it.
 */
@NullMarked
package org.initio.engine.surface;

import org.jspecify.annotations.NullMarked;
