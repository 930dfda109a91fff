package org.initio.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;

/** All-trans chains with tetrahedral angles, so that only the length differs along the series. */
final class Alkanes {
  private static final double CARBON_CARBON = 1.54;
  private static final double CARBON_HYDROGEN = 1.09;

  /** The sine and cosine of half the tetrahedral angle. */
  private static final double SINE = Math.sqrt(2.0 / 3);

  private static final double COSINE = Math.sqrt(1.0 / 3);

  private Alkanes() {}

  static Molecule chain(int carbons) {
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < carbons; i++) {
      int side = i % 2 == 0 ? 1 : -1;
      double x = i * CARBON_CARBON * SINE;
      double y = side * CARBON_CARBON * COSINE / 2;
      double along = CARBON_HYDROGEN * SINE;
      double outward = side * CARBON_HYDROGEN * COSINE;
      atoms.add(Atom.ofAngstrom(Element.C, x, y, 0));
      atoms.add(Atom.ofAngstrom(Element.H, x, y + outward, along));
      atoms.add(Atom.ofAngstrom(Element.H, x, y + outward, -along));
      if (i == 0 || i == carbons - 1) {
        atoms.add(Atom.ofAngstrom(Element.H, i == 0 ? x - along : x + along, y - outward, 0));
      }
    }
    return Molecule.withLowestSpin(atoms, 0);
  }
}
