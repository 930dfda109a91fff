package org.initio.plugin.structure;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;

/** Molecular formulae. */
public final class Formula {
  private Formula() {}

  /** In Hill order: carbon, then its hydrogen, then the rest by the alphabet. */
  public static String of(Molecule molecule) {
    boolean organic = molecule.atoms().stream().anyMatch(atom -> atom.element() == Element.C);
    Map<Element, Integer> counts =
        new TreeMap<>(
            Comparator.comparing((Element e) -> !organic || (e != Element.C && e != Element.H))
                .thenComparing(Element::symbol));
    for (Atom atom : molecule.atoms()) {
      counts.merge(atom.element(), 1, Integer::sum);
    }
    StringBuilder formula = new StringBuilder();
    counts.forEach((element, n) -> formula.append(element.symbol()).append(n > 1 ? n : ""));
    return formula.toString();
  }
}
