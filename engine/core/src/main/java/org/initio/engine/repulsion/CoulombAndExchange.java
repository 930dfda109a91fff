package org.initio.engine.repulsion;

import org.initio.engine.linear.Matrix;

/** J(a, b), the sum of (ab|cd) D(c, d), and K(a, c), the sum of (ab|cd) D(b, d), of one density. */
public record CoulombAndExchange(Matrix coulomb, Matrix exchange) {}
