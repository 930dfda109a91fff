package org.initio.plugin.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.vecmath.Point3d;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;
import org.initio.plugin.builder.KeptPlaces;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.export.PerceivedBonds;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.LewisStructure;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.PeriodicTable;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.ISingleElectron;
import org.openscience.cdk.tools.manipulator.BondManipulator;

/** The copy of a structure that one edit changes. Atoms without a position get one at the end. */
final class EditedMolecule {
  /** As in the builder, atoms clash if closer than a bond between them and so many angstrom. */
  private static final double CLASH_BEYOND_BOND = 0.7;

  private final Structure before;
  private final IAtomContainer container;
  private final List<IAtom> added = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();

  /** The part of a stated charge that is on no atom. */
  private int unplacedCharge;

  EditedMolecule(Structure structure) {
    before = structure;
    try {
      container = structure.container().clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("CDK's containers can be cloned", e);
    }
    Optional<IAtom> metal = atoms().stream().filter(EditedMolecule::isMetal).findFirst();
    if (metal.isEmpty()) {
      perceiveBondOrders();
    }
    unplacedCharge = structure.charge() - charge(atoms());
    if (metal.isPresent()) {
      addCharge(metal.get(), unplacedCharge);
      unplacedCharge = 0;
    }
  }

  /** A file such as an XYZ has single bonds only, and hydrogens cannot be counted from those. */
  private void perceiveBondOrders() {
    if (container.getBondCount() == 0
        || atoms().stream()
            .anyMatch(it -> Atoms.formalCharge(it) != 0 || bondOrders(it) > it.getBondCount())
        || container.getSingleElectronCount() > 0) {
      return;
    }
    LewisStructure lewis =
        PerceivedBonds.of(
            Molecules.of(before, OptionalInt.empty(), OptionalInt.empty(), warning -> {}));
    if (lewis.bonds().size() == container.getBondCount()
        && lewis.bonds().stream().allMatch(it -> drawn(it) != null)) {
      lewis.bonds().forEach(it -> drawn(it).setOrder(BondManipulator.createBondOrder(it.order())));
      atoms().forEach(atom -> atom.setFormalCharge(lewis.formalCharges().get(atom.getIndex())));
    }
  }

  private IBond drawn(LewisStructure.Bond bond) {
    return container.getAtom(bond.first()).getBond(container.getAtom(bond.second()));
  }

  /** Counted from 0. */
  IAtom atom(int index) {
    if (index < 0 || index >= container.getAtomCount()) {
      throw Refusals.of(
          "no-such-atom", "Give an atom number from 1 to %s.", container.getAtomCount());
    }
    return container.getAtom(index);
  }

  List<IAtom> atoms() {
    return IntStream.range(0, container.getAtomCount()).mapToObj(container::getAtom).toList();
  }

  List<IAtom> neighbours(IAtom atom) {
    return container.getConnectedAtomsList(atom);
  }

  /** Those that are bonded to this atom alone. */
  List<IAtom> hydrogens(IAtom atom) {
    return neighbours(atom).stream()
        .filter(it -> Atoms.element(it) == Element.H && it.getBondCount() == 1)
        .toList();
  }

  /** The neighbours that are not among its {@link #hydrogens}. */
  List<IAtom> substituents(IAtom atom) {
    List<IAtom> hydrogens = hydrogens(atom);
    return neighbours(atom).stream().filter(it -> !hydrogens.contains(it)).toList();
  }

  /** The parts that would come apart without this atom. Each starts with a neighbour of it. */
  List<List<IAtom>> branches(IAtom centre) {
    List<List<IAtom>> branches = new ArrayList<>();
    for (IAtom start : neighbours(centre)) {
      if (branches.stream().noneMatch(it -> it.contains(start))) {
        List<IAtom> branch = new ArrayList<>(List.of(start));
        for (int i = 0; i < branch.size(); i++) {
          for (IAtom next : neighbours(branch.get(i))) {
            if (!next.equals(centre) && !branch.contains(next)) {
              branch.add(next);
            }
          }
        }
        branches.add(branch);
      }
    }
    return branches;
  }

  /** The atoms of a branch that are bonded to the centre. */
  List<IAtom> donors(IAtom centre, List<IAtom> branch) {
    return neighbours(centre).stream().filter(branch::contains).toList();
  }

  int bondOrders(IAtom atom) {
    return neighbours(atom).stream().mapToInt(other -> order(atom, other)).sum();
  }

  static int order(IAtom first, IAtom second) {
    return Math.max(1, Atoms.order(first.getBond(second)));
  }

  static boolean isMetal(IAtom atom) {
    return PeriodicTable.isMetal(Atoms.element(atom));
  }

  static int charge(Collection<IAtom> atoms) {
    return atoms.stream().mapToInt(Atoms::formalCharge).sum();
  }

  static void addCharge(IAtom atom, int change) {
    atom.setFormalCharge(Atoms.formalCharge(atom) + change);
  }

  static Vector3 position(IAtom atom) {
    Point3d point = atom.getPoint3d();
    return new Vector3(point.x, point.y, point.z);
  }

  static Vector3 centroid(List<IAtom> atoms) {
    return atoms.stream()
        .map(EditedMolecule::position)
        .reduce(Vector3.ZERO, Vector3::plus)
        .times(1.0 / atoms.size());
  }

  static void place(IAtom atom, Vector3 at) {
    atom.setPoint3d(new Point3d(at.x(), at.y(), at.z()));
  }

  /** Puts an atom at the length of a single bond from another, in the direction of a point. */
  static void placeTowards(IAtom atom, IAtom from, Vector3 point) {
    double length = PeriodicTable.singleBondLength(Atoms.element(atom), Atoms.element(from));
    Vector3 origin = position(from);
    place(atom, origin.plus(point.minus(origin).normalised().times(length)));
  }

  IAtom add(Element element) {
    IAtom atom = Atoms.add(container, element);
    added.add(atom);
    return atom;
  }

  IAtom addHydrogen(IAtom to) {
    IAtom hydrogen = add(Element.H);
    bond(to, hydrogen, IBond.Order.SINGLE);
    return hydrogen;
  }

  void bond(IAtom first, IAtom second, IBond.Order order) {
    container.addBond(first.getIndex(), second.getIndex(), order);
  }

  /** The atom keeps its number, its place and its bonds, and nothing else. */
  void transmute(IAtom atom, Element element) {
    atom.setAtomicNumber(element.atomicNumber());
    atom.setSymbol(element.symbol());
    atom.setMassNumber(null);
    atom.setFormalCharge(0);
    pairElectrons(atom);
    added.add(atom);
  }

  void pairElectrons(IAtom atom) {
    for (ISingleElectron electron : container.getConnectedSingleElectronsList(atom)) {
      container.removeSingleElectron(electron);
    }
  }

  /** If that changes their number, all the atom's hydrogens are placed anew. */
  void setHydrogens(IAtom atom, int count) {
    List<IAtom> hydrogens = hydrogens(atom);
    if (hydrogens.size() != count) {
      hydrogens.forEach(hydrogen -> hydrogen.setPoint3d(null));
      remove(hydrogens.stream().skip(count).toList());
      IntStream.range(hydrogens.size(), count).forEach(more -> addHydrogen(atom));
    }
  }

  void remove(List<IAtom> atoms) {
    added.removeAll(atoms);
    atoms.forEach(container::removeAtom);
  }

  void note(String code, String text) {
    notices.add(Notice.of(code, text));
  }

  /** The edited structure, whose notices are those of this edit alone. */
  Structure finish(Context context) {
    if (!Atoms.areComplete(container)) {
      Map<Integer, Vector3> points =
          atoms().stream()
              .filter(atom -> atom.getPoint3d() != null)
              .collect(Collectors.toMap(IAtom::getIndex, EditedMolecule::position));
      KeptPlaces kept = new KeptPlaces(points, Set.of());
      IAtomContainer built =
          StartingGeometry.around(Structure.of("", container), kept, context).container();
      atoms().forEach(atom -> atom.setPoint3d(built.getAtom(atom.getIndex()).getPoint3d()));
    }
    noteClash();
    int charge = charge(atoms()) + unplacedCharge;
    OptionalInt multiplicity = multiplicity(charge);
    return new Structure(
        before.name(),
        container,
        unplacedCharge == 0 ? OptionalInt.empty() : OptionalInt.of(charge),
        multiplicity,
        notices);
  }

  /** The stated one, as long as the number of electrons allows it. */
  private OptionalInt multiplicity(int charge) {
    OptionalInt stated = before.statedMultiplicity();
    int electrons = atoms().stream().mapToInt(IAtom::getAtomicNumber).sum() - charge;
    if (stated.isEmpty() || (electrons + stated.getAsInt()) % 2 == 1) {
      return stated;
    }
    note(
        "spin-dropped",
        "Multiplicity "
            + stated.getAsInt()
            + " no longer fits the number of electrons, so the lowest one is used.");
    return OptionalInt.empty();
  }

  private void noteClash() {
    for (IAtom atom : added) {
      for (IAtom other : container.atoms()) {
        double bond = PeriodicTable.singleBondLength(Atoms.element(atom), Atoms.element(other));
        if (position(atom).distance(position(other)) < bond + CLASH_BEYOND_BOND
            && !areWithinTwoBonds(atom, other)) {
          note(
              "crowded",
              "There is too little room between %s and %s. Optimise lets the neighbours give way."
                  .formatted(Atoms.label(atom), Atoms.label(other)));
          return;
        }
      }
    }
  }

  private boolean areWithinTwoBonds(IAtom first, IAtom second) {
    return first.equals(second)
        || neighbours(first).stream()
            .anyMatch(between -> between.equals(second) || between.getBond(second) != null);
  }
}
