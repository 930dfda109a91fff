package org.initio.engine.functions;

/** One term of the angular part of a basis function: weight x^x y^y z^z. */
public record Monomial(int x, int y, int z, double weight) {
  public int power(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }
}
