package org.initio.engine.kohnsham;

import java.util.Arrays;
import org.initio.engine.functions.Shell;
import org.initio.engine.grid.GridBlock;
import org.initio.engine.molecule.Vector3;

/**
 * The part of a basis that reaches a grid block.
 *
 * @param atoms those with a function that does
 * @param nearest for each of them, its least squared distance from a point
 * @param functions how many do
 */
record BlockReach(GridBlock block, int[] atoms, double[] nearest, int functions) {
  static BlockReach of(GridBlock block, BasisOnGrid shared) {
    int size = shared.basis.molecule().size();
    int[] atoms = new int[size];
    double[] nearest = new double[size];
    int count = 0;
    int functions = 0;
    Vector3 first = new Vector3(block.x()[0], block.y()[0], block.z()[0]);
    double extent = Math.sqrt(squaredDistance(block, first, -1));
    for (int atom = 0; atom < size; atom++) {
      Vector3 centre = shared.basis.molecule().position(atom);
      if (centre.distance(first) - extent > shared.atomRadius[atom]) {
        continue;
      }
      nearest[count] = squaredDistance(block, centre, 1);
      int before = functions;
      for (Shell shell : shared.shells[atom]) {
        functions += nearest[count] < shared.shellReach[shell.index()] ? shell.size() : 0;
      }
      if (functions > before) {
        atoms[count++] = atom;
      }
    }
    return new BlockReach(
        block, Arrays.copyOf(atoms, count), Arrays.copyOf(nearest, count), functions);
  }

  /** The least for the sign 1, and the greatest for -1. */
  private static double squaredDistance(GridBlock block, Vector3 centre, double sign) {
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < block.size(); p++) {
      double x = block.x()[p] - centre.x();
      double y = block.y()[p] - centre.y();
      double z = block.z()[p] - centre.z();
      double square = sign * (x * x + y * y + z * z);
      least = square < least ? square : least;
    }
    return sign * least;
  }
}
