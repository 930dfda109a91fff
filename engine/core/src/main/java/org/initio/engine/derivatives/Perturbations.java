package org.initio.engine.derivatives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.initio.engine.integrals.OneElectronDerivatives;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Vectors;
import org.initio.engine.repulsion.RepulsionDerivatives;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.MeanField;
import org.initio.engine.scf.Orbitals;

/**
 * What each nuclear coordinate, and then each component of an electric field, does to a determinant
 * before its orbitals respond, in the orbital basis. With S and F the derivatives of the overlap
 * and Fock integrals, G the potential of the density change that keeps the orbitals orthonormal,
 * and e the orbital energies, the rows for a perturbation are:
 *
 * <ul>
 *   <li>mixed: F(i, a) + G(i, a) - e(i) S(i, a), the right side of the response equations;
 *   <li>overlap: S(i, j) of each spin;
 *   <li>partner: F(i, j) + G(i, j)/2 - (e(i) + e(j)) S(i, j)/2, likewise.
 * </ul>
 */
final class Perturbations {
  private final Determinant determinant;
  private final Products products;
  private final List<double[]> mixed = new ArrayList<>();
  private final List<double[]> overlap = new ArrayList<>();
  private final List<double[]> partner = new ArrayList<>();

  Perturbations(Determinant determinant) {
    this.determinant = determinant;
    products = determinant.hamiltonian().products();
  }

  void addAtom(int atom, CoreDerivatives oneElectron) {
    int spins = determinant.spins();
    OneElectronDerivatives.AtomMatrices matrices = oneElectron.byAtom(atom);
    List<Matrix> focks =
        MeanField.potentials(
            RepulsionDerivatives.fields(
                determinant.field().pairs(), determinant.spinDensities(), atom),
            spins);
    List<Matrix> changes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      for (int spin = 0; spin < spins; spin++) {
        Matrix density = determinant.spinDensities().get(spin);
        focks.get(axis * spins + spin).addScaled(1, matrices.core().get(axis));
        changes.add(products.between(density, matrices.overlap().get(axis), density).times(-1));
      }
    }
    List<Matrix> potentials = determinant.field().response(changes, spins);
    for (int axis = 0; axis < 3; axis++) {
      add(
          matrices.overlap().get(axis),
          focks.subList(axis * spins, (axis + 1) * spins),
          potentials.subList(axis * spins, (axis + 1) * spins));
    }
  }

  void addField(Matrix position) {
    Matrix none = Matrix.zeros(position.rows(), position.rows());
    add(
        none,
        Collections.nCopies(determinant.spins(), position),
        Collections.nCopies(determinant.spins(), none));
  }

  Matrix mixed() {
    return Matrix.ofRows(mixed.toArray(new double[0][]));
  }

  /**
   * The second derivatives that come from keeping the occupied orbitals orthonormal, for each
   * electron in one.
   */
  Matrix orthonormalityTerms() {
    return products
        .timesTransposed(
            Matrix.ofRows(overlap.toArray(new double[0][])),
            Matrix.ofRows(partner.toArray(new double[0][])))
        .plusTranspose()
        .times(-1);
  }

  private void add(Matrix overlapChange, List<Matrix> focks, List<Matrix> potentials) {
    double[][] rows = new double[3][0];
    for (int spin = 0; spin < determinant.spins(); spin++) {
      Orbitals orbitals = determinant.orbitals().get(spin);
      Matrix occupied = orbitals.occupied();
      Matrix overlapRows = products.times(occupied, overlapChange);
      Matrix weighted = overlapRows.copy();
      for (int i = 0; i < weighted.rows(); i++) {
        for (int j = 0; j < weighted.columns(); j++) {
          weighted.set(i, j, orbitals.energies()[i] * weighted.get(i, j));
        }
      }
      Matrix skeleton = products.times(occupied, focks.get(spin)).minus(weighted);
      Matrix potential = products.times(occupied, potentials.get(spin));
      rows[0] =
          Vectors.joined(
              rows[0],
              products.timesTransposed(skeleton.plus(potential), orbitals.virtual()).data());
      rows[1] = Vectors.joined(rows[1], products.timesTransposed(overlapRows, occupied).data());
      // Only the symmetric part meets S(i, j), so e(i) can stand for the mean of e(i) and e(j).
      rows[2] =
          Vectors.joined(
              rows[2],
              products.timesTransposed(skeleton.plus(potential.times(0.5)), occupied).data());
    }
    mixed.add(rows[0]);
    overlap.add(rows[1]);
    partner.add(rows[2]);
  }
}
