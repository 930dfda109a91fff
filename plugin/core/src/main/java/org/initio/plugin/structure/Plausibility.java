package org.initio.plugin.structure;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;

/** Notices a geometry that is probably not the molecule that the user meant. */
public final class Plausibility {
  /** Distances, as multiples of the sum of the covalent radii. */
  private static final double BONDED = 1.25;

  private static final double SHORTEST_IN_BOHR = 1.4;
  private static final double LONGEST_IN_BOHR = 2.4;
  private static final double FULL_CARBON_VALENCE = 3.45;

  private Plausibility() {}

  public static List<String> warnings(Molecule molecule) {
    List<String> warnings = new ArrayList<>();
    if (looksLikeBohr(molecule)) {
      warnings.add(
          "No two atoms are within bonding distance, as if the coordinates were in bohr. They were"
              + " read as angstrom; if they are bohr, multiply them by 0.529177.");
    }
    if (looksStripped(molecule)) {
      warnings.add(
          "The structure seems to lack its hydrogens: some carbon atoms have too few bonds. The"
              + " result is for the atoms as given. Add the hydrogens if they belong there.");
    }
    return warnings;
  }

  private static boolean looksLikeBohr(Molecule molecule) {
    boolean onlyNobleGases = true;
    for (int i = 0; i < molecule.size(); i++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int j = 0; j < molecule.size(); j++) {
        nearest = j == i ? nearest : Math.min(nearest, relativeDistance(molecule, i, j));
      }
      if (nearest < SHORTEST_IN_BOHR || nearest > LONGEST_IN_BOHR) {
        return false;
      }
      onlyNobleGases &= PeriodicTable.group(molecule.element(i)) == 18;
    }
    return !onlyNobleGases;
  }

  /** No carbon has a hydrogen, and one in an organic setting is short of bonds. */
  private static boolean looksStripped(Molecule molecule) {
    boolean shortOfBonds = false;
    for (int i = 0; i < molecule.size(); i++) {
      if (molecule.element(i) != Element.C) {
        continue;
      }
      double valence = 0;
      double strongest = 0;
      boolean organic = false;
      for (int j = 0; j < molecule.size(); j++) {
        Element other = molecule.element(j);
        if (j != i && relativeDistance(molecule, i, j) < BONDED) {
          if (other == Element.H) {
            return false;
          }
          double order = bondOrder(molecule, i, j);
          valence += order;
          strongest = Math.max(strongest, order);
          organic |= other == Element.C || other == Element.N || other == Element.O;
        }
      }
      // Carbon monoxide, cyanide and isocyanides end in a carbon that has a lone pair.
      boolean terminalTriple = strongest == valence && strongest > 2.2;
      shortOfBonds |= valence < 1.4 && valence > 0;
      shortOfBonds |= organic && !terminalTriple && valence < FULL_CARBON_VALENCE;
    }
    return shortOfBonds;
  }

  /** By the rule of Pauling 1947, and at least one for any bond. */
  private static double bondOrder(Molecule molecule, int i, int j) {
    double single = PeriodicTable.singleBondLength(molecule.element(i), molecule.element(j));
    double length = molecule.position(i).distance(molecule.position(j)) * Units.ANGSTROM_PER_BOHR;
    return Math.max(1, Math.exp((single - length) / PeriodicTable.SHORTENING_PER_LOG_ORDER));
  }

  private static double relativeDistance(Molecule molecule, int i, int j) {
    return molecule.position(i).distance(molecule.position(j))
        / (molecule.element(i).covalentRadius() + molecule.element(j).covalentRadius());
  }
}
