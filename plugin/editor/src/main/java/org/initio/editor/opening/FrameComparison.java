package org.initio.editor.opening;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Structures;
import org.initio.editor.model.Wording;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Compares a frame, as the editor has read it, with a molecule of the same file. */
final class FrameComparison {
  /** In angstrom: above the editor's rounding, and below any misread digit that matters. */
  private static final double SAME_PLACE = 1e-4;

  private FrameComparison() {}

  /** How the frame's atoms differ from the structure's, as a clause; empty if they do not. */
  static Optional<String> ofAtoms(Drawing frame, Structure structure) {
    IAtomContainer given = structure.container();
    if (frame.atoms().size() != given.getAtomCount()) {
      return Optional.of(
          "it shows "
              + Wording.count(frame.atoms().size(), "atom")
              + " where the file has "
              + given.getAtomCount());
    }
    for (int i = 0; i < given.getAtomCount(); i++) {
      Element element = Atoms.element(given.getAtom(i));
      if (frame.atoms().get(i).atomicNumber() != element.atomicNumber()) {
        return Optional.of(
            "it shows "
                + Wording.atoms(frame, List.of(i))
                + " where the file has "
                + element.symbol());
      }
    }
    return Optional.empty();
  }

  /** The same for atoms and their places. */
  static Optional<String> of(Drawing frame, Structure structure) {
    return ofAtoms(frame, structure)
        .or(
            () ->
                Structures.isDiagram(structure)
                    ? Optional.empty()
                    : ofPlaces(frame, Structures.points(structure)));
  }

  /** Whether the frame is the structure's diagram with hydrogens added, or out of its plane. */
  static boolean isEmbellishedDiagram(Drawing frame, Structure structure) {
    IAtomContainer given = structure.container();
    int shown = frame.atoms().size();
    return Structures.isDiagram(structure)
        && (shown > given.getAtomCount() || (shown == given.getAtomCount() && !frame.isFlat()))
        && IntStream.range(0, shown)
            .allMatch(
                i ->
                    frame.atoms().get(i).atomicNumber()
                        == (i < given.getAtomCount()
                            ? Atoms.element(given.getAtom(i)).atomicNumber()
                            : 1));
  }

  /** By distances, since two readers of a Z-matrix may turn the molecule differently. */
  private static Optional<String> ofPlaces(Drawing frame, List<Vector3> given) {
    List<Vector3> shown = frame.positions();
    for (int i = 0; i < shown.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double error = shown.get(i).distance(shown.get(j)) - given.get(i).distance(given.get(j));
        if (Double.isNaN(error) || Math.abs(error) > SAME_PLACE) {
          return Optional.of(
              "it shows " + Wording.atoms(frame, List.of(i)) + " in another place than the file");
        }
      }
    }
    return Optional.empty();
  }
}
