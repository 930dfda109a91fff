package org.initio.engine.basis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.initio.engine.molecule.Element;

/** A named basis set: the shells for each element that it covers, and whom to cite for them. */
public record BasisSet(String name, String citation, Map<Element, ElementBasis> elements) {
  public BasisSet {
    Map<Element, ElementBasis> ordered = new EnumMap<>(Element.class);
    ordered.putAll(elements);
    elements = Collections.unmodifiableMap(ordered);
  }
}
