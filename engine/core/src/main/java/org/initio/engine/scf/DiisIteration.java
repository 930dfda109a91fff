package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Matrix;

/** The Roothaan iteration with DIIS: quick, but not sure to converge. */
final class DiisIteration {
  private static final int MOST_CYCLES = 60;

  /** Cycles without halving the error after which the iteration counts as stuck. */
  private static final int PATIENCE = 12;

  private final MeanField field;
  private final List<Aufbau> fillings = new ArrayList<>();
  private int cycles;

  DiisIteration(MeanField field, List<Integer> electronsBySpin) {
    this.field = field;
    for (int electrons : electronsBySpin) {
      fillings.add(new Aufbau(field.hamiltonian(), electrons));
    }
  }

  int cycles() {
    return cycles;
  }

  /** The lowest orbitals in the field of a density that need not come from a determinant. */
  Determinant startFrom(List<Matrix> densities) {
    return fill(
        field.fock(densities).matrices().stream()
            .map(field.hamiltonian()::inOrthonormalBasis)
            .toList(),
        1);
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
      field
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
      if (cycles >= MOST_CYCLES || cycles - lastMilestone >= PATIENCE) {
        return lowest;
      }
      current =
          fill(
              diis.extrapolate(current.orthonormalFocks(), current.commutators()), current.error());
      lowest = current.energy() < lowest.energy() ? current : lowest;
    }
  }

  private Determinant fill(List<Matrix> focks, double error) {
    List<Matrix> occupied = new ArrayList<>();
    for (int spin = 0; spin < focks.size(); spin++) {
      occupied.add(fillings.get(spin).occupied(focks.get(spin), Math.min(1e-4, 0.03 * error)));
    }
    return new Determinant(field, occupied);
  }
}
