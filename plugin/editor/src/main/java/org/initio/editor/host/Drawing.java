package org.initio.editor.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.initio.engine.molecule.Vector3;

/**
 * The model on the canvas at one moment. Positions have double precision, which the editor may
 * lack.
 *
 * @param identity tells this model from an equal one that has replaced it
 * @param comment the comment line of the XYZ file that it came from, or empty: the user's text
 */
public record Drawing(
    Object identity, String comment, List<DrawnAtom> atoms, List<DrawnBond> bonds) {
  /**
   * An atom as drawn.
   *
   * @param index the editor's number for it; editing leaves gaps
   * @param massNumber zero unless an isotope was named
   * @param position in angstrom
   */
  public record DrawnAtom(
      int index, int atomicNumber, int massNumber, int formalCharge, Vector3 position) {}

  /** A covalent bond between two places in {@link Drawing#atoms()}. */
  public record DrawnBond(int first, int second, int order) {}

  public Drawing {
    atoms = List.copyOf(atoms);
    bonds = List.copyOf(bonds);
  }

  public List<Vector3> positions() {
    return atoms.stream().map(DrawnAtom::position).toList();
  }

  public Drawing movedTo(List<Vector3> positions) {
    List<DrawnAtom> moved = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      DrawnAtom atom = atoms.get(i);
      moved.add(
          new DrawnAtom(
              atom.index, atom.atomicNumber, atom.massNumber, atom.formalCharge, positions.get(i)));
    }
    return new Drawing(identity, comment, moved, bonds);
  }

  /** Whether the other has the same atoms and bonds, wherever they are. */
  public boolean isSameMolecule(Drawing other) {
    return composition().equals(other.composition())
        && Set.copyOf(bonds).equals(Set.copyOf(other.bonds));
  }

  private List<List<Integer>> composition() {
    return atoms.stream()
        .map(atom -> List.of(atom.atomicNumber, atom.massNumber, atom.formalCharge))
        .toList();
  }
}
