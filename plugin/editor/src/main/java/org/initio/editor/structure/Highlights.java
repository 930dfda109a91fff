package org.initio.editor.structure;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Measurements;

/**
 * Which atoms belong to which rows. A row is the places of its atoms: one in the table of charges,
 * two in that of bonds, and three in that of angles.
 */
final class Highlights {
  private Highlights() {}

  /** The rows of the table whose rows have so many atoms. */
  static List<List<Integer>> rows(Drawing drawing, int atomsInRow) {
    return switch (atomsInRow) {
      case 1 -> IntStream.range(0, drawing.atoms().size()).mapToObj(List::of).toList();
      case 2 -> Measurements.bonds(drawing);
      default -> Measurements.angles(drawing);
    };
  }

  /**
   * The rows that a click on an atom or a bond lights. A bond lights its own row even from the
   * table of charges. An atom lights the angles at it, or if it has none, those that it ends.
   */
  static List<List<Integer>> clicked(Drawing drawing, int atomsInRow, List<Integer> atoms) {
    List<List<Integer>> holding =
        rows(drawing, Math.max(atomsInRow, atoms.size())).stream()
            .filter(row -> !atoms.isEmpty() && row.containsAll(atoms))
            .toList();
    List<List<Integer>> atApex =
        holding.stream().filter(row -> row.size() == 3 && atoms.contains(row.get(1))).toList();
    return atApex.isEmpty() ? holding : atApex;
  }

  /** Whether they are the same atom, bond or angle, read from either end. */
  static boolean isSame(List<Integer> row, List<Integer> other) {
    return Set.copyOf(row).equals(Set.copyOf(other))
        && (row.size() < 3 || row.get(1).equals(other.get(1)));
  }
}
