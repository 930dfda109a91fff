package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.initio.engine.functions.BasisOperation;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.theory.Reference;
import org.jspecify.annotations.Nullable;

/** A set of occupied orbitals with its Fock matrices and energy, converged or not. */
public final class Determinant {
  /** A density further than this from an operation's image has truly broken the symmetry. */
  private static final double BROKEN_SYMMETRY = 1e-3;

  /** With the square of the largest nuclear charge, more than any two occupied levels differ. */
  private static final double SEPARATION = 8;

  private final FockBuilder builder;
  private final Reference reference;
  private final List<Matrix> occupied;
  private final FockBuilder.Fock fock;
  private final List<Matrix> orthonormalFocks = new ArrayList<>();
  private final List<Matrix> commutators = new ArrayList<>();
  private final double error;
  private @Nullable List<Orbitals> orbitals;
  private @Nullable StabilityAnalysis check;
  private @Nullable UnaryOperator<List<Matrix>> response;

  /**
   * Takes orthonormal orbitals, given by spin over the orthonormal basis. In ROHF the alpha
   * orbitals begin with the beta ones.
   */
  Determinant(
      FockBuilder builder, Reference reference, List<Matrix> occupied, FockBuilder.Fock fock) {
    this.builder = builder;
    this.reference = reference;
    this.occupied = occupied;
    Hamiltonian hamiltonian = builder.hamiltonian();
    Products products = hamiltonian.products();
    this.fock = fock;
    for (int spin = 0; spin < occupied.size(); spin++) {
      Matrix matrix = hamiltonian.inOrthonormalBasis(fock.matrices().get(spin));
      Matrix half =
          products.transposedTimes(occupied.get(spin), products.times(occupied.get(spin), matrix));
      orthonormalFocks.add(matrix);
      commutators.add(half.minus(half.transposed()));
    }
    if (reference == Reference.RESTRICTED_OPEN) {
      Matrix beta = orthonormalFocks.remove(1);
      orthonormalFocks.set(
          0, RohfEffectiveFock.of(orthonormalFocks.get(0), beta, occupied, products));
      commutators.get(0).addScaled(1, commutators.remove(1));
    }
    error = commutators.stream().mapToDouble(Matrix::largestMagnitude).max().orElseThrow();
  }

  /** Builds the Fock matrices of other orbitals at the same geometry. */
  Determinant rebuiltFor(List<Matrix> newOccupied) {
    return builder.determinant(reference, newOccupied);
  }

  /** Itself, or rebuilt if its Fock matrices are too uncertain beside such an orbital gradient. */
  Determinant certainBeside(double gradient) {
    return fock.uncertainty() <= builder.tolerance(gradient)
        ? this
        : builder.determinant(reference, occupied, gradient);
  }

  /** The change in the Fock matrices for changes of density, listed by change and then spin. */
  public List<Matrix> fockResponse(List<Matrix> changes) {
    if (response == null) {
      response = builder.response(spinDensities());
    }
    return response.apply(changes);
  }

  public Reference reference() {
    return reference;
  }

  /** The stability analysis of a determinant that a solver has returned. */
  public StabilityAnalysis stability() {
    return Objects.requireNonNull(check);
  }

  Determinant analysedBy(StabilityAnalysis newCheck) {
    check = newCheck;
    return this;
  }

  public FockBuilder fockBuilder() {
    return builder;
  }

  public Hamiltonian hamiltonian() {
    return builder.hamiltonian();
  }

  public double energy() {
    return fock.energy();
  }

  /** One for RHF, else two. */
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

  /** Whether an operation of the nuclei leaves the density of each spin as it is. */
  public boolean isKeptBy(SymmetryOperation operation) {
    BasisOperation image = new BasisOperation(hamiltonian().basis(), operation);
    return spinDensities().stream()
        .map(density -> image.times(image.times(density, false).transposed(), false).minus(density))
        .allMatch(change -> change.largestMagnitude() < BROKEN_SYMMETRY);
  }

  /** The sum over the electrons of orbital energy times orbital density. */
  public Matrix energyWeightedDensity() {
    Products products = hamiltonian().products();
    Matrix sum = Matrix.zeros(hamiltonian().basis().size(), hamiltonian().basis().size());
    for (int spin = 0; spin < spins(); spin++) {
      Matrix coefficients = hamiltonian().coefficients(occupied.get(spin));
      Matrix energies = products.inBasis(coefficients, fock.matrices().get(spin));
      sum.addScaled(occupation(), products.inBasis(coefficients.transposed(), energies));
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
      orbitals =
          switch (reference) {
            case RESTRICTED, RESTRICTED_OPEN -> canonical(orthonormalFocks.get(0), occupied);
            case UNRESTRICTED ->
                List.of(
                    canonical(orthonormalFocks.get(0), occupied.subList(0, 1)).get(0),
                    canonical(orthonormalFocks.get(1), occupied.subList(1, 2)).get(0));
          };
    }
    return orbitals;
  }

  /** Of RHF or ROHF. The two spins of {@link #orbitals()} are then views of these. */
  public RestrictedOrbitals restrictedOrbitals() {
    if (reference == Reference.UNRESTRICTED) {
      throw new IllegalStateException("The spins of UHF share no orbitals");
    }
    Orbitals alpha = orbitals().get(0);
    Matrix closed = orbitals().get(spins() - 1).occupied();
    return new RestrictedOrbitals(
        closed,
        alpha.occupied().rowRange(closed.rows(), alpha.electrons()),
        alpha.virtual(),
        alpha.energies());
  }

  /** The largest element of the orbital gradient. */
  double error() {
    return error;
  }

  boolean converged() {
    return error < builder.accuracy();
  }

  /** Over the orthonormal basis, as are the next two. */
  List<Matrix> occupied() {
    return occupied;
  }

  /** The matrices to diagonalise: two for UHF, else one. */
  List<Matrix> orthonormalFocks() {
    return orthonormalFocks;
  }

  /** P F - F P, which vanishes at convergence. */
  List<Matrix> commutators() {
    return commutators;
  }

  /** By spin, over the basis functions. */
  public List<Matrix> focks() {
    return fock.matrices();
  }

  /** Diagonalises a matrix within the layers of some nested spaces, and within the space left. */
  private List<Orbitals> canonical(Matrix matrix, List<Matrix> spaces) {
    Products products = hamiltonian().products();
    // Keeps the occupied orbitals below the virtual ones even if there is a hole in the core.
    double separation =
        SEPARATION
            + hamiltonian().basis().molecule().atoms().stream()
                .mapToDouble(atom -> Math.pow(atom.element().atomicNumber(), 2))
                .max()
                .orElseThrow();
    Matrix blocks = matrix;
    for (Matrix space : spaces) {
      Matrix rows = products.times(space, blocks);
      Matrix outward = rows.minus(products.times(products.timesTransposed(rows, space), space));
      outward.addScaled(separation / 2, space);
      blocks = blocks.minus(products.transposedTimes(space, outward).plusTranspose());
    }
    SymmetricEigen eigen = SymmetricEigen.of(blocks, products);
    double[] energies = eigen.values();
    Matrix all = hamiltonian().coefficients(eigen.vectors());
    List<Orbitals> views = new ArrayList<>();
    for (Matrix space : spaces) {
      for (int i = 0; i < space.rows(); i++) {
        energies[i] += separation;
      }
      views.add(
          new Orbitals(
              all.rowRange(0, space.rows()), all.rowRange(space.rows(), all.rows()), energies));
    }
    return List.copyOf(views);
  }
}
