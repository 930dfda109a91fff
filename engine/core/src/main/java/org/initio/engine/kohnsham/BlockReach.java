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
    Vector3 middle = block.centre();
    double extent = block.radiusAbout(middle);
    double[] squares = new double[GridBlock.CAPACITY];
    for (int atom = 0; atom < size; atom++) {
      Vector3 centre = shared.basis.molecule().position(atom);
      if (centre.distance(middle) - extent > shared.atomRadius[atom]) {
        continue;
      }
      block.squaredDistances(centre, squares);
      nearest[count] = least(squares);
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

  private static double least(double[] values) {
    double least = values[0];
    for (double value : values) {
      least = value < least ? value : least;
    }
    return least;
  }
}
