package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.read.XyzComments;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.structure.Geometry;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** From the editor's drawing to a CDK structure, and from the engine's coordinates back. */
final class Structures {
  private Structures() {}

  static Structure of(Drawing drawing) {
    IAtomContainer container = Atoms.newContainer();
    for (DrawnAtom drawn : drawing.atoms()) {
      Vector3 at = drawn.position();
      Element element = element(drawn, container.getAtomCount() + 1);
      IAtom atom = Atoms.add(container, element, at.x(), at.y(), at.z());
      atom.setFormalCharge(drawn.formalCharge());
      if (drawn.massNumber() > 0) {
        atom.setMassNumber(drawn.massNumber());
      }
    }
    for (DrawnBond bond : drawing.bonds()) {
      container.addBond(bond.first(), bond.second(), order(bond));
    }
    Structure structure = Structure.of("model", container);
    // A formal charge may have been drawn after the file was read, so it has the last word.
    boolean charged = drawing.atoms().stream().anyMatch(atom -> atom.formalCharge() != 0);
    Structure stated = XyzComments.apply(drawing.comment(), structure);
    return charged && stated.charge() != structure.charge() ? structure : stated;
  }

  /** Named by its formula, since a file's title is the user's text and may say anything. */
  static Structure named(Drawing drawing) {
    Structure structure = of(drawing);
    return structure.withName(
        Formula.customary(
            Molecules.of(
                structure.withStated(OptionalInt.of(0), OptionalInt.empty()),
                OptionalInt.empty(),
                OptionalInt.empty(),
                warning -> {})));
  }

  /** The molecule with its structure's bonds and formal charges. It belongs to no canvas yet. */
  static Drawing drawing(Structure complete, Molecule molecule) {
    List<DrawnBond> bonds = new ArrayList<>();
    for (IBond bond : complete.container().bonds()) {
      bonds.add(
          new DrawnBond(bond.getBegin().getIndex(), bond.getEnd().getIndex(), Atoms.order(bond)));
    }
    return drawing(
        molecule,
        atom -> Atoms.formalCharge(complete.container().getAtom(atom)),
        bonds.isEmpty() ? bondsByDistance(molecule) : bonds);
  }

  static Drawing drawing(Molecule molecule) {
    return drawing(molecule, atom -> 0, bondsByDistance(molecule));
  }

  private static Drawing drawing(
      Molecule molecule, IntUnaryOperator formalCharge, List<DrawnBond> bonds) {
    List<Vector3> positions = positions(molecule);
    List<DrawnAtom> atoms = new ArrayList<>();
    for (int i = 0; i < molecule.size(); i++) {
      Element element = molecule.element(i);
      long mass = Math.round(molecule.atoms().get(i).mass());
      atoms.add(
          new DrawnAtom(
              i,
              element.atomicNumber(),
              mass == Math.round(element.commonestIsotopeMass()) ? 0 : (int) mass,
              formalCharge.applyAsInt(i),
              positions.get(i)));
    }
    String comment =
        "charge="
            + molecule.charge()
            + (molecule.multiplicity() > 2 ? " multiplicity=" + molecule.multiplicity() : "");
    return new Drawing(molecule, comment, atoms, bonds);
  }

  private static List<DrawnBond> bondsByDistance(Molecule molecule) {
    return IntStream.range(0, molecule.size())
        .boxed()
        .flatMap(
            atom ->
                Geometry.bondedTo(molecule, atom).stream()
                    .filter(other -> other < atom)
                    .map(other -> new DrawnBond(other, atom, 1)))
        .toList();
  }

  /** In angstrom. */
  static List<Vector3> positions(Molecule molecule) {
    return molecule.atoms().stream()
        .map(atom -> atom.position().times(Units.ANGSTROM_PER_BOHR))
        .toList();
  }

  static Drawing moved(Drawing drawing, Molecule molecule) {
    return drawing.movedTo(positions(molecule));
  }

  static Drawing moved(Drawing drawing, List<Double> bohr) {
    double[] flat = bohr.stream().mapToDouble(value -> value * Units.ANGSTROM_PER_BOHR).toArray();
    return drawing.movedTo(
        IntStream.range(0, flat.length / 3).mapToObj(i -> Vector3.ofAtom(flat, i)).toList());
  }

  private static Element element(DrawnAtom atom, int number) {
    return Element.ofAtomicNumber(atom.atomicNumber())
        .orElseThrow(
            () ->
                new BadInputException(
                    "Atom "
                        + number
                        + " is a dummy atom or an element beyond radon. Replace or delete it."));
  }

  private static IBond.Order order(DrawnBond bond) {
    return switch (bond.order()) {
      case 2 -> IBond.Order.DOUBLE;
      case 3 -> IBond.Order.TRIPLE;
      case 4 -> IBond.Order.QUADRUPLE;
      default -> IBond.Order.SINGLE;
    };
  }
}
