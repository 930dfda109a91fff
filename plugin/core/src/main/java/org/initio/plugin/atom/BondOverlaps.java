package org.initio.plugin.atom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.atomic.FluorineBond;
import org.initio.engine.atomic.Hybrid;
import org.initio.engine.atomic.Orbital;
import org.initio.engine.atomic.Subshell;
import org.initio.engine.atomic.ValenceState;

/** How well one orbital or bond hybrid overlaps the orbitals of a fluorine that it points at. */
public record BondOverlaps(String orbital, double with1s, double with2s, double with2p) {
  /** For each valence subshell's sigma orbital, and then for each kind of bond hybrid. */
  static List<BondOverlaps> of(AtomSolution atom, double distance) {
    FluorineBond bond = atom.orbitals().withFluorineAt(distance);
    List<BondOverlaps> rows = new ArrayList<>();
    for (Subshell shell : AtomWording.valenceShells(atom)) {
      rows.add(row(shell.label(), target -> bond.overlap(new Orbital(shell, 0), target)));
    }
    if (atom.problem().state() instanceof ValenceState state) {
      List<BondOverlaps> kinds = new ArrayList<>();
      for (Hybrid hybrid : state.hybrids(atom.parameters())) {
        if (hybrid.electrons() == 1 && hybrid.direction().isPresent()) {
          BondOverlaps next =
              row(
                  kind(state, kinds.size()),
                  target -> bond.overlap(hybrid, hybrid.direction().orElseThrow(), target));
          if (kinds.stream().noneMatch(next::isLike)) {
            kinds.add(next);
          }
        }
      }
      rows.addAll(kinds);
    }
    return rows;
  }

  private static BondOverlaps row(String name, ToDoubleFunction<Orbital> overlap) {
    return new BondOverlaps(
        name,
        overlap.applyAsDouble(new Orbital(Subshell.S1, 0)),
        overlap.applyAsDouble(new Orbital(Subshell.S2, 0)),
        overlap.applyAsDouble(new Orbital(Subshell.P2, 0)));
  }

  private static String kind(ValenceState state, int place) {
    return switch (state.toString().replace("-4s", "")) {
      case "tetrahedral", "octahedral" -> "bond hybrid";
      case "bipyramid", "t-shape" -> place == 0 ? "axial hybrid" : "equatorial hybrid";
      case "square-pyramid" -> place == 0 ? "apical hybrid" : "basal hybrid";
      default -> "hybrid kind " + (place + 1);
    };
  }

  private boolean isLike(BondOverlaps other) {
    return Math.abs(with2s - other.with2s) + Math.abs(with2p - other.with2p) < 1e-8;
  }
}
