package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Orthonormaliser;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;

/**
 * RHF or UHF with the orbitals confined to some combinations of the basis functions. The integrals
 * are those of the whole basis, so trying other combinations needs no new ones.
 */
public final class ConfinedScf {
  private static final int MOST_CYCLES = 60;
  private static final double ACCURACY = 2e-6;

  private final Determinant free;
  private final Products products;
  private final Matrix overlap;
  private List<Matrix> lastFocks;

  /** The slope is the derivative of the energy by each coefficient of each combination. */
  public record Solution(double energy, Matrix slope) {}

  /** Takes the solution in the whole basis. */
  public ConfinedScf(Determinant free) {
    this.free = free;
    products = free.hamiltonian().products();
    overlap = free.hamiltonian().integrals().overlap();
    lastFocks = free.focks();
  }

  /** Takes one combination in each row, and starts from the last solution; empty if it fails. */
  public Optional<Solution> solve(Matrix combinations) {
    Matrix inverseRoot =
        Orthonormaliser.of(products.between(combinations, overlap, combinations), products).rows();
    if (inverseRoot.rows() < free.occupied().get(0).rows()) {
      return Optional.empty();
    }
    Matrix space = products.times(inverseRoot, combinations);
    Diis diis = new Diis();
    List<Matrix> focks = within(space, lastFocks);
    for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
      List<Matrix> densities = new ArrayList<>();
      for (int spin = 0; spin < focks.size(); spin++) {
        Matrix lowest =
            SymmetricEigen.of(focks.get(spin))
                .vectors()
                .rowRange(0, free.occupied().get(spin).rows());
        Matrix orbitals = products.times(lowest, space);
        densities.add(products.transposedGram(orbitals));
      }
      FockBuilder.Fock fock = free.fockBuilder().build(densities);
      List<Matrix> orbitalGradients = orbitalGradients(fock);
      List<Matrix> errors =
          within(space, orbitalGradients).stream()
              .map(half -> half.minus(half.transposed()))
              .toList();
      if (errors.stream().allMatch(error -> error.largestMagnitude() < ACCURACY)) {
        lastFocks = fock.matrices();
        Matrix gradient = Matrix.sum(orbitalGradients, each -> each).times(2 * free.occupation());
        return Optional.of(
            new Solution(
                fock.energy(),
                products.transposedTimes(inverseRoot, products.times(space, gradient))));
      }
      focks = diis.extrapolate(within(space, fock.matrices()), errors);
    }
    return Optional.empty();
  }

  /** S D F (1 - D S) for each spin: the orbital gradient over the basis functions. */
  private List<Matrix> orbitalGradients(FockBuilder.Fock fock) {
    List<Matrix> orbitalGradients = new ArrayList<>();
    for (int spin = 0; spin < fock.densities().size(); spin++) {
      Matrix projector = products.times(overlap, fock.densities().get(spin));
      Matrix gradient = products.times(projector, fock.matrices().get(spin));
      orbitalGradients.add(gradient.minus(products.timesTransposed(gradient, projector)));
    }
    return orbitalGradients;
  }

  private List<Matrix> within(Matrix space, List<Matrix> operators) {
    return operators.stream().map(operator -> products.between(space, operator, space)).toList();
  }
}
