package org.initio.engine.scf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.notice.MemoryShortfall;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.theory.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Solves the self-consistent-field (SCF) equations for one molecule at a series of geometries, each
 * from the last.
 */
public final class ScfSolver {
  /** An SCF that takes more cycles may have ended on a saddle point. */
  private static final int SUSPICIOUS_CYCLES = 25;

  /** The orbital gradient of a first guess is seldom smaller. */
  private static final double GUESS_ERROR = 0.01;

  private static final int MOST_DESCENTS = 12;

  /**
   * An orbital with a smaller share in the occupied space of another state is not in that state.
   */
  private static final double LEAST_SHARE = 0.3;

  private final Toolbox tools;
  private final ScfOptions options;
  private final DiisHistory history;
  private @Nullable FockBuilder open;
  private @Nullable Seed seed;

  /** What the next geometry takes over from a solution: its occupied orbitals and its troubles. */
  private record Seed(List<Matrix> coefficients, boolean slow, double descent) {
    static Seed of(Determinant solution) {
      return new Seed(
          coefficientsOf(solution), solution.stability().slow(), solution.stability().descent());
    }
  }

  public ScfSolver(Toolbox tools, ScfOptions options) {
    this.tools = tools;
    this.options = options;
    history = new DiisHistory(options);
  }

  /**
   * A converged determinant. It holds the stored integrals until the next call.
   *
   * @param operations those that the geometry has exactly; may be empty
   */
  public Determinant solve(MolecularBasis basis, List<SymmetryOperation> operations) {
    return solve(basis, operations, options.accuracy());
  }

  /** Likewise, converged to another accuracy than that of the options. */
  public Determinant solve(
      MolecularBasis basis, List<SymmetryOperation> operations, double accuracy) {
    if (open != null) {
      open.close();
    }
    List<Integer> electrons = electronsBySpin(basis);
    long memory = memoryForIntegrals(basis);
    Hamiltonian hamiltonian = Hamiltonian.of(options.theory(), basis, tools);
    if (electrons.get(0) > hamiltonian.orbitals()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The basis has %d orbital(s), too few for %d electrons of one spin. Choose a larger basis set, or check the charge and multiplicity.",
              hamiltonian.orbitals(),
              electrons.get(0)));
    }
    Optional<List<Matrix>> model =
        seed == null
            ? byOccupation(basis, electrons, memory).map(ScfSolver::coefficientsOf)
            : Optional.of(seed.coefficients);
    Optional<List<Matrix>> carried = model.flatMap(old -> carryOver(old, hamiltonian));
    if (carried.isEmpty() && options.occupation().isPresent()) {
      throw stateLost();
    }
    List<Matrix> guess =
        carried.isPresent()
            ? List.of()
            : Collections.nCopies(electrons.size(), SadGuess.density(basis, tools));
    Diis diis = history.next(hamiltonian, operations, memory);
    FockBuilder builder =
        new FockBuilder(hamiltonian, operations, accuracy, memory - history.extraBytes());
    open = builder;
    List<Aufbau> spins = electrons.stream().map(count -> new Aufbau(hamiltonian, count)).toList();
    Optional<Matrix> guessFock =
        carried.isPresent() ? Optional.empty() : Optional.of(fockOf(builder, guess));
    // Both spins get the same eigenvectors, so the alpha orbitals begin with the beta ones.
    List<Matrix> occupied =
        carried.orElseGet(
            () ->
                spins.stream().map(spin -> spin.occupied(guessFock.orElseThrow(), 1e-4)).toList());
    Determinant start =
        builder.determinant(options.reference(), occupied, carried.isPresent() ? 0 : GUESS_ERROR);
    Determinant solution =
        converge(start, rule(start, carried.isPresent(), spins), diis, guessFock);
    if (solution.stability().slow()) {
      history.forget();
    }
    seed = Seed.of(solution);
    return solution;
  }

  /**
   * Running the mark makes the next geometry start from the orbitals that it would start from now.
   */
  public Runnable bookmark() {
    Seed marked = seed;
    return () -> seed = marked;
  }

  /** The averaged atom of the usual guess can put a partly filled d shell above the empty p. */
  private Optional<Determinant> byOccupation(
      MolecularBasis basis, List<Integer> electrons, long memory) {
    return options
        .occupation()
        .or(() -> OccupationGuess.ofMetalAtom(basis))
        .map(
            wanted ->
                OccupationGuess.of(wanted, options.theory(), electrons, basis, tools, memory));
  }

  private OccupationRule rule(Determinant start, boolean carried, List<Aufbau> spins) {
    if (options.occupation().isPresent()) {
      return OccupationRule.maximumOverlap(start);
    }
    if (options.reference() != Reference.RESTRICTED_OPEN) {
      return OccupationRule.aufbau(spins);
    }
    return carried
        ? OccupationRule.maximumOverlap(start)
        : OccupationRule.rohfAufbau(start.occupied().get(0).rows(), start.occupied().get(1).rows());
  }

  /** The field of a density that need not come from a determinant, over the orthonormal basis. */
  private static Matrix fockOf(FockBuilder builder, List<Matrix> densities) {
    return builder
        .hamiltonian()
        .inOrthonormalBasis(builder.build(densities, GUESS_ERROR).matrices().get(0));
  }

  private Determinant converge(
      Determinant start, OccupationRule rule, Diis diis, Optional<Matrix> guessFock) {
    boolean carried = guessFock.isEmpty();
    boolean chosen = options.occupation().isPresent();
    DiisIteration iteration = new DiisIteration(rule);
    Determinant solution = iteration.run(start, diis, guessFock);
    if (carried && !chosen && solution.energy() > start.energy() + 1e-6) {
      // The aufbau rule has jumped to a higher state than the one being followed.
      solution = start;
    }
    boolean slow = !solution.converged() || iteration.cycles() > SUSPICIOUS_CYCLES;
    solution = NewtonIteration.run(solution, iteration.cycles());
    boolean kept = carried && sameState(start, solution);
    boolean changed = seed == null || !kept;
    if (chosen && !kept) {
      throw stateLost();
    }
    solution.analysedBy(checkFor(solution, slow, changed));
    return options.followsInstabilities() && (changed || slow)
        ? stabilise(solution, iteration.cycles())
        : solution;
  }

  /** Trouble at an earlier geometry stays a cause for analysis. */
  private StabilityAnalysis checkFor(Determinant solution, boolean slow, boolean changed) {
    if (seed == null) {
      return new StabilityAnalysis(solution, options, slow, 0);
    }
    return new StabilityAnalysis(solution, options, slow || changed || seed.slow, seed.descent);
  }

  private Determinant stabilise(Determinant converged, int cycles) {
    Determinant current = converged;
    for (int descent = 0; descent < MOST_DESCENTS; descent++) {
      List<Determinant> lower = current.stability().lower();
      if (lower.isEmpty()) {
        return current;
      }
      current =
          lower.stream()
              .map(side -> NewtonIteration.run(side, cycles))
              .min(Comparator.comparingDouble(Determinant::energy))
              .orElseThrow();
      double gained = converged.stability().descent() + converged.energy() - current.energy();
      current.analysedBy(new StabilityAnalysis(current, options, true, gained));
    }
    throw new NotConvergedException(
        "The SCF kept finding states of lower energy. Check the charge, the multiplicity and the bond lengths.");
  }

  private boolean sameState(Determinant start, Determinant end) {
    for (int spin = 0; spin < start.spins(); spin++) {
      Matrix overlap =
          tools.products().timesTransposed(start.occupied().get(spin), end.occupied().get(spin));
      // The shares that all orbitals lose bound that of any one, and need no diagonalisation.
      if (overlap.rows() - overlap.dot(overlap) > 1 - LEAST_SHARE
          && SymmetricEigen.of(tools.products().gram(overlap)).values()[0] < LEAST_SHARE) {
        return false;
      }
    }
    return true;
  }

  private static NotConvergedException stateLost() {
    return new NotConvergedException(
        "The SCF could not hold the chosen occupation: it fell into another state. Start nearer to"
            + " this state's own geometry, keep the symmetry, or choose another occupation.");
  }

  private static List<Matrix> coefficientsOf(Determinant determinant) {
    return determinant.occupied().stream().map(determinant.hamiltonian()::coefficients).toList();
  }

  /** The old coefficients on the moved functions; empty if those cannot hold them all. */
  private static Optional<List<Matrix>> carryOver(List<Matrix> previous, Hamiltonian hamiltonian) {
    List<Matrix> occupied =
        previous.stream()
            .map(rows -> hamiltonian.orthonormalised(hamiltonian.overOrthonormalBasis(rows)))
            .toList();
    for (int spin = 0; spin < occupied.size(); spin++) {
      if (occupied.get(spin).rows() != previous.get(spin).rows()) {
        return Optional.empty();
      }
    }
    return Optional.of(occupied);
  }

  private List<Integer> electronsBySpin(MolecularBasis basis) {
    int beta = (basis.electrons() - basis.molecule().multiplicity() + 1) / 2;
    return options.reference() == Reference.RESTRICTED
        ? List.of(beta)
        : List.of(basis.electrons() - beta, beta);
  }

  /** The memory that an SCF needs if it stores no integrals. */
  public static long leastBytes(MolecularBasis basis, Reference reference) {
    return (long) FockBuilder.MATRICES_PER_SPIN
        * (reference == Reference.RESTRICTED ? 1 : 2)
        * basis.size()
        * basis.size()
        * Double.BYTES;
  }

  private long memoryForIntegrals(MolecularBasis basis) {
    Context context = tools.compute().context();
    long matrices = leastBytes(basis, options.reference());
    if (matrices > context.memoryBytes()) {
      throw new BadInputException(
          new MemoryShortfall(Optional.empty(), basis.size(), matrices, context.memoryBytes()));
    }
    return context.memoryBytes() - matrices;
  }
}
