package org.initio.plugin.atom;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.atomic.AtomicState;
import org.initio.engine.atomic.SlaterOrbitals;
import org.initio.engine.atomic.Subshell;
import org.initio.engine.molecule.Units;

/**
 * The d-orbital analysis of one atom in one state.
 *
 * @param orbitals the solutions whose sizes are shown: free, free in double zeta and in the field,
 *     as far as each exists; never empty
 * @param promotions free atoms, the state that was asked for first
 * @param overlaps of the {@link #best()} orbitals; empty without a fluorine
 */
public record Analysis(
    Site site,
    AtomicState state,
    List<AtomSolution> orbitals,
    List<AtomSolution> promotions,
    List<BondOverlaps> overlaps,
    List<String> notes) {
  public Analysis {
    orbitals = List.copyOf(orbitals);
    promotions = List.copyOf(promotions);
    overlaps = List.copyOf(overlaps);
    notes = List.copyOf(notes);
  }

  /** The atom in the field if there is one, and else the free atom in single zeta. */
  public AtomSolution best() {
    return orbitals.stream()
        .filter(atom -> atom.problem().field().isPresent())
        .findFirst()
        .orElse(orbitals.get(0));
  }

  /** The mean 3d radius of the best orbitals, in angstrom. */
  public OptionalDouble radiusOf3d() {
    SlaterOrbitals radial = best().orbitals();
    return radial.subshells().contains(Subshell.D3)
        ? OptionalDouble.of(radial.meanRadius(Subshell.D3) * Units.ANGSTROM_PER_BOHR)
        : OptionalDouble.empty();
  }

  /** Free and in the field, both in single zeta. */
  public List<RadialCurves.Curve> curves() {
    return RadialCurves.of(Stream.of(orbitals.get(0), best()).distinct().toList());
  }

  /** The free atom in the state that was asked for, unless it has no minimum. */
  public Optional<AtomSolution> freeAtom() {
    return promotions.stream().filter(atom -> atom.problem().state().equals(state)).findFirst();
  }
}
