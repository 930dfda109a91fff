/**
 * Density fitting in the metric of the operator itself (Whitten 1973; Vahtras, Almloef and
 * Feyereisen 1993): (ab|cd) becomes the sum of (ab|P) V^-1(P, Q) (Q|cd), where V = (P|Q) = L L^T.
 */
@NullMarked
package org.initio.engine.densityfit;

import org.jspecify.annotations.NullMarked;
