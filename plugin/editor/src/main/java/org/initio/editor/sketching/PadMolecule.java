package org.initio.editor.sketching;

import com.actelion.research.chem.StereoMolecule;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import org.initio.engine.molecule.Element;
import org.jspecify.annotations.Nullable;

/**
 * The molecule that OpenChemLib's editor changes. That editor has no place for further tools, so
 * ours act through the calls that its bond and charge tools make.
 */
final class PadMolecule extends StereoMolecule {
  private static final long serialVersionUID = 1;

  private Tool tool = Tool.SINGLE;

  PadMolecule(StereoMolecule layout) {
    layout.copyMolecule(this);
    invalidateHelperArrays(cHelperBitsStereo);
  }

  void use(Tool chosen) {
    tool = chosen;
  }

  /** Tags the atoms that are new, and returns a copy for another thread. */
  StereoMolecule tagged(IntSupplier newTag) {
    Set<Integer> taken = new HashSet<>(Set.of(0));
    for (int atom = 0; atom < getAllAtoms(); atom++) {
      if (!taken.add(getAtomMapNo(atom))) {
        setAtomMapNo(atom, newTag.getAsInt(), false);
      }
    }
    StereoMolecule copy = new StereoMolecule(this);
    copy.invalidateHelperArrays(cHelperBitsStereo);
    return copy;
  }

  /** An atom keeps its tag when its element changes. */
  @Override
  protected void removeMappingNo(int mapNo) {}

  /** OpenChemLib would make each bond to a metal dative, and so a chloride HCl. */
  @Override
  public int suggestBondType(int first, int second) {
    return cBondTypeSingle;
  }

  @Override
  public int addOrChangeBond(int first, int second, int type) {
    boolean wedge = type == cBondTypeUp || type == cBondTypeDown;
    return super.addOrChangeBond(first, second, wedge ? type : tool.bondType());
  }

  /** A click with the single bond goes round the orders that the atoms allow. */
  @Override
  public boolean changeBond(int bond, int type) {
    if (type != cBondTypeIncreaseOrder) {
      return super.changeBond(bond, type);
    }
    int old = getBondType(bond);
    boolean raised =
        tool == Tool.SINGLE
            && (old == cBondTypeSingle || old == cBondTypeDouble)
            && super.changeBond(bond, old == cBondTypeSingle ? cBondTypeDouble : cBondTypeTriple);
    if (!raised) {
      setBondType(bond, tool.bondType());
    }
    return getBondType(bond) != old;
  }

  @Override
  public boolean changeAtomCharge(double x, double y, boolean positive) {
    if (tool != Tool.RADICAL) {
      return super.changeAtomCharge(x, y, positive);
    }
    int atom = findAtom(x, y);
    if (atom >= 0) {
      setAtomRadical(
          atom,
          switch (getAtomRadical(atom)) {
            case cAtomRadicalStateNone -> cAtomRadicalStateD;
            case cAtomRadicalStateD -> cAtomRadicalStateT;
            case cAtomRadicalStateT -> cAtomRadicalStateS;
            default -> cAtomRadicalStateNone;
          });
    }
    return atom >= 0;
  }

  @Override
  public boolean addOrChangeAtom(
      double x,
      double y,
      int atomicNo,
      int mass,
      int valence,
      int radical,
      @Nullable String label) {
    return super.addOrChangeAtom(x, y, atomicNo, mass, valence(atomicNo), radical, label);
  }

  @Override
  public boolean changeAtom(int atom, int atomicNo, int mass, int valence, int radical) {
    return super.changeAtom(atom, atomicNo, mass, valence(atomicNo), radical);
  }

  /** Germanium gets four bonds, as carbon and silicon do; OpenChemLib would give it two. */
  private static int valence(int atomicNumber) {
    return atomicNumber == Element.GE.atomicNumber() ? 4 : -1;
  }
}
