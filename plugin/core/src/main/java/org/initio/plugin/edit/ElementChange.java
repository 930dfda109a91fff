package org.initio.plugin.edit;

import static org.initio.plugin.edit.EditedMolecule.addCharge;
import static org.initio.plugin.edit.EditedMolecule.isMetal;
import static org.initio.plugin.edit.EditedMolecule.order;
import static org.initio.plugin.edit.EditedMolecule.place;
import static org.initio.plugin.edit.EditedMolecule.position;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.PeriodicTable;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Changes an atom's element or charge. Its hydrogens and the lengths of its bonds follow. */
public final class ElementChange {
  private static final int FITTING_STEPS = 200;

  private ElementChange() {}

  /** The element with the hydrogens of its usual valence; a transition metal has none. */
  public static Structure hydride(Element element, Context context) {
    IAtomContainer atom = Atoms.newContainer();
    Atoms.add(atom, element, 0, 0, 0);
    return toElement(Structure.of("", atom), 0, element, context);
  }

  /**
   * A transition metal takes over the atom's bonds as they are, and another metal's charge too.
   *
   * @param index of the atom, from 0
   * @throws org.initio.engine.context.BadInputException if the element cannot make so many bonds
   */
  public static Structure toElement(
      Structure structure, int index, Element element, Context context) {
    EditedMolecule molecule = new EditedMolecule(structure);
    IAtom atom = molecule.atom(index);
    Element old = Atoms.element(atom);
    int charge = Atoms.formalCharge(atom);
    Optional<IAtom> acceptor = acceptor(molecule, atom);
    molecule.transmute(atom, element);
    fitBonds(molecule, atom, old);
    if (PeriodicTable.isTransitionMetal(element) || isComplex(molecule, atom, old)) {
      atom.setFormalCharge(PeriodicTable.isMetal(old) ? charge : 0);
      return molecule.finish(context);
    }
    int bonds = bondsToSubstituents(molecule, atom);
    if (acceptor.isPresent()) {
      // Without a lone pair to give, the ligand becomes an anion, as methyl is.
      boolean donates = List.of(15, 16).contains(PeriodicTable.group(element));
      addCharge(acceptor.get(), charge - (donates ? 0 : 1));
      bonds -= donates ? 1 : 0;
    }
    atom.setFormalCharge(chargeFor(element, bonds, index));
    molecule.setHydrogens(atom, valence(atom, bonds) - bonds);
    return molecule.finish(context);
  }

  /**
   * Raises or lowers a formal charge by one. An atom that is no metal gains or loses a hydrogen by
   * the octet rule, so that ammonia becomes ammonium and methane the methyl cation.
   */
  public static Structure ofCharge(Structure structure, int index, int change, Context context) {
    EditedMolecule molecule = new EditedMolecule(structure);
    IAtom atom = molecule.atom(index);
    if (Atoms.element(atom) == Element.H && atom.getBondCount() == 1) {
      atom = molecule.neighbours(atom).get(0);
    }
    boolean dative = acceptor(molecule, atom).isPresent() && Atoms.formalCharge(atom) == 0;
    addCharge(atom, change);
    if (!isMetal(atom)) {
      int bonds = bondsToSubstituents(molecule, atom) - (dative ? 1 : 0);
      int valence = valence(atom, bonds);
      if (valence < bonds) {
        throw Refusals.of(
            "too-many-bonds",
            "%s cannot have that charge with the bonds that it has. Delete a neighbour, or choose"
                + " the charge of the whole molecule in Settings.",
            Atoms.label(atom));
      }
      molecule.pairElectrons(atom);
      molecule.setHydrogens(atom, valence - bonds);
    }
    return molecule.finish(context);
  }

  /** The metal to which the atom gives a lone pair, as the nitrogen of an ammine does. */
  static Optional<IAtom> acceptor(EditedMolecule molecule, IAtom atom) {
    Element element = Atoms.element(atom);
    int group = PeriodicTable.group(element);
    boolean donates = (group == 15 || group == 16) && molecule.bondOrders(atom) == 19 - group;
    return molecule.neighbours(atom).stream().filter(it -> donates && isMetal(it)).findFirst();
  }

  /** Whether a metal has taken the place of one with more ligands than its own valence. */
  private static boolean isComplex(EditedMolecule molecule, IAtom atom, Element old) {
    return isMetal(atom)
        && PeriodicTable.isMetal(old)
        && molecule.bondOrders(atom) > valence(atom, 0);
  }

  private static int bondsToSubstituents(EditedMolecule molecule, IAtom atom) {
    return molecule.substituents(atom).stream().mapToInt(other -> order(atom, other)).sum();
  }

  private static int valence(IAtom atom, int bonds) {
    Element element = Atoms.element(atom);
    int electrons = PeriodicTable.valenceElectrons(element) - Atoms.formalCharge(atom);
    return PeriodicTable.usualValence(element, electrons, bonds);
  }

  /** One bond more than usual makes an ion such as ammonium, oxonium or borate. */
  private static int chargeFor(Element element, int bonds, int index) {
    int electrons = PeriodicTable.valenceElectrons(element);
    int usual = PeriodicTable.usualValence(element, electrons, 0);
    if (bonds <= usual || bonds == PeriodicTable.usualValence(element, electrons, bonds)) {
      return 0;
    }
    int group = PeriodicTable.group(element);
    if (bonds == usual + 1 && List.of(13, 15, 16).contains(group)) {
      return group == 13 ? -1 : 1;
    }
    throw Refusals.of(
        "too-many-bonds",
        "%s makes %s, and atom %s has %s to atoms other than hydrogen. Delete a neighbour first,"
            + " or choose another element.",
        element.symbol(),
        usual == 1 ? "1 bond" : usual + " bonds",
        index + 1,
        bonds);
  }

  /**
   * The largest branch and the atom's rings stay, and the atom moves to suit them. The other
   * branches slide along their bonds. A metal stays, and all its ligands slide.
   */
  private static void fitBonds(EditedMolecule molecule, IAtom atom, Element old) {
    Vector3 from = position(atom);
    double growth =
        PeriodicTable.singleBondLength(Atoms.element(atom), old)
            - PeriodicTable.singleBondLength(old, old);
    // A bond to hydrogen is single. Any other keeps its shortening by conjugation.
    ToDoubleFunction<IAtom> length =
        other ->
            old == Element.H || Atoms.element(other) == Element.H
                ? PeriodicTable.singleBondLength(Atoms.element(atom), Atoms.element(other))
                : position(other).distance(from) + growth;
    List<List<IAtom>> branches = molecule.branches(atom);
    List<IAtom> largest =
        branches.stream()
            .filter(it -> !molecule.hydrogens(atom).contains(it.get(0)))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<IAtom> anchors =
        branches.stream()
            .filter(it -> it.equals(largest) || molecule.donors(atom, it).size() > 1)
            .flatMap(it -> molecule.donors(atom, it).stream())
            .filter(it -> !PeriodicTable.isMetal(old))
            .toList();
    Vector3 to = fitted(from, anchors, length);
    for (List<IAtom> branch : branches) {
      if (!anchors.contains(branch.get(0))) {
        Vector3 outwards = EditedMolecule.centroid(molecule.donors(atom, branch)).minus(from);
        double stretch =
            length.applyAsDouble(branch.get(0)) - position(branch.get(0)).distance(from);
        // A ring around the metal, such as a porphyrin, has no direction to slide in.
        Vector3 slide = outwards.length() < 0.5 ? Vector3.ZERO : outwards.normalised();
        Vector3 shift = to.minus(from).plus(slide.times(stretch));
        branch.forEach(it -> place(it, position(it).plus(shift)));
      }
    }
    place(atom, to);
  }

  /** The point near the start whose distances from the anchors are closest to those wanted. */
  private static Vector3 fitted(
      Vector3 start, List<IAtom> anchors, ToDoubleFunction<IAtom> length) {
    Vector3 point = start;
    for (int step = 0; step < FITTING_STEPS && !anchors.isEmpty(); step++) {
      Vector3 sum = Vector3.ZERO;
      for (IAtom anchor : anchors) {
        Vector3 bond = point.minus(position(anchor)).normalised();
        sum = sum.plus(position(anchor)).plus(bond.times(length.applyAsDouble(anchor)));
      }
      point = sum.times(1.0 / anchors.size());
    }
    return point;
  }
}
