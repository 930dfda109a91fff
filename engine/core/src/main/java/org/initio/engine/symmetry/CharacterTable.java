package org.initio.engine.symmetry;

import java.util.List;

/** The Schoenflies name and the irreducible representations of a group, the symmetric one first. */
record CharacterTable(String name, List<Irrep> irreps) {
  CharacterTable {
    irreps = List.copyOf(irreps);
  }

  static CharacterTable of(List<SymmetryOperation> operations, Framework framework) {
    int threefold = 0;
    for (SymmetryOperation operation : operations) {
      if (operation.isProper() && turnsBy(operation, 3)) {
        threefold++;
      }
    }
    return threefold > 2
        ? new PolyhedralTable(operations).table()
        : new AxialTable(operations, AxialFrame.of(operations, framework)).table();
  }

  /** Whether the proper part of an operation turns by this fraction of a circle. */
  static boolean turnsBy(SymmetryOperation operation, int fraction) {
    return Math.abs(Rotations.angle(operation.rotation()) - 2 * Math.PI / fraction)
        < Rotations.SAME;
  }

  /** The place of the operation with this matrix, or -1. */
  static int indexOf(List<SymmetryOperation> operations, double[][] matrix) {
    return Rotations.indexOf(operations.stream().map(SymmetryOperation::rotation).toList(), matrix);
  }

  static int indexOfInversion(List<SymmetryOperation> operations) {
    return indexOf(operations, Rotations.scaled(Rotations.identity(), -1));
  }
}
