package org.initio.engine.scf;

import java.util.List;
import java.util.Optional;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Matrix;

/** The Roothaan iteration with DIIS: quick, but not sure to converge. */
final class DiisIteration {
  private static final int MOST_CYCLES = 60;

  /** Cycles without halving the error after which the iteration counts as stuck. */
  private static final int PATIENCE = 12;

  /** The error of a cycle is seldom a smaller share than this of the error before. */
  private static final double EXPECTED_GAIN = 0.1;

  /** Across the small gap of a pure functional, a full first step moves far too much charge. */
  private static final double DAMPING = 0.7;

  private final OccupationRule rule;
  private final int mostCycles;
  private int cycles;

  DiisIteration(OccupationRule rule) {
    this(rule, MOST_CYCLES);
  }

  DiisIteration(OccupationRule rule, int mostCycles) {
    this.mostCycles = mostCycles;
    this.rule = rule;
  }

  int cycles() {
    return cycles;
  }

  /** The converged determinant, or else the lowest that was met. */
  Determinant run(Determinant start) {
    return run(start, new Diis(), Optional.empty());
  }

  /**
   * Likewise, with a history that may hold steps of other geometries.
   *
   * @param guess the Fock matrix that the start was made from, if it came from atoms
   */
  Determinant run(Determinant start, Diis diis, Optional<Matrix> guess) {
    Hamiltonian hamiltonian = start.hamiltonian();
    FockBuilder builder = start.fockBuilder();

    Determinant current = start;
    Determinant lowest = start;
    double milestone = Double.POSITIVE_INFINITY;
    int lastMilestone = 0;
    while (true) {
      cycles++;
      current = current.certainBeside(current.error());
      hamiltonian
          .tools()
          .compute()
          .context()
          .report(new Progress.ScfCycle(cycles, current.energy(), current.error()));
      if (current.converged()) {
        return current;
      }
      if (current.error() < milestone) {
        milestone = current.error() / 2;
        lastMilestone = cycles;
      }
      if (cycles >= mostCycles || cycles - lastMilestone >= PATIENCE) {
        return lowest.certainBeside(0);
      }
      List<Matrix> focks = diis.extrapolate(current.orthonormalFocks(), current.commutators());
      if (cycles == 1 && guess.isPresent()) {
        double share = DAMPING * (1 - hamiltonian.theory().exactExchange().effectiveFraction());
        focks =
            focks.stream()
                .map(fock -> fock.times(1 - share).plus(guess.get().times(share)))
                .toList();
      }
      List<Matrix> occupied = rule.diagonaliseAndOccupy(focks, current);
      current = builder.determinant(current.reference(), occupied, EXPECTED_GAIN * current.error());
      lowest = current.energy() < lowest.energy() ? current : lowest;
    }
  }
}
