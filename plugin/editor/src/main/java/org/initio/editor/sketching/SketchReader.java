package org.initio.editor.sketching;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import javax.vecmath.Point2d;
import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.Atoms;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.stereo.DoubleBondStereochemistry;
import org.openscience.cdk.stereo.StereoElementFactory;
import org.openscience.cdk.stereo.TetrahedralChirality;

/**
 * A sketch as a CDK molecule, with the atoms in the same order. The hydrogens, R and S, and E and Z
 * are OpenChemLib's, since those are what the sketch shows; CDK would judge some otherwise.
 */
final class SketchReader {
  /** Allenes, cumulenes and atropisomers. */
  private static final Set<Integer> AXES =
      Set.of(IStereoElement.AL, IStereoElement.CU, IStereoElement.AT);

  private final StereoMolecule sketch;
  private final IAtomContainer container = Atoms.newContainer();

  private SketchReader(StereoMolecule sketch) {
    this.sketch = sketch;
  }

  static IAtomContainer read(StereoMolecule sketch) {
    sketch.ensureHelperArrays(Molecule.cHelperParities);
    SketchReader reader = new SketchReader(sketch);
    IntStream.range(0, sketch.getAllAtoms()).forEach(reader::addAtom);
    IntStream.range(0, sketch.getAllBonds()).forEach(reader::addBond);
    StereoElementFactory.using2DCoordinates(reader.container).createAll().stream()
        .filter(element -> AXES.contains(element.getConfigClass()))
        .forEach(reader.container::addStereoElement);
    centres(sketch).forEach(reader::addHand);
    IntStream.range(0, sketch.getBonds()).forEach(reader::addCisTrans);
    return reader.container;
  }

  /** The stereocentres and double bonds whose configuration the sketch leaves open. */
  static long openConfigurations(StereoMolecule sketch) {
    sketch.ensureHelperArrays(Molecule.cHelperParities);
    return centres(sketch)
            .filter(atom -> sketch.getAtomParity(atom) == Molecule.cAtomParityUnknown)
            .count()
        + IntStream.range(0, sketch.getBonds())
            .filter(bond -> sketch.getBondParity(bond) == Molecule.cBondParityUnknown)
            .count();
  }

  /** Not the atoms of a ligand that is bound side-on, whose hands a flat sketch cannot show. */
  private static IntStream centres(StereoMolecule sketch) {
    return IntStream.range(0, sketch.getAtoms()).filter(atom -> !Site.isSideOn(sketch, atom));
  }

  private void addAtom(int index) {
    IAtom atom =
        Atoms.add(container, Element.ofAtomicNumber(sketch.getAtomicNo(index)).orElseThrow());
    atom.setFormalCharge(sketch.getAtomCharge(index));
    atom.setImplicitHydrogenCount(sketch.getImplicitHydrogens(index));
    // On the screen, y runs down.
    atom.setPoint2d(new Point2d(sketch.getAtomX(index), -sketch.getAtomY(index)));
    if (sketch.getAtomMass(index) > 0) {
      atom.setMassNumber(sketch.getAtomMass(index));
    }
    for (int i = 0; i < Site.unpairedElectrons(sketch.getAtomRadical(index)); i++) {
      container.addSingleElectron(index);
    }
  }

  /** A dative bond becomes a single bond, and the charges stay as drawn. */
  private void addBond(int bond) {
    IBond.Order order =
        switch (sketch.getBondOrder(bond)) {
          case 0, 1 -> IBond.Order.SINGLE;
          case 2 -> IBond.Order.DOUBLE;
          default -> IBond.Order.TRIPLE;
        };
    container.addBond(sketch.getBondAtom(0, bond), sketch.getBondAtom(1, bond), order);
    if (sketch.isStereoBond(bond)) {
      boolean up = sketch.getBondType(bond) == Molecule.cBondTypeUp;
      container
          .getBond(bond)
          .setDisplay(up ? IBond.Display.WedgeBegin : IBond.Display.WedgedHashBegin);
    }
  }

  /**
   * At parity 1, the neighbours after the first run clockwise as seen from it, in the order of
   * their indices. An implicit hydrogen or a lone pair comes last, and the centre stands for it.
   */
  private void addHand(int centre) {
    int parity = sketch.getAtomParity(centre);
    int bonds = sketch.getAllConnAtoms(centre);
    if ((parity == Molecule.cAtomParity1 || parity == Molecule.cAtomParity2) && bonds >= 3) {
      IAtom[] ligands =
          IntStream.concat(
                  IntStream.range(0, bonds).map(i -> sketch.getConnAtom(centre, i)).sorted(),
                  IntStream.of(centre))
              .limit(4)
              .mapToObj(container::getAtom)
              .toArray(IAtom[]::new);
      int turn = parity == Molecule.cAtomParity1 ? IStereoElement.RIGHT : IStereoElement.LEFT;
      container.addStereoElement(
          new TetrahedralChirality(container.getAtom(centre), ligands, turn));
    }
  }

  private void addCisTrans(int index) {
    int parity = sketch.getBondParity(index);
    if (sketch.getBondOrder(index) == 2
        && (parity == Molecule.cBondParityEor1 || parity == Molecule.cBondParityZor2)) {
      IBond bond = container.getBond(index);
      IAtom[] ends = {bond.getBegin(), bond.getEnd()};
      IBond[] arms = Arrays.stream(ends).map(end -> clearestArm(end, bond)).toArray(IBond[]::new);
      boolean cis =
          side(arms[0].getOther(ends[0]), bond) * side(arms[1].getOther(ends[1]), bond) > 0;
      container.addStereoElement(
          new DoubleBondStereochemistry(
              bond, arms, cis ? IStereoElement.TOGETHER : IStereoElement.OPPOSITE));
    }
  }

  /** The other bond of an atom that points farthest to one side of the double bond. */
  private IBond clearestArm(IAtom end, IBond bond) {
    return container.getConnectedBondsList(end).stream()
        .filter(arm -> !arm.equals(bond))
        .max(Comparator.comparingDouble(arm -> Math.abs(side(arm.getOther(end), bond))))
        .orElseThrow();
  }

  private static double side(IAtom atom, IBond bond) {
    Point2d from = bond.getBegin().getPoint2d();
    Point2d to = bond.getEnd().getPoint2d();
    Point2d at = atom.getPoint2d();
    return (to.x - from.x) * (at.y - from.y) - (to.y - from.y) * (at.x - from.x);
  }
}
