package org.initio.editor.session;

import java.util.List;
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
    // A formal charge can only have been drawn after the file was read, so it has the last word.
    boolean charged = drawing.atoms().stream().anyMatch(atom -> atom.formalCharge() != 0);
    return charged ? structure : XyzComments.apply(drawing.comment(), structure);
  }

  static Drawing moved(Drawing drawing, Molecule molecule) {
    return drawing.movedTo(
        molecule.atoms().stream()
            .map(atom -> atom.position().times(Units.ANGSTROM_PER_BOHR))
            .toList());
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
