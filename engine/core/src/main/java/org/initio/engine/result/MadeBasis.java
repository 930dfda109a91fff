package org.initio.engine.result;

import java.util.List;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.molecule.Element;

/** A new basis set, with the figures by which to judge it and sentences on what limits it. */
public record MadeBasis(BasisSet set, List<Figure> figures, List<String> warnings) {
  /** The method that made the set says what the names mean. */
  public record Figure(Element element, String name, double value) {}

  public MadeBasis {
    figures = List.copyOf(figures);
    warnings = List.copyOf(warnings);
  }
}
