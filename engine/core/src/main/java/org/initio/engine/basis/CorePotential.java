package org.initio.engine.basis;

import java.util.List;

/**
 * An effective core potential: what acts on the valence electrons beside the attraction of the
 * core's net charge.
 *
 * @param coreElectrons the electrons that it stands for, an even number
 * @param local the terms that act on every angular momentum
 * @param semilocal for s, p, d and so on up to h, the further terms that act on that one alone
 */
public record CorePotential(
    int coreElectrons, List<PotentialTerm> local, List<List<PotentialTerm>> semilocal) {
  static final String PROJECTOR_LETTERS = "SPDFGH";

  public CorePotential {
    if (coreElectrons < 0
        || coreElectrons % 2 != 0
        || semilocal.size() > PROJECTOR_LETTERS.length()) {
      throw new IllegalArgumentException(
          "A core potential needs an even number of electrons, and no projector beyond h");
    }
    local = List.copyOf(local);
    semilocal = semilocal.stream().<List<PotentialTerm>>map(List::copyOf).toList();
  }
}
