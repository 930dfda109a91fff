package org.initio.engine.basis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's choice of basis for a molecule. Immutable. */
public final class BasisChoice {
  private final @Nullable BasisSet general;

  private BasisChoice(@Nullable BasisSet general) {
    this.general = general;
  }

  /** Leaves the choice to the engine. */
  public static BasisChoice automatic() {
    return new BasisChoice(null);
  }

  public static BasisChoice of(BasisSet set) {
    return new BasisChoice(set);
  }

  /** The set for every element that has none of its own; empty if left to the engine. */
  public Optional<BasisSet> general() {
    return Optional.ofNullable(general);
  }
}
