/**
 * Geometry optimisation on any energy surface. A force field in redundant internal coordinates,
 * corrected by Gaussian-process regression on the gradients so far, proposes each step.
 */
@NullMarked
package org.initio.engine.optimise;

import org.jspecify.annotations.NullMarked;
