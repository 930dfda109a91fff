package org.initio.engine.scf;

import java.util.List;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Matrix;

/** The Roothaan iteration with DIIS: quick, but not sure to converge. */
final class DiisIteration {
  private static final int MOST_CYCLES = 60;

  /** Cycles without halving the error after which the iteration counts as stuck. */
  private static final int PATIENCE = 12;

  /** The error of a cycle is seldom a smaller share than this of the error before. */
  private static final double EXPECTED_GAIN = 0.1;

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
    Hamiltonian hamiltonian = start.hamiltonian();
    FockBuilder builder = start.fockBuilder();
    Diis diis = new Diis();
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
      List<Matrix> occupied = rule.diagonaliseAndOccupy(focks, current);
      current = builder.determinant(current.reference(), occupied, EXPECTED_GAIN * current.error());
      lowest = current.energy() < lowest.energy() ? current : lowest;
    }
  }
}
