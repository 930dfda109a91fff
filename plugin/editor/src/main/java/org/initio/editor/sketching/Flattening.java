package org.initio.editor.sketching;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import com.actelion.research.chem.coords.CoordinateInventor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.LewisStructure;

/** Draws a 3D model as a sketch, with wedges for the hands that it has. */
final class Flattening {
  private static final long SEED = 1957;

  private Flattening() {}

  /**
   * @param firstTag the tag of the model's first atom; the others count on from it
   * @throws org.initio.engine.context.BadInputException if the model is no molecule
   */
  static Sketched of(Drawing model, int firstTag) {
    StereoMolecule whole = inSpace(model, firstTag);
    Map<Integer, List<Integer>> places = places(whole, firstTag, true);
    StereoMolecule sketch = whole.getCompactCopy();
    sketch.removeExplicitHydrogens(false);
    if (!impliesHydrogens(sketch, places)) {
      sketch = whole;
      places = places(whole, firstTag, false);
    }
    List<Vector3> positions = model.positions();
    StereoMolecule laidOut = sketch;
    layOut(laidOut, atom -> positions.get(laidOut.getAtomMapNo(atom) - firstTag));
    return new Sketched(sketch, Site.allOf(sketch), model.detached(), places);
  }

  /** With every hydrogen as an atom and none implied, and with the parities of its geometry. */
  private static StereoMolecule inSpace(Drawing model, int firstTag) {
    ModelBonds bonds = ModelBonds.of(model);
    LewisStructure lewis = bonds.lewis();
    StereoMolecule whole = new StereoMolecule();
    for (DrawnAtom drawn : model.atoms()) {
      int atom = whole.addAtom(drawn.atomicNumber());
      whole
          .getAtomCoordinates(atom)
          .set(drawn.position().x(), drawn.position().y(), drawn.position().z());
      whole.setAtomMass(atom, drawn.massNumber());
      whole.setAtomCharge(atom, lewis.formalCharges().get(atom));
      whole.setAtomRadical(atom, radicalState(lewis.unpairedElectrons().get(atom)));
      whole.setAtomMapNo(atom, firstTag + atom, false);
    }
    for (LewisStructure.Bond bond : lewis.bonds()) {
      int type =
          switch (bond.order()) {
            case 0, 1 -> Molecule.cBondTypeSingle;
            case 2 -> Molecule.cBondTypeDouble;
            default -> Molecule.cBondTypeTriple;
          };
      whole.addBond(
          bond.first(), bond.second(), bonds.isDative(bond) ? Molecule.cBondTypeMetalLigand : type);
    }
    whole.ensureHelperArrays(Molecule.cHelperNeighbours);
    IntStream.range(0, whole.getAtoms()).forEach(atom -> closeValence(whole, atom));
    whole.ensureHelperArrays(Molecule.cHelperParities);
    return whole;
  }

  private static int radicalState(int unpaired) {
    return switch (unpaired) {
      case 1 -> Molecule.cAtomRadicalStateD;
      case 2 -> Molecule.cAtomRadicalStateT;
      default -> Molecule.cAtomRadicalStateNone;
    };
  }

  /** Marks an atom to which a sketch would add hydrogens that the model does not have. */
  private static void closeValence(StereoMolecule whole, int atom) {
    int open = whole.getImplicitHydrogens(atom);
    if (whole.getAtomRadical(atom) == Molecule.cAtomRadicalStateNone && open > 0 && open <= 2) {
      whole.setAtomRadical(
          atom, open == 1 ? Molecule.cAtomRadicalStateD : Molecule.cAtomRadicalStateS);
    }
    int radical = whole.getAtomRadical(atom);
    for (int valence = whole.getMaxValenceUncharged(atom);
        valence >= 0 && whole.getImplicitHydrogens(atom) > 0;
        valence--) {
      whole.setAtomAbnormalValence(atom, valence);
      whole.setAtomRadical(atom, radical);
    }
  }

  /** OpenChemLib keeps the hydrogens that a sketch can leave out after all other atoms. */
  private static Map<Integer, List<Integer>> places(
      StereoMolecule whole, int firstTag, boolean implicitHydrogens) {
    int drawn = implicitHydrogens ? whole.getAtoms() : whole.getAllAtoms();
    Map<Integer, List<Integer>> places = new HashMap<>();
    for (int atom = 0; atom < drawn; atom++) {
      List<Integer> group = new ArrayList<>(List.of(whole.getAtomMapNo(atom) - firstTag));
      Site.neighbours(whole, atom)
          .filter(other -> other >= drawn)
          .forEach(other -> group.add(whole.getAtomMapNo(other) - firstTag));
      places.put(whole.getAtomMapNo(atom), group);
    }
    return places;
  }

  private static boolean impliesHydrogens(
      StereoMolecule sketch, Map<Integer, List<Integer>> places) {
    return IntStream.range(0, sketch.getAllAtoms())
        .allMatch(
            atom ->
                sketch.getImplicitHydrogens(atom) + 1
                    == places.getOrDefault(sketch.getAtomMapNo(atom), List.of()).size());
  }

  /** Dative bonds are laid out as single ones, since their ligands would be scattered otherwise. */
  private static void layOut(StereoMolecule sketch, IntFunction<Vector3> inSpace) {
    int[] dative =
        IntStream.range(0, sketch.getAllBonds())
            .filter(bond -> sketch.getBondType(bond) == Molecule.cBondTypeMetalLigand)
            .toArray();
    IntStream.of(dative).forEach(bond -> sketch.setBondType(bond, Molecule.cBondTypeSingle));
    CoordinateInventor inventor = new CoordinateInventor(0);
    inventor.setRandomSeed(SEED);
    inventor.invent(sketch);
    LigandLayout.arrange(sketch, inSpace);
    IntStream.of(dative).forEach(bond -> sketch.setBondType(bond, Molecule.cBondTypeMetalLigand));
    sketch.ensureHelperArrays(Molecule.cHelperRings);
    IntStream.range(0, sketch.getAtoms())
        .filter(atom -> Site.isSideOn(sketch, atom))
        .forEach(atom -> sketch.setAtomParity(atom, Molecule.cAtomParityNone, false));
    // The other atoms still carry the parities that were read from the model.
    sketch.setParitiesValid(0);
    sketch.setStereoBondsFromParity();
  }
}
