package org.initio.engine.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.initio.engine.molecule.Vector3;

/** The finite subgroups that stand in for the groups of linear molecules and atoms. */
final class InfiniteGroups {
  /** An eightfold axis tells sigma, pi, delta, phi and gamma apart. */
  static final int LINEAR_AXIS_ORDER = 8;

  private InfiniteGroups() {}

  /** C8v, or D8h if the molecule has a centre of inversion. */
  static List<SymmetryOperation> linear(Framework framework, Vector3 axis, double tolerance) {
    int[] unmoved = new int[framework.size()];
    Arrays.setAll(unmoved, atom -> atom);
    double[][] mirror = Rotations.reflection(Rotations.perpendicularTo(axis));
    List<SymmetryOperation> operations = new ArrayList<>();
    for (int step = 0; step < LINEAR_AXIS_ORDER; step++) {
      double[][] turn = Rotations.about(axis, 2 * Math.PI * step / LINEAR_AXIS_ORDER);
      operations.add(new SymmetryOperation(Rotations.tidied(turn), unmoved));
      operations.add(
          new SymmetryOperation(Rotations.tidied(Rotations.product(turn, mirror)), unmoved));
    }
    Optional<int[]> reversed =
        new AtomMatcher(framework, tolerance).match(Rotations.reflection(axis), tolerance);
    if (reversed.isPresent()) {
      for (SymmetryOperation operation : List.copyOf(operations)) {
        operations.add(
            new SymmetryOperation(Rotations.scaled(operation.rotation(), -1), reversed.get()));
      }
    }
    return operations;
  }

  /** Ih with twofold axes along x, y and z: the only finite group that leaves d orbitals whole. */
  static List<SymmetryOperation> atom() {
    double golden = (1 + Math.sqrt(5)) / 2;
    Vector3 fivefold = new Vector3(0, 1, golden).normalised();
    Vector3 threefold = new Vector3(1, 1, 1).normalised();
    int[] unmoved = {0};
    List<SymmetryOperation> operations = new ArrayList<>();
    // Each operation is a fivefold turn, a threefold turn and a choice of three signs.
    for (int five = 0; five < 5; five++) {
      for (int three = 0; three < 3; three++) {
        double[][] turn =
            Rotations.product(
                Rotations.about(fivefold, 2 * Math.PI * five / 5),
                Rotations.about(threefold, 2 * Math.PI * three / 3));
        for (int signs = 0; signs < 8; signs++) {
          double[][] flips = Rotations.identity();
          for (int axis = 0; axis < 3; axis++) {
            flips[axis][axis] = ((signs >> axis) & 1) == 0 ? 1 : -1;
          }
          operations.add(
              new SymmetryOperation(Rotations.tidied(Rotations.product(turn, flips)), unmoved));
        }
      }
    }
    return operations;
  }
}
