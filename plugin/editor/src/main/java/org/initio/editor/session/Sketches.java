package org.initio.editor.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.files.FileName;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Mends the drawings that would make a poor start for a calculation. */
final class Sketches {
  /** Shares of the sum of covalent radii, below even a triple bond for a heavy atom. */
  private static final double SHORTEST_TO_HYDROGEN = 0.85;

  private static final double SHORTEST = 0.68;

  /** In angstrom. Anything closer is a mistake for the user to hear of. */
  private static final double CLOSEST_DRAWN = 0.85;

  private Sketches() {}

  /** The model kit keeps carbon's bond lengths when it changes an element, as in 1.10 for Ge-H. */
  static Drawing withSoundBonds(Drawing drawing) {
    List<Vector3> positions = new ArrayList<>(drawing.positions());
    for (int atom = 0; atom < positions.size(); atom++) {
      List<Integer> neighbours = Measures.neighbours(drawing, atom);
      if (neighbours.size() == 1) {
        int anchor = neighbours.get(0);
        Vector3 arm = positions.get(atom).minus(positions.get(anchor));
        double sound = radius(drawing, atom) + radius(drawing, anchor);
        boolean hydrogen = drawing.atoms().get(atom).atomicNumber() == 1;
        if (arm.length() > CLOSEST_DRAWN
            && arm.length() < sound * (hydrogen ? SHORTEST_TO_HYDROGEN : SHORTEST)) {
          positions.set(atom, positions.get(anchor).plus(arm.normalised().times(sound)));
        }
      }
    }
    return drawing.movedTo(positions);
  }

  static boolean mayBeDiagram(Drawing drawing, Path file) {
    return List.of("mol", "sdf", "sd", "cml").contains(FileName.of(file).extension())
        && drawing.positions().stream().allMatch(at -> at.z() == 0);
  }

  /**
   * The file's molecule, wedges and all, if the file is a 2D diagram and the drawing is still it.
   */
  static Optional<Structure> diagram(Drawing drawing, Path file) {
    Structure structure;
    try {
      structure = StructureFiles.read(file).get(0);
    } catch (BadInputException onlyTheEditorReadsIt) {
      return Optional.empty();
    }
    IAtomContainer read = structure.container();
    boolean same =
        read.getAtomCount() == drawing.atoms().size()
            && read.getBondCount() == drawing.bonds().size()
            && IntStream.range(0, read.getAtomCount())
                .allMatch(
                    i ->
                        Atoms.element(read.getAtom(i)).atomicNumber()
                                == drawing.atoms().get(i).atomicNumber()
                            && Atoms.formalCharge(read.getAtom(i))
                                == drawing.atoms().get(i).formalCharge());
    return same && !Atoms.areComplete(read) ? Optional.of(structure) : Optional.empty();
  }

  private static double radius(Drawing drawing, int atom) {
    return Element.ofAtomicNumber(drawing.atoms().get(atom).atomicNumber())
        .map(element -> element.covalentRadius() * Units.ANGSTROM_PER_BOHR)
        .orElse(0.0);
  }
}
