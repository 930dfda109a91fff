package org.initio.engine.theory;

import java.util.List;
import java.util.Locale;

/** Whether the two-electron integrals are exact, or approximated by density fitting. */
public enum Integrals implements TheoryPart {
  /**
   * Fitted for a functional in a basis that has a published fitting set, unless the grid is {@link
   * Grid#REFERENCE} or fitting would be slower; otherwise exact. The geometry plays no part in it.
   */
  AUTO,
  EXACT,
  /** Density fitting in the Coulomb metric, also called the resolution of the identity (RI). */
  FITTED;

  @Override
  public String kind() {
    return "integrals";
  }

  @Override
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String purpose() {
    return switch (this) {
      case AUTO -> "fitted for DFT where faster";
      case EXACT -> "for comparing programs";
      case FITTED -> "faster in large basis sets";
    };
  }

  @Override
  public String description() {
    return switch (this) {
      case AUTO -> "exact or fitted integrals";
      case EXACT -> "exact integrals";
      case FITTED -> "density fitting";
    };
  }

  @Override
  public List<String> citations() {
    return this == FITTED ? List.of("Vahtras, Almlof and Feyereisen 1993") : List.of();
  }
}
