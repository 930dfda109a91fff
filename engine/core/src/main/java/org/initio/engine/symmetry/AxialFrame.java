package org.initio.engine.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.initio.engine.molecule.Vector3;

/**
 * The axes that give labels their meaning in a group with one principal axis, after Mulliken 1955.
 * They depend on the molecule alone, not on how it lies.
 *
 * @param z the principal axis, or the normal of a lone mirror
 * @param x along the twofold axis, or else in the mirror, that the subscript 1 refers to
 * @param order of the rotation about z
 */
record AxialFrame(Vector3 z, Vector3 x, int order) {
  static AxialFrame of(List<SymmetryOperation> operations, Framework framework) {
    int order = 1;
    List<SymmetryOperation> twofold = new ArrayList<>();
    List<SymmetryOperation> mirrors = new ArrayList<>();
    for (SymmetryOperation operation : operations) {
      double angle = Rotations.angle(operation.rotation());
      if (operation.isProper() && angle > Rotations.SAME) {
        order = Math.max(order, (int) Math.round(2 * Math.PI / angle));
      }
      if (CharacterTable.turnsBy(operation, 2)) {
        (operation.isProper() ? twofold : mirrors).add(operation);
      }
    }
    // Most atoms on the element first; among equals, that along which the nuclei spread most.
    // Lower moments are the same in all directions across the principal axis.
    int power = order + order % 2;
    Comparator<SymmetryOperation> byAtoms = Comparator.comparingInt(each -> -atomsKept(each));
    twofold.sort(byAtoms.thenComparingDouble(each -> -framework.spreadAlong(axis(each), power)));
    mirrors.sort(byAtoms.thenComparingDouble(each -> framework.spreadAlong(axis(each), power)));
    Vector3 z = principalAxis(operations, order, twofold.isEmpty() ? mirrors : twofold);
    List<Vector3> sideAxes = axesAcross(z, twofold);
    List<Vector3> normals = axesAcross(z, mirrors);
    Vector3 x;
    if (!sideAxes.isEmpty()) {
      // In D2 and D2h the order of rank is z, y, x, so that x is normal to a planar molecule.
      x = sideAxes.get(order == 2 ? 1 : 0);
    } else if (!normals.isEmpty()) {
      // In C2v the fuller mirror is yz; in the higher groups it is sigma-v, which is xz.
      x = order == 2 ? normals.get(0) : normals.get(0).cross(z);
    } else {
      x = Rotations.perpendicularTo(z);
    }
    return new AxialFrame(z, x, order);
  }

  Vector3 y() {
    return z.cross(x);
  }

  private static Vector3 principalAxis(
      List<SymmetryOperation> operations, int order, List<SymmetryOperation> ranked) {
    // With twofold axes only, an S4 operation singles one out.
    for (SymmetryOperation operation : operations) {
      if (CharacterTable.turnsBy(operation, order > 2 ? order : 4)) {
        return axis(operation);
      }
    }
    return ranked.isEmpty() ? new Vector3(0, 0, 1) : axis(ranked.get(0));
  }

  private static List<Vector3> axesAcross(Vector3 z, List<SymmetryOperation> operations) {
    return operations.stream()
        .map(AxialFrame::axis)
        .filter(axis -> Math.abs(axis.dot(z)) < 0.5)
        .toList();
  }

  private static Vector3 axis(SymmetryOperation operation) {
    return Rotations.axis(operation.rotation());
  }

  private static int atomsKept(SymmetryOperation operation) {
    int kept = 0;
    for (int atom = 0; atom < operation.image().length; atom++) {
      kept += operation.image()[atom] == atom ? 1 : 0;
    }
    return kept;
  }
}
