/**
 * Products of Gaussians as Hermite expansions (McMurchie and Davidson 1978), and one-electron
 * integrals.
 */
@NullMarked
package org.initio.engine.integrals;

import org.jspecify.annotations.NullMarked;
