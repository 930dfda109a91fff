package org.initio.engine.basis;

import java.util.List;

/** Contractions that share exponents: one for a plain shell, an s and a p for an sp shell. */
public record ShellDefinition(List<Double> exponents, List<Contraction> contractions) {
  public ShellDefinition {
    exponents = List.copyOf(exponents);
    contractions = List.copyOf(contractions);
    for (Contraction contraction : contractions) {
      if (contraction.coefficients().size() != exponents.size()) {
        throw new IllegalArgumentException("A contraction needs one coefficient for each exponent");
      }
    }
  }
}
