package org.initio.engine.basis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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

  /** The elements of the molecule that have a core potential, in order of atomic number. */
  public Map<Element, CorePotential> potentials() {
    return present(ElementBasis::potential);
  }

  /** The elements of the molecule whose core is polarisable. */
  public Map<Element, CorePolarisation> polarisations() {
    return present(ElementBasis::polarisation);
  }

  private <T> Map<Element, T> present(Function<ElementBasis, Optional<T>> part) {
    Map<Element, T> found = new EnumMap<>(Element.class);
    elements.forEach((element, basis) -> part.apply(basis).ifPresent(it -> found.put(element, it)));
    return Collections.unmodifiableMap(found);
  }

  /** Sentences for the user about anything in the basis that limits trust in the numbers. */
  public List<String> notes() {
    return notes;
  }
}
