package org.initio.plugin.reaction;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.structure.Nuclides;
import org.initio.plugin.write.Columns;

/** Checks that a reaction keeps its atoms, isotope by isotope, and its charge. */
public final class Balance {
  private static final double ROUNDING = 1e-6;

  private Balance() {}

  /** The molecules are in the order of the equation's terms. */
  public static void require(Equation equation, List<Molecule> molecules) {
    Map<String, double[]> sides = new TreeMap<>();
    Set<String> readings = new LinkedHashSet<>();
    for (int i = 0; i < molecules.size(); i++) {
      Equation.Term term = equation.terms().get(i);
      Molecule molecule = molecules.get(i);
      int side = term.count() < 0 ? 0 : 1;
      double count = Math.abs(term.count());
      for (Atom atom : molecule.atoms()) {
        sides.computeIfAbsent(Nuclides.symbol(atom), key -> new double[2])[side] += count;
      }
      sides.computeIfAbsent("charge", key -> new double[2])[side] += count * molecule.charge();
      readings.add(term.molecule() + " as " + Formula.of(molecule));
    }
    List<String> faults = new ArrayList<>();
    sides.forEach(
        (name, sums) -> {
          if (Math.abs(sums[0] - sums[1]) > ROUNDING) {
            faults.add(
                "%s is %s on the left and %s on the right"
                    .formatted(name, Columns.brief(sums[0]), Columns.brief(sums[1])));
          }
        });
    if (!faults.isEmpty()) {
      throw Refusals.of(
          "equation-unbalanced",
          "The equation does not balance: %s. It reads %s. Correct a count or a species.",
          String.join("; ", faults),
          String.join(", ", readings));
    }
  }
}
