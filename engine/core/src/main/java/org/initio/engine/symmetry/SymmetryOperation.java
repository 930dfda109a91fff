package org.initio.engine.symmetry;

import org.initio.engine.molecule.Vector3;

/**
 * One operation of a point group. The arrays are shared and must not be changed.
 *
 * @param rotation an orthogonal 3 by 3 matrix in the molecule's frame, acting on column vectors
 *     about the group's centre
 * @param image atom a goes to the place of atom image[a]
 */
public record SymmetryOperation(double[][] rotation, int[] image) {
  /** False for a reflection, the inversion or an improper rotation. */
  public boolean isProper() {
    return Rotations.determinant(rotation) > 0;
  }

  public Vector3 apply(Vector3 direction) {
    return Rotations.apply(rotation, direction);
  }

  /** Turns the vector on each atom and moves it to the atom's image; x, y, z for each atom. */
  public double[] applyToAtomVectors(double[] flat) {
    double[] moved = new double[flat.length];
    for (int atom = 0; atom < image.length; atom++) {
      for (int i = 0; i < 3; i++) {
        double[] row = rotation[i];
        moved[3 * image[atom] + i] =
            row[0] * flat[3 * atom] + row[1] * flat[3 * atom + 1] + row[2] * flat[3 * atom + 2];
      }
    }
    return moved;
  }
}
