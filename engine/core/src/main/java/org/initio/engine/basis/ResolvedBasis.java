package org.initio.engine.basis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.initio.engine.molecule.Element;

/** The shells that a {@link BasisChoice} gives the elements of one molecule. Immutable. */
public final class ResolvedBasis {
  private final String name;
  private final Map<Element, ElementBasis> elements;
  private final List<String> notes;

  ResolvedBasis(String name, Map<Element, ElementBasis> elements, List<String> notes) {
    this.name = name;
    this.elements = new EnumMap<>(elements);
    this.notes = List.copyOf(notes);
  }

  /** Such as "3-21G(*)", or "6-31G*, Br=641(d)" if an element has a set of its own. */
  public String name() {
    return name;
  }

  /** The shells for an element of the molecule. */
  public ElementBasis of(Element element) {
    ElementBasis basis = elements.get(element);
    if (basis == null) {
      throw new IllegalArgumentException("The molecule has no " + element.symbol());
    }
    return basis;
  }

  /** Sentences for the user about anything in the basis that limits trust in the numbers. */
  public List<String> notes() {
    return notes;
  }
}
