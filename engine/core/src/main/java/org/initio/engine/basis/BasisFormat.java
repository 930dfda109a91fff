package org.initio.engine.basis;

import java.util.Map;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;

/** The text formats of basis sets, as the Basis Set Exchange writes them. */
public enum BasisFormat {
  /** Cartesian unless the BASIS line says SPHERICAL. */
  NWCHEM,
  /** Spherical, as in Gaussian, except where a comment written by {@link #write} says otherwise. */
  GAUSSIAN;

  /**
   * Reads a text in either format.
   *
   * @param name what results and messages call the set, such as the name of its file
   * @throws BadInputException with the line and the cause, if the text is not a basis set
   */
  public static BasisSet read(String name, String text) {
    BasisLines lines = new BasisLines(name, text);
    Map<Element, ElementBasis> elements =
        lines.hasNext() && GaussianText.startsWith(lines.peek())
            ? GaussianText.read(lines)
            : NwchemText.read(lines);
    if (elements.isEmpty()) {
      throw new BadInputException(
          "Basis set " + name + " holds no shells. Give one in NWChem or Gaussian format.");
    }
    return new BasisSet(name, "", elements);
  }

  /** A text from which {@link #read} recovers the same functions, to the last digit. */
  public String write(BasisSet set) {
    return switch (this) {
      case NWCHEM -> BasisWriter.nwchem(set);
      case GAUSSIAN -> BasisWriter.gaussian(set);
    };
  }
}
