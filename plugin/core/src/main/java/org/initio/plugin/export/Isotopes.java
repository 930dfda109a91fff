package org.initio.plugin.export;

import org.initio.engine.molecule.Atom;

/** Tells the atoms whose mass another program must be told. */
final class Isotopes {
  private Isotopes() {}

  static boolean isRare(Atom atom) {
    return massNumber(atom) != Math.round(atom.element().commonestIsotopeMass());
  }

  static int massNumber(Atom atom) {
    return (int) Math.round(atom.mass());
  }
}
