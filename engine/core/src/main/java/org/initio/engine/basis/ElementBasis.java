package org.initio.engine.basis;

import java.util.List;

/** The shells that a basis set puts on each atom of one element. Immutable. */
public final class ElementBasis {
  private final List<ShellDefinition> shells;
  private final boolean spherical;

  private ElementBasis(List<ShellDefinition> shells, boolean spherical) {
    this.shells = List.copyOf(shells);
    this.spherical = spherical;
  }

  /** Shells with five d and seven f functions if spherical, else six and ten. */
  public static ElementBasis of(List<ShellDefinition> shells, boolean spherical) {
    return new ElementBasis(shells, spherical);
  }

  public List<ShellDefinition> shells() {
    return shells;
  }

  public boolean spherical() {
    return spherical;
  }

  public ElementBasis withSpherical(boolean pure) {
    return new ElementBasis(shells, pure);
  }
}
