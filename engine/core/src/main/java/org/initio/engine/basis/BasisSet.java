package org.initio.engine.basis;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.initio.engine.molecule.Element;

/** A named basis set: the shells for each element that it covers, and whom to cite for them. */
public record BasisSet(String name, String citation, Map<Element, ElementBasis> elements) {
  public BasisSet {
    if (!(elements instanceof LazyElements)) {
      Map<Element, ElementBasis> ordered = new EnumMap<>(Element.class);
      ordered.putAll(elements);
      elements = Collections.unmodifiableMap(ordered);
    }
  }

  /** The elements covered, as runs such as "H-Ar, Ga-Kr". */
  public String coverage() {
    StringJoiner runs = new StringJoiner(", ");
    List<Element> covered = List.copyOf(elements.keySet());
    int start = 0;
    for (int i = 0; i < covered.size(); i++) {
      Element last = covered.get(i);
      if (i + 1 == covered.size() || covered.get(i + 1).atomicNumber() > last.atomicNumber() + 1) {
        runs.add(i == start ? last.symbol() : covered.get(start).symbol() + "-" + last.symbol());
        start = i + 1;
      }
    }
    return runs.toString();
  }

  /** "spherical" (five d, seven f), "Cartesian" (six d, ten f), or "mixed" if elements differ. */
  public String convention() {
    long spherical = elements.values().stream().filter(ElementBasis::spherical).count();
    return spherical == 0 ? "Cartesian" : spherical == elements.size() ? "spherical" : "mixed";
  }

  /** The part of this set for some elements; one that it lacks is refused. */
  public BasisSet restrictedTo(Collection<Element> wanted) {
    Map<Element, ElementBasis> kept = new EnumMap<>(Element.class);
    for (Element element : wanted) {
      ElementBasis basis = elements.get(element);
      if (basis == null) {
        throw BasisLibrary.notCovered(this, wanted);
      }
      kept.put(element, basis);
    }
    return new BasisSet(name, citation, kept);
  }
}
