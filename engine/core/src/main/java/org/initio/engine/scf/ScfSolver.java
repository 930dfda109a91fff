package org.initio.engine.scf;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.linear.Matrix;
import org.initio.engine.symmetry.SymmetryOperation;
import org.jspecify.annotations.Nullable;

/**
 * Solves the Hartree-Fock equations for one molecule at a series of geometries, each from the last.
 */
public final class ScfSolver {
  /** A closed shell with a smaller gap, or that takes more cycles, may be on a saddle point. */
  private static final double SUSPICIOUS_GAP = 0.25;

  private static final int SUSPICIOUS_CYCLES = 25;
  private static final int MOST_DESCENTS = 12;

  private final Toolbox tools;
  private final boolean restricted;
  private final double accuracy;
  private @Nullable Determinant last;

  /** The accuracy is the largest element of the orbital gradient that counts as converged. */
  public ScfSolver(Toolbox tools, boolean restricted, double accuracy) {
    this.tools = tools;
    this.restricted = restricted;
    this.accuracy = accuracy;
  }

  /**
   * A converged determinant. It holds the stored integrals until the next call.
   *
   * @param operations those that the geometry has exactly; may be empty
   */
  public Determinant solve(MolecularBasis basis, List<SymmetryOperation> operations) {
    Determinant previous = last;
    if (previous != null) {
      previous.field().close();
    }
    List<Integer> electrons = electronsBySpin(basis);
    long memory = memoryForIntegrals(basis);
    Hamiltonian hamiltonian = Hamiltonian.of(basis, tools);
    if (electrons.get(0) > hamiltonian.orbitals()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The basis has %d orbital(s), too few for %d electrons of one spin. Choose a larger basis set, or check the charge and multiplicity.",
              hamiltonian.orbitals(),
              electrons.get(0)));
    }
    Optional<List<Matrix>> carried =
        previous == null ? Optional.empty() : carryOver(previous, hamiltonian);
    List<Matrix> guess =
        carried.isPresent()
            ? List.of()
            : Collections.nCopies(electrons.size(), AtomicGuess.density(basis, tools));
    MeanField field = new MeanField(hamiltonian, operations, accuracy, memory);
    DiisIteration iteration = new DiisIteration(field, electrons);
    Determinant start =
        carried.isPresent() ? new Determinant(field, carried.get()) : iteration.startFrom(guess);
    Determinant solution = iteration.run(start);
    if (carried.isPresent() && solution.energy() > start.energy() + 1e-6) {
      // The aufbau rule has jumped to a higher state than the one being followed.
      solution = start;
    }
    boolean slow = !solution.converged() || iteration.cycles() > SUSPICIOUS_CYCLES;
    solution = NewtonIteration.run(solution, iteration.cycles());
    if (carried.isEmpty()
        && (slow || !restricted || solution.orbitals().get(0).smallestGap() < SUSPICIOUS_GAP)) {
      solution = stabilise(solution, iteration.cycles());
    }
    last = solution;
    return solution;
  }

  private static Determinant stabilise(Determinant converged, int cycles) {
    Determinant current = converged;
    for (int descent = 0; descent < MOST_DESCENTS; descent++) {
      Optional<Determinant> lower = Stability.descend(current);
      if (lower.isEmpty()) {
        return current;
      }
      current = NewtonIteration.run(lower.get(), cycles);
    }
    throw new NotConvergedException(
        "The SCF kept finding states of lower energy. Check the charge, the multiplicity and the bond lengths.");
  }

  /** The old coefficients on the moved functions; empty if those cannot hold them all. */
  private static Optional<List<Matrix>> carryOver(Determinant previous, Hamiltonian hamiltonian) {
    List<Matrix> occupied =
        previous.occupied().stream()
            .map(
                orbitals ->
                    hamiltonian.orthonormalised(
                        hamiltonian.overOrthonormalBasis(
                            previous.hamiltonian().coefficients(orbitals))))
            .toList();
    for (int spin = 0; spin < occupied.size(); spin++) {
      if (occupied.get(spin).rows() != previous.occupied().get(spin).rows()) {
        return Optional.empty();
      }
    }
    return Optional.of(occupied);
  }

  private List<Integer> electronsBySpin(MolecularBasis basis) {
    int beta = (basis.electrons() - basis.molecule().multiplicity() + 1) / 2;
    return restricted ? List.of(beta) : List.of(basis.electrons() - beta, beta);
  }

  private long memoryForIntegrals(MolecularBasis basis) {
    Context context = tools.compute().context();
    long matrices =
        (long) MeanField.MATRICES_PER_SPIN
            * (restricted ? 1 : 2)
            * basis.size()
            * basis.size()
            * Double.BYTES;
    if (matrices > context.memoryBytes()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "With %d basis functions this calculation needs at least %d MB, and has %d MB. Allow more memory, or choose a smaller basis set or molecule.",
              basis.size(),
              (matrices >> 20) + 1,
              context.memoryBytes() >> 20));
    }
    return context.memoryBytes() - matrices;
  }
}
