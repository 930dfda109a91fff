package org.initio.engine.basis;

import java.util.List;

/** One radial function of a shell: coefficients of normalised primitives, as papers print them. */
public record Contraction(int angularMomentum, List<Double> coefficients) {
  public Contraction {
    coefficients = List.copyOf(coefficients);
  }
}
