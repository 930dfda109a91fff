package org.initio.engine.functions;

import org.initio.engine.molecule.Vector3;

/**
 * Basis functions that share a centre and exponents.
 *
 * @param index its place among the molecule's shells
 * @param coefficients by contraction and primitive, of plain exp(-a r^2): normalisation included
 */
public record Shell(
    int index,
    int atom,
    Vector3 centre,
    ShellShape shape,
    int firstFunction,
    double[] exponents,
    double[][] coefficients) {
  public int size() {
    return shape.size();
  }
}
