package org.initio.plugin.read;

import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.PeriodicTable;
import org.openscience.cdk.aromaticity.Kekulization;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Counts the bonds that atoms lack, for formats that leave hydrogens or radicals unsaid. */
final class Valences {
  private Valences() {}

  /** Bonds short of the next usual valence; none for a metal. Unset orders count as aromatic. */
  static int open(IAtom atom, int radicals) {
    Element element = Atoms.element(atom);
    if (PeriodicTable.isMetal(element)) {
      return 0;
    }
    int electrons = PeriodicTable.valenceElectrons(element) - Atoms.formalCharge(atom);
    int shell = element.period() == 1 ? 2 : 8;
    int usual = Math.min(electrons, shell - electrons);
    int used = Atoms.implicitHydrogens(atom) + radicals;
    boolean aromatic = false;
    for (IBond bond : atom.bonds()) {
      aromatic |= Atoms.order(bond) == 0;
      used += Math.max(1, Atoms.order(bond));
    }
    if (aromatic) {
      return Math.max(0, usual - used - 1);
    }
    while (usual < used && element.period() > 2 && usual + 2 <= electrons) {
      usual += 2;
    }
    return Math.max(0, usual - used);
  }

  /** Turns bonds of unset order into alternating ones; false if there is no way. */
  static boolean kekulise(IAtomContainer container) {
    boolean needed = false;
    for (IBond bond : container.bonds()) {
      if (Atoms.order(bond) == 0) {
        needed = true;
        bond.setIsAromatic(true);
        bond.getBegin().setIsAromatic(true);
        bond.getEnd().setIsAromatic(true);
      }
    }
    try {
      if (needed) {
        Kekulization.kekulize(container);
      }
      return true;
    } catch (CDKException e) {
      return false;
    }
  }
}
