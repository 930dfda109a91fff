package org.initio.plugin.export;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.basis.Contraction;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.ShellDefinition;

/**
 * One contraction as a shell of its own, which every program can read.
 *
 * @param coefficients of normalised primitives, scaled so that the contraction has norm one
 */
record PlainShell(int momentum, List<Double> exponents, List<Double> coefficients) {
  /** In the order of the engine's basis functions. */
  static List<PlainShell> of(ElementBasis basis) {
    List<PlainShell> shells = new ArrayList<>();
    for (ShellDefinition shell : basis.shells()) {
      shell.contractions().forEach(contraction -> shells.add(of(shell.exponents(), contraction)));
    }
    return shells;
  }

  char letter() {
    return "spdfghi".charAt(momentum);
  }

  private static PlainShell of(List<Double> all, Contraction contraction) {
    List<Double> given = contraction.coefficients();
    double power = contraction.angularMomentum() + 1.5;
    double norm = 0;
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < all.size(); j++) {
        double likeness = 2 * Math.sqrt(all.get(i) * all.get(j)) / (all.get(i) + all.get(j));
        norm += given.get(i) * given.get(j) * Math.pow(likeness, power);
      }
    }
    List<Double> exponents = new ArrayList<>();
    List<Double> coefficients = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (given.get(i) != 0) {
        exponents.add(all.get(i));
        coefficients.add(given.get(i) / Math.sqrt(norm));
      }
    }
    return new PlainShell(contraction.angularMomentum(), exponents, coefficients);
  }
}
