package org.initio.engine.repulsion;

import java.util.List;

/** A sum of operators erf(omega r) / r, among which the Coulomb operator has an infinite omega. */
public record RepulsionOperator(List<Part> parts) {
  public static final RepulsionOperator COULOMB =
      new RepulsionOperator(List.of(new Part(1, Double.POSITIVE_INFINITY)));

  /** One of the sum's terms. */
  public record Part(double weight, double omega) {
    /** See {@link ShellPairs#attenuated}. */
    double smearing() {
      return 1 / (omega * omega);
    }
  }
}
