package org.initio.engine.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The shells that a basis set puts on each atom of one element, and the core potential that they
 * were made for. Immutable.
 */
public final class ElementBasis {
  private final List<ShellDefinition> shells;
  private final boolean spherical;
  private final Optional<CorePotential> potential;
  private final Optional<CorePolarisation> polarisation;

  private ElementBasis(
      List<ShellDefinition> shells,
      boolean spherical,
      Optional<CorePotential> potential,
      Optional<CorePolarisation> polarisation) {
    this.shells = List.copyOf(shells);
    this.spherical = spherical;
    this.potential = potential;
    this.polarisation = polarisation;
  }

  /** Shells with five d and seven f functions if spherical, else six and ten. */
  public static ElementBasis of(List<ShellDefinition> shells, boolean spherical) {
    return new ElementBasis(shells, spherical, Optional.empty(), Optional.empty());
  }

  public List<ShellDefinition> shells() {
    return shells;
  }

  public boolean spherical() {
    return spherical;
  }

  public ElementBasis withSpherical(boolean pure) {
    return new ElementBasis(shells, pure, potential, polarisation);
  }

  /** Other shells for the same core. */
  public ElementBasis withShells(List<ShellDefinition> others) {
    return new ElementBasis(others, spherical, potential, polarisation);
  }

  /** Empty if all electrons are treated. */
  public Optional<CorePotential> potential() {
    return potential;
  }

  public ElementBasis withPotential(CorePotential core) {
    return new ElementBasis(shells, spherical, Optional.of(core), polarisation);
  }

  /** The electrons that the potential stands for; zero without one. */
  public int coreElectrons() {
    return potential.isPresent() ? potential.get().coreElectrons() : 0;
  }

  /** Present only in a {@link ResolvedBasis} whose {@link BasisChoice} asked for it. */
  public Optional<CorePolarisation> polarisation() {
    return polarisation;
  }

  /** For {@link ResolvedBasis#restore}. A calculation takes it from its {@link BasisChoice}. */
  public ElementBasis withPolarisation(CorePolarisation parameters) {
    return new ElementBasis(shells, spherical, potential, Optional.of(parameters));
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
    return withShells(all);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementBasis basis
        && spherical == basis.spherical
        && shells.equals(basis.shells)
        && potential.equals(basis.potential)
        && polarisation.equals(basis.polarisation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(shells, spherical, potential, polarisation);
  }
}
