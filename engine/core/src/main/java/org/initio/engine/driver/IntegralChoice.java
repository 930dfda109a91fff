package org.initio.engine.driver;

import org.initio.engine.basis.FittingSets;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Request;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;

/**
 * Settles {@link Integrals#AUTO}, once for a job. Neither the geometry nor the memory plays a part,
 * so all the points of an optimisation or a scan get the same choice. Atoms and small molecules are
 * fitted too, so that their energies can be subtracted from those of large ones.
 */
public final class IntegralChoice {
  private IntegralChoice() {}

  static Request settled(Request request, ResolvedBasis basis) {
    return request.withTheory(settled(request.theory(), request.molecule(), basis));
  }

  /** The theory with its integrals as a result states them. */
  public static Theory settled(Theory theory, Molecule molecule, ResolvedBasis basis) {
    if (theory.functional().isEmpty()) {
      return theory.isFitted() ? theory : theory.withIntegrals(Integrals.AUTO);
    }
    if (theory.integrals() != Integrals.AUTO) {
      return theory;
    }
    boolean fits =
        theory.grid() != Grid.REFERENCE
            && hasPublishedSets(molecule, basis)
            && CostModel.fittingPays(theory, new MolecularBasis(molecule, basis::of));
    return theory.withIntegrals(fits ? Integrals.FITTED : Integrals.EXACT);
  }

  private static boolean hasPublishedSets(Molecule molecule, ResolvedBasis basis) {
    return molecule.atoms().stream()
        .map(Atom::element)
        .distinct()
        .allMatch(it -> FittingSets.coulombAndExchangeSet(it, basis.of(it)).published());
  }
}
