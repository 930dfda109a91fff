package org.initio.plugin.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.stereo.Stereocenters;

/**
 * Finds where a structure leaves cis or trans open: at a double bond, or across a ring. The builder
 * itself reports open chiral centres.
 */
final class OpenStereo {
  /** No smaller ring holds a trans double bond. */
  private static final int SMALLEST_TRANS_RING = 8;

  private OpenStereo() {}

  static Structure noted(Structure structure) {
    IAtomContainer container = structure.container();
    Set<IChemObject> stated = new HashSet<>();
    container.stereoElements().forEach(element -> stated.add(element.getFocus()));
    Cycles.markRingAtomsAndBonds(container);
    Stereocenters centres = Stereocenters.of(container);
    List<String> open = new ArrayList<>();
    for (IBond bond : container.bonds()) {
      if (hasIsomers(bond, centres) && !stated.contains(bond)) {
        open.add(Atoms.label(bond.getBegin()) + "=" + Atoms.label(bond.getEnd()));
      }
    }
    for (IAtom atom : container.atoms()) {
      if ((hasSidesOfRing(atom, centres) || isSymmetricJunction(atom, centres))
          && !stated.contains(atom)) {
        open.add(Atoms.label(atom));
      }
    }
    return open.isEmpty()
        ? structure
        : structure.withWarning(
            "configuration-chosen",
            "Cis or trans is not stated at " + String.join(", ", open) + ", so one was chosen.");
  }

  private static boolean hasIsomers(IBond bond, Stereocenters centres) {
    return Atoms.order(bond) == 2
        && isPlanarCentre(bond.getBegin(), centres)
        && isPlanarCentre(bond.getEnd(), centres)
        && Cycles.smallRingSize(bond, SMALLEST_TRANS_RING - 1) == 0;
  }

  private static boolean isPlanarCentre(IAtom atom, Stereocenters centres) {
    return centres.elementType(atom.getIndex()) == Stereocenters.Type.Tricoordinate
        && centres.isStereocenter(atom.getIndex())
        && atom.getBondCount() > 1;
  }

  /** As in decalin, whose junctions CDK does not count as centres. Smaller rings are fused cis. */
  private static boolean isSymmetricJunction(IAtom atom, Stereocenters centres) {
    return isJunction(atom)
        && !centres.isStereocenter(atom.getIndex())
        && atom.getContainer().getConnectedAtomsList(atom).stream()
            .anyMatch(other -> isJunction(other) && atom.getBond(other).isInRing());
  }

  private static boolean isJunction(IAtom atom) {
    return atom.getBondCount() + Atoms.implicitHydrogens(atom) == 4
        && Cycles.smallRingSize(atom, 4) == 0
        && atom.getContainer().getConnectedBondsList(atom).stream().filter(IBond::isInRing).count()
            == 3;
  }

  /** As carbons 1 and 4 of 1,4-dimethylcyclohexane. */
  private static boolean hasSidesOfRing(IAtom atom, Stereocenters centres) {
    return centres.stereocenterType(atom.getIndex()) == Stereocenters.Stereocenter.Para
        && centres.elementType(atom.getIndex()) == Stereocenters.Type.Tetracoordinate
        && atom.getBondCount() + Atoms.implicitHydrogens(atom) == 4
        && atom.isInRing();
  }
}
