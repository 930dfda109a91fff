package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import javax.vecmath.Point3d;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.ISingleElectron;
import org.openscience.cdk.stereo.Stereocenters;

/** Gives a structure the hydrogens and the 3D coordinates that it lacks. */
public final class StartingGeometry {
  /** The code of the notice that the whole geometry was built. */
  public static final String BUILT = "geometry-built";

  /** The code of the refusal of bonds and stereochemistry that no geometry has. */
  public static final String NOT_FOUND = "no-geometry-found";

  private static final int MOST_ATOMS = 500;

  private StartingGeometry() {}

  /**
   * The same input always gives the same geometry. Atoms keep their order, with new hydrogens after
   * them, and keep their places if they all have one. Warnings say what was done.
   *
   * @throws BadInputException if no geometry fits the bonds and the stereochemistry
   */
  public static Structure complete(Structure structure, Context context) {
    IAtomContainer given = structure.container();
    if (Atoms.areComplete(given)) {
      return structure;
    }
    IAtomContainer built = withHydrogens(given);
    List<Vector3> fixed = positions(given);
    BondGraph graph = new BondGraph(built);
    Stereo stereo = fixed.isEmpty() ? statedStereo(given, graph) : Stereo.none();
    if (fixed.isEmpty()) {
      DrawnCoordination.addTo(stereo, given, graph, any -> true);
    }
    ForceField field = new ForceField(graph, stereo, fixed.isEmpty());
    BitSet pinned = new BitSet();
    pinned.set(0, fixed.size());
    place(built, new Embedding(graph, stereo, field, pinned, context).positions(fixed));
    Structure complete = structure.withContainer(built);
    int added = built.getAtomCount() - given.getAtomCount();
    if (added > 0) {
      complete =
          complete.withWarning(
              "hydrogens-added",
              added
                  + (added == 1 ? " implicit hydrogen was" : " implicit hydrogens were")
                  + " added.");
    }
    return fixed.isEmpty() && graph.size() > 1
        ? withRemarks(complete, graph, stereo, field.fragments())
        : complete;
  }

  /**
   * Builds a molecule that is a change of an earlier one, and moves as few of the kept atoms as the
   * bonds and the stereochemistry allow. Atoms are in the order of {@link #complete}, and no notice
   * is added. A drawing decides the shape of a metal centre only if that is new or loose.
   *
   * @throws BadInputException if no geometry fits the bonds and the stereochemistry
   */
  public static Structure around(Structure structure, KeptPlaces kept, Context context) {
    IAtomContainer given = structure.container();
    IAtomContainer built = withHydrogens(given);
    BondGraph graph = new BondGraph(built);
    Stereo stereo = statedStereo(given, graph);
    DrawnCoordination.addTo(stereo, given, graph, atom -> !kept.isFirm(atom));
    DrawnCoordination.addPlaced(stereo, kept.points(), graph);
    place(built, new Regrowth(graph, stereo, kept, context).positions());
    return structure.withContainer(built);
  }

  private static Stereo statedStereo(IAtomContainer given, BondGraph graph) {
    IntUnaryOperator addedHydrogen =
        atom ->
            Atoms.implicitHydrogens(given.getAtom(atom)) == 0
                ? atom
                : graph.neighbours(atom)[graph.degree(atom) - 1];
    return Stereo.of(given, addedHydrogen);
  }

  private static void place(IAtomContainer built, Optional<List<Vector3>> found) {
    List<Vector3> positions =
        found.orElseThrow(
            () ->
                Refusals.of(
                    NOT_FOUND,
                    "No 3D geometry was found that has these bonds and this stereochemistry. Check "
                        + "the wedges and stereo marks, or give a 3D file."));
    for (IAtom atom : built.atoms()) {
      Vector3 position = positions.get(atom.getIndex());
      atom.setPoint3d(new Point3d(position.x(), position.y(), position.z()));
    }
  }

  private static Structure withRemarks(
      Structure structure, BondGraph graph, Stereo stereo, int fragments) {
    Structure warned =
        structure.withWarning(
            BUILT,
            "The input has no 3D geometry, so one was built from its bonds. It is a starting guess,"
                + " and may not be the lowest conformer.");
    if (fragments > 1) {
      warned =
          warned.withWarning(
              "fragments-placed", "The " + fragments + " separate parts were placed side by side.");
    }
    IAtomContainer container = structure.container();
    Stereocenters candidates = Stereocenters.of(container);
    VseprAngles shapes = new VseprAngles(graph, stereo);
    List<String> open = new ArrayList<>();
    for (IAtom atom : container.atoms()) {
      int index = atom.getIndex();
      boolean chiral =
          candidates.stereocenterType(index) == Stereocenters.Stereocenter.True
              && candidates.elementType(index) == Stereocenters.Type.Tetracoordinate
              && (atom.getBondCount() == 4 || Atoms.element(atom) != Element.N);
      if ((chiral || shapes.hasIsomers(index)) && !stereo.centres().contains(index)) {
        open.add(Atoms.label(atom));
      }
    }
    return open.isEmpty()
        ? warned
        : warned.withWarning(
            "configuration-chosen",
            "The configuration at "
                + String.join(", ", open)
                + " is not stated, so one was chosen.");
  }

  private static IAtomContainer withHydrogens(IAtomContainer given) {
    IAtomContainer built = Atoms.newContainer();
    long size = given.getAtomCount();
    for (IAtom atom : given.atoms()) {
      IAtom copy = Atoms.add(built, Atoms.element(atom));
      copy.setFormalCharge(Atoms.formalCharge(atom));
      copy.setMassNumber(atom.getMassNumber());
      size += Atoms.implicitHydrogens(atom);
    }
    if (size > MOST_ATOMS) {
      throw Refusals.of(
          "too-large-to-build",
          "A geometry can be built for up to %s atoms, and this molecule has %s. Give a "
              + "3D file with all its hydrogens.",
          MOST_ATOMS,
          size);
    }
    for (IBond bond : given.bonds()) {
      IBond.Order order = Atoms.order(bond) == 0 ? IBond.Order.SINGLE : bond.getOrder();
      built.addBond(bond.getBegin().getIndex(), bond.getEnd().getIndex(), order);
    }
    for (ISingleElectron electron : given.singleElectrons()) {
      built.addSingleElectron(given.indexOf(electron.getAtom()));
    }
    for (IAtom atom : given.atoms()) {
      for (int i = 0; i < Atoms.implicitHydrogens(atom); i++) {
        built.addBond(atom.getIndex(), Atoms.add(built, Element.H).getIndex(), IBond.Order.SINGLE);
      }
    }
    return built;
  }

  /** Empty unless every atom has one. */
  private static List<Vector3> positions(IAtomContainer container) {
    List<Vector3> positions = new ArrayList<>();
    for (IAtom atom : container.atoms()) {
      Point3d point = atom.getPoint3d();
      if (point == null) {
        return List.of();
      }
      positions.add(new Vector3(point.x, point.y, point.z));
    }
    return positions;
  }
}
