package org.initio.plugin.edit;

import static org.initio.plugin.edit.EditedMolecule.addCharge;
import static org.initio.plugin.edit.EditedMolecule.isMetal;
import static org.initio.plugin.edit.EditedMolecule.order;
import static org.initio.plugin.edit.EditedMolecule.placeTowards;
import static org.initio.plugin.edit.EditedMolecule.position;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.PeriodicTable;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;

/** Deletes an atom, and fills the bonds that this opens with hydrogens. */
public final class Deletion {
  private Deletion() {}

  /**
   * The atom takes with it those that are bonded to it alone, and a metal's neighbour its whole
   * ligand. A hydrogen is not replaced. The result may have no atoms.
   *
   * @param index of the atom, from 0
   */
  public static Structure of(Structure structure, int index, Context context) {
    EditedMolecule molecule = new EditedMolecule(structure);
    IAtom atom = molecule.atom(index);
    Optional<IAtom> metal =
        molecule.neighbours(atom).stream().filter(EditedMolecule::isMetal).findFirst();
    Optional<List<IAtom>> ligand = metal.flatMap(it -> simpleLigand(molecule, it, atom));
    if (Atoms.element(atom) == Element.H) {
      metal.ifPresentOrElse(it -> addCharge(it, 1), () -> noteRadical(molecule, atom));
      molecule.remove(List.of(atom));
    } else if (ligand.isPresent()) {
      removeLigand(molecule, metal.get(), ligand.get());
    } else {
      removeAtom(molecule, atom);
    }
    return molecule.finish(context);
  }

  private static void noteRadical(EditedMolecule molecule, IAtom hydrogen) {
    if (hydrogen.getBondCount() > 0) {
      molecule.note(
          "hydrogen-removed",
          "The hydrogen took its electron with it, which leaves an unpaired one. For an ion, change"
              + " the charge of the atom instead.");
    }
  }

  /** The atom's ligand, if that takes up one site of one metal. */
  private static Optional<List<IAtom>> simpleLigand(
      EditedMolecule molecule, IAtom metal, IAtom atom) {
    return molecule.branches(metal).stream()
        .filter(branch -> branch.contains(atom))
        .filter(branch -> branch.stream().noneMatch(EditedMolecule::isMetal))
        .filter(branch -> LigandSpacing.takesOneSite(molecule.donors(metal, branch)))
        .findFirst();
  }

  /** A ligand with an odd number of electrons leaves as an anion, and a hydride takes its site. */
  private static void removeLigand(EditedMolecule molecule, IAtom metal, List<IAtom> ligand) {
    boolean oxide = ligand.size() == 1 && PeriodicTable.group(Atoms.element(ligand.get(0))) == 16;
    int anionic = oxide ? 2 : ligand.stream().mapToInt(IAtom::getAtomicNumber).sum() % 2;
    addCharge(metal, EditedMolecule.charge(ligand) + anionic - 1);
    Vector3 site = EditedMolecule.centroid(molecule.donors(metal, ligand));
    molecule.remove(ligand);
    placeTowards(molecule.addHydrogen(metal), metal, site);
  }

  private static void removeAtom(EditedMolecule molecule, IAtom atom) {
    List<IAtom> leaving = new ArrayList<>(List.of(atom));
    boolean oneOpens =
        molecule.neighbours(atom).stream().filter(it -> it.getBondCount() > 1).count() == 1;
    for (IAtom other : molecule.neighbours(atom)) {
      if (other.getBondCount() == 1 && !isMetal(other)) {
        leaving.add(other);
      } else if (ElementChange.acceptor(molecule, other).filter(atom::equals).isPresent()) {
        other.setFormalCharge(0);
      } else if (order(atom, other) == 1) {
        if (ElementChange.acceptor(molecule, atom).filter(other::equals).isPresent()) {
          addCharge(other, Atoms.formalCharge(atom) - 1);
        }
        IAtom hydrogen = molecule.addHydrogen(other);
        // Two that pointed into the gap would meet there, so the builder places those.
        if (isMetal(other) || oneOpens) {
          placeTowards(hydrogen, other, position(atom));
        }
      } else {
        molecule.setHydrogens(other, molecule.hydrogens(other).size() + order(atom, other));
      }
    }
    molecule.remove(leaving);
  }
}
