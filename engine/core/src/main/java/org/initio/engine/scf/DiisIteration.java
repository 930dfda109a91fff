package org.initio.engine.scf;

import java.util.List;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Matrix;

/** The Roothaan iteration with DIIS: quick, but not sure to converge. */
final class DiisIteration {
  private static final int MOST_CYCLES = 60;

  /** Cycles without halving the error after which the iteration counts as stuck. */
  private static final int PATIENCE = 12;

  private final Filling filling;
  private final int mostCycles;
  private int cycles;

  DiisIteration(Filling filling) {
    this(filling, MOST_CYCLES);
  }

  DiisIteration(Filling filling, int mostCycles) {
    this.mostCycles = mostCycles;
    this.filling = filling;
  }

  int cycles() {
    return cycles;
  }

  /** The converged determinant, or else the lowest that was met. */
  Determinant run(Determinant start) {
    Diis diis = new Diis();
    Determinant current = start;
    Determinant lowest = start;
    double milestone = Double.POSITIVE_INFINITY;
    int lastMilestone = 0;
    while (true) {
      cycles++;
      current
          .hamiltonian()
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
        return lowest;
      }
      List<Matrix> focks = diis.extrapolate(current.orthonormalFocks(), current.commutators());
      current = current.with(filling.occupied(focks, current));
      lowest = current.energy() < lowest.energy() ? current : lowest;
    }
  }
}
