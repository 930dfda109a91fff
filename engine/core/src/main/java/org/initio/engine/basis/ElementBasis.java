package org.initio.engine.basis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** The number of basis functions on one atom. */
  public int functionCount() {
    int count = 0;
    for (ShellDefinition shell : shells) {
      for (Contraction contraction : shell.contractions()) {
        int l = contraction.angularMomentum();
        count += spherical ? 2 * l + 1 : (l + 1) * (l + 2) / 2;
      }
    }
    return count;
  }

  ElementBasis plus(List<ShellDefinition> more) {
    List<ShellDefinition> all = new ArrayList<>(shells);
    all.addAll(more);
    return new ElementBasis(all, spherical);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementBasis basis
        && spherical == basis.spherical
        && shells.equals(basis.shells);
  }

  @Override
  public int hashCode() {
    return 31 * shells.hashCode() + Boolean.hashCode(spherical);
  }
}
