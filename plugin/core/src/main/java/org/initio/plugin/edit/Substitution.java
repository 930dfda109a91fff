package org.initio.plugin.edit;

import static org.initio.plugin.edit.EditedMolecule.addCharge;
import static org.initio.plugin.edit.EditedMolecule.isMetal;
import static org.initio.plugin.edit.EditedMolecule.place;
import static org.initio.plugin.edit.EditedMolecule.position;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.PeriodicTable;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Puts a group or a ligand in place of a hydrogen. */
public final class Substitution {
  /** Back-donation gives the bond from a metal to a carbonyl about this order. */
  private static final double METAL_CARBONYL_ORDER = 2;

  private Substitution() {}

  /** The group on a hydrogen, such as benzene for phenyl. */
  public static Structure alone(Group group, Context context) {
    if (!group.isSubstituent()) {
      throw Refusals.of(
          "needs-a-metal", "Start a metal centre first, and then give it its ligands.");
    }
    return StartingGeometry.complete(SmilesReader.parse(onHydrogen(group)), context);
  }

  /**
   * A neutral ligand raises the charge by one, since the hydrogen leaves as a hydride.
   *
   * @param index from 0, of a hydrogen or a halogen, or of an atom that has a hydrogen
   */
  public static Structure of(Structure structure, int index, Group group, Context context) {
    EditedMolecule molecule = new EditedMolecule(structure);
    IAtom leaving = leavingAtom(molecule, molecule.atom(index));
    IAtom centre = molecule.neighbours(leaving).get(0);
    if (group.isSideOn()) {
      bindSideOn(molecule, centre, leaving, group, context);
      return molecule.finish(context);
    }
    List<IAtom> atoms = bind(molecule, centre, leaving, group);
    Structure bound = molecule.finish(context);
    if (isMetal(centre) && EditedMolecule.charge(atoms) > 0) {
      // Only now, since the builder takes a donor's shape from its formal charge.
      atoms.forEach(atom -> atom.setFormalCharge(0));
      addCharge(centre, 1);
    }
    return bound;
  }

  private static String onHydrogen(Group group) {
    return "[H]" + group.smiles();
  }

  private static IAtom leavingAtom(EditedMolecule molecule, IAtom chosen) {
    Element element = Atoms.element(chosen);
    if (chosen.getBondCount() == 1
        && (element == Element.H || PeriodicTable.group(element) == 17)) {
      return chosen;
    }
    return molecule.hydrogens(chosen).stream()
        .findFirst()
        .orElseThrow(
            () ->
                Refusals.of(
                    "no-hydrogen-to-replace",
                    "%s has no hydrogen to replace. Choose a hydrogen or a halogen, or delete a"
                        + " neighbour first.",
                    Atoms.label(chosen)));
  }

  /** The group's first atom takes the number of the one that leaves, and lies along its bond. */
  private static List<IAtom> bind(
      EditedMolecule molecule, IAtom centre, IAtom leaving, Group group) {
    IAtomContainer template = SmilesReader.parse(onHydrogen(group)).container();
    List<IAtom> atoms = new ArrayList<>(List.of(leaving));
    molecule.transmute(leaving, Atoms.element(template.getAtom(1)));
    for (int i = 2; i < template.getAtomCount(); i++) {
      atoms.add(molecule.add(Atoms.element(template.getAtom(i))));
    }
    for (IBond bond : template.bonds()) {
      int first = bond.getBegin().getIndex() - 1;
      int second = bond.getEnd().getIndex() - 1;
      if (first >= 0 && second >= 0) {
        molecule.bond(atoms.get(first), atoms.get(second), bond.getOrder());
      }
    }
    for (int i = 0; i < atoms.size(); i++) {
      atoms.get(i).setFormalCharge(Atoms.formalCharge(template.getAtom(i + 1)));
      for (int h = 0; h < Atoms.implicitHydrogens(template.getAtom(i + 1)); h++) {
        molecule.addHydrogen(atoms.get(i));
      }
    }
    double order = group == Group.CARBONYL && isMetal(centre) ? METAL_CARBONYL_ORDER : 1;
    double length =
        PeriodicTable.singleBondLength(Atoms.element(centre), Atoms.element(leaving))
            - PeriodicTable.SHORTENING_PER_LOG_ORDER * Math.log(order);
    place(leaving, position(centre).plus(direction(centre, leaving).times(length)));
    return atoms;
  }

  /** The ligand lies flat across the bond that it replaces, and each carbon binds to the metal. */
  private static void bindSideOn(
      EditedMolecule molecule, IAtom metal, IAtom leaving, Group group, Context context) {
    if (!isMetal(metal)) {
      throw Refusals.of(
          "needs-a-metal",
          "The %s ligand binds only to a metal, and %s is none. Choose a hydrogen on a metal.",
          group.keyword(),
          Atoms.label(metal));
    }
    Structure free = StartingGeometry.complete(SmilesReader.parse(group.smiles()), context);
    IAtomContainer template = free.container();
    Vector3 axis = direction(metal, leaving);
    molecule.remove(List.of(leaving));
    addCharge(metal, 1 + free.charge());
    // The builder centres a flat molecule in the xy plane.
    double radius = position(template.getAtom(0)).length();
    double bond = PeriodicTable.singleBondLength(Atoms.element(metal), Element.C);
    Vector3 middle = position(metal).plus(axis.times(Math.sqrt(bond * bond - radius * radius)));
    Vector3 across = LigandSpacing.perpendicular(axis);
    List<IAtom> atoms = new ArrayList<>();
    for (IAtom original : template.atoms()) {
      IAtom atom = molecule.add(Atoms.element(original));
      Vector3 flat = position(original);
      place(atom, middle.plus(across.times(flat.x())).plus(axis.cross(across).times(flat.y())));
      if (Atoms.element(atom) == Element.C) {
        molecule.bond(metal, atom, IBond.Order.SINGLE);
      }
      atoms.add(atom);
    }
    for (IBond it : template.bonds()) {
      molecule.bond(
          atoms.get(it.getBegin().getIndex()),
          atoms.get(it.getEnd().getIndex()),
          IBond.Order.SINGLE);
    }
    LigandSpacing.makeRoom(molecule, metal, atoms);
  }

  private static Vector3 direction(IAtom from, IAtom to) {
    return position(to).minus(position(from)).normalised();
  }
}
