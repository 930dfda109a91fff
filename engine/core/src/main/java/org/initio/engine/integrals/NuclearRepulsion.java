package org.initio.engine.integrals;

import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;

/** The Coulomb energy of the nuclei, and its derivatives. */
public final class NuclearRepulsion {
  private NuclearRepulsion() {}

  private interface PairTerm {
    void add(int a, int b, Vector3 apart, double energy);
  }

  public static double energy(MolecularBasis basis) {
    double[] sum = new double[1];
    eachPair(basis, (a, b, apart, energy) -> sum[0] += energy / 2);
    return sum[0];
  }

  public static double[] gradient(MolecularBasis basis) {
    double[] gradient = new double[3 * basis.molecule().size()];
    eachPair(
        basis,
        (a, b, apart, energy) -> {
          for (int axis = 0; axis < 3; axis++) {
            gradient[3 * a + axis] -= energy * apart.get(axis) / apart.dot(apart);
          }
        });
    return gradient;
  }

  public static Matrix hessian(MolecularBasis basis) {
    Matrix hessian = Matrix.zeros(3 * basis.molecule().size(), 3 * basis.molecule().size());
    eachPair(
        basis,
        (a, b, apart, energy) -> {
          double square = apart.dot(apart);
          for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
              double value =
                  energy / square * (3 * apart.get(i) * apart.get(j) / square - (i == j ? 1 : 0));
              hessian.add(3 * a + i, 3 * a + j, value);
              hessian.add(3 * a + i, 3 * b + j, -value);
            }
          }
        });
    return hessian;
  }

  /** Visits each pair in both orders. */
  private static void eachPair(MolecularBasis basis, PairTerm term) {
    Molecule molecule = basis.molecule();
    for (int a = 0; a < molecule.size(); a++) {
      for (int b = 0; b < molecule.size(); b++) {
        if (a != b) {
          Vector3 apart = molecule.position(a).minus(molecule.position(b));
          term.add(a, b, apart, basis.coreCharge(a) * basis.coreCharge(b) / apart.length());
        }
      }
    }
  }
}
