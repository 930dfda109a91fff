package org.initio.engine.properties;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.result.OrbitalLevel;

/** The orbitals of one spin, or those that both share, with one row of coefficients for each. */
public record OrbitalSet(List<OrbitalLevel> levels, Matrix coefficients) {
  public OrbitalSet {
    levels = List.copyOf(levels);
  }

  /** The sum of the orbitals' densities, each weighted by a function of its occupation. */
  Matrix density(DoubleUnaryOperator weight, Products products) {
    Matrix weighted = coefficients.copy();
    for (int at = 0; at < weighted.data().length; at++) {
      weighted.data()[at] *= weight.applyAsDouble(levels.get(at / weighted.columns()).occupation());
    }
    return products.transposedTimes(coefficients, weighted);
  }
}
