package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;
import org.jspecify.annotations.Nullable;

/** A set of occupied orbitals with its Fock matrices and energy, converged or not. */
public final class Determinant {
  /** Puts the occupied orbitals below the virtual ones even in an excited state. */
  private static final double SEPARATION = 8;

  private final MeanField field;
  private final List<Matrix> occupied;
  private final MeanField.Fock fock;
  private final List<Matrix> orthonormalFocks = new ArrayList<>();
  private final List<Matrix> commutators = new ArrayList<>();
  private double error;
  private @Nullable List<Orbitals> orbitals;

  /** Builds the Fock matrices of orthonormal orbitals, given over the orthonormal basis. */
  Determinant(MeanField field, List<Matrix> occupied) {
    this.field = field;
    this.occupied = occupied;
    Hamiltonian hamiltonian = field.hamiltonian();
    Products products = hamiltonian.products();
    fock = field.fock(occupied.stream().map(hamiltonian::density).toList());
    for (int spin = 0; spin < occupied.size(); spin++) {
      Matrix matrix = hamiltonian.inOrthonormalBasis(fock.matrices().get(spin));
      Matrix half =
          products.transposedTimes(occupied.get(spin), products.times(occupied.get(spin), matrix));
      orthonormalFocks.add(matrix);
      commutators.add(half.minus(half.transposed()));
      error = Math.max(error, commutators.get(spin).largestMagnitude());
    }
  }

  public MeanField field() {
    return field;
  }

  public Hamiltonian hamiltonian() {
    return field.hamiltonian();
  }

  public double energy() {
    return fock.energy();
  }

  /** One if restricted, else two. */
  public int spins() {
    return occupied.size();
  }

  /** The electrons in each occupied orbital. */
  public double occupation() {
    return 2.0 / spins();
  }

  public List<Matrix> spinDensities() {
    return fock.densities();
  }

  public Matrix totalDensity() {
    return spinDensities().get(0).plus(spinDensities().get(spins() - 1));
  }

  /** The sum over the electrons of orbital energy times orbital density. */
  public Matrix energyWeightedDensity() {
    Products products = hamiltonian().products();
    Matrix sum = Matrix.zeros(hamiltonian().basis().size(), hamiltonian().basis().size());
    for (int spin = 0; spin < spins(); spin++) {
      Matrix density = spinDensities().get(spin);
      sum.addScaled(occupation(), products.between(density, fock.matrices().get(spin), density));
    }
    return sum;
  }

  /** Szabo and Ostlund 1989, equation 2.271. */
  public double spinSquared() {
    Matrix alpha = occupied.get(0);
    Matrix beta = occupied.get(spins() - 1);
    Matrix overlap = hamiltonian().products().timesTransposed(alpha, beta);
    double projection = 0.5 * (alpha.rows() - beta.rows());
    return projection * (projection + 1) + Math.max(0, beta.rows() - overlap.dot(overlap));
  }

  /** By spin; found at the first call, since the steps of an optimisation do not need them. */
  public List<Orbitals> orbitals() {
    if (orbitals == null) {
      List<Orbitals> found = new ArrayList<>();
      for (int spin = 0; spin < spins(); spin++) {
        found.add(canonical(spin));
      }
      orbitals = List.copyOf(found);
    }
    return orbitals;
  }

  /** The largest element of the orbital gradient. */
  double error() {
    return error;
  }

  boolean converged() {
    return error < field.accuracy();
  }

  /** Over the orthonormal basis, as are the next two. */
  List<Matrix> occupied() {
    return occupied;
  }

  List<Matrix> orthonormalFocks() {
    return orthonormalFocks;
  }

  /** P F - F P, which vanishes at convergence. */
  List<Matrix> commutators() {
    return commutators;
  }

  List<Matrix> focks() {
    return fock.matrices();
  }

  /** Diagonalises the Fock matrix within the occupied and within the virtual space. */
  private Orbitals canonical(int spin) {
    Products products = hamiltonian().products();
    Matrix own = occupied.get(spin);
    Matrix coupling = products.transposedTimes(own, products.times(own, commutators.get(spin)));
    Matrix blocks = orthonormalFocks.get(spin).minus(coupling.plusTranspose());
    blocks.addScaled(-SEPARATION, products.transposedTimes(own, own));
    SymmetricEigen eigen = SymmetricEigen.of(blocks);
    double[] energies = eigen.values();
    for (int i = 0; i < own.rows(); i++) {
      energies[i] += SEPARATION;
    }
    Matrix all = hamiltonian().coefficients(eigen.vectors());
    return new Orbitals(
        all.rowRange(0, own.rows()), all.rowRange(own.rows(), all.rows()), energies);
  }
}
