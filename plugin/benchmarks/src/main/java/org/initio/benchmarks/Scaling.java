package org.initio.benchmarks;

import java.util.Collections;
import java.util.List;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Task;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.write.XyzText;

/**
 * How the cost grows along the alkanes. Each exponent is that of the number of basis functions,
 * from the row before, and only the last is judged.
 */
record Scaling(Options options, Processes processes, Initio initio, Trials trials) {
  private static final double HARTREE_FOCK_EXPONENT_TARGET = 2.5;
  private static final double PBE_EXPONENT_TARGET = 2.2;
  private static final double MEMORY_EXPONENT_TARGET = 2;

  private record Cost(double functions, double seconds, double megabytes) {
    static final Cost NONE = new Cost(Double.NaN, Double.NaN, Double.NaN);
  }

  void hartreeFock() {
    series(Method.HF, "3-21G", HARTREE_FOCK_EXPONENT_TARGET, "MB beyond stored integrals");
  }

  void pbe() {
    series(Method.PBE, Target.DOUBLE_ZETA, PBE_EXPONENT_TARGET, "Peak resident size (MB)");
  }

  private void series(Method method, String basis, double target, String memoryHeading) {
    Table.start(
        "Alkanes, " + method.title() + "/" + basis + " energy, warm",
        "Molecule | Functions | Seconds | Exponent | " + memoryHeading + " | Exponent");
    List<Molecule> chains = options.chains.stream().map(Alkanes::chain).toList();
    List<Job> warmUp = Collections.nCopies(options.repeats, job(chains.get(0), method, basis));
    Cost last = Cost.NONE;
    for (int i = 0; i < chains.size(); i++) {
      Job job = job(chains.get(i), method, basis);
      Initio.Run run = trials.after(warmUp, job);
      Cost cost =
          new Cost(
              run.last().get("basis_functions"),
              run.last().get("seconds"),
              method.isExact() ? initio.workingMegabytes(job.file(), basis) : run.peakMegabytes());
      double growth = Math.log(cost.functions / last.functions);
      double time = Math.log(cost.seconds / last.seconds) / growth;
      double memory = Math.log(cost.megabytes / last.megabytes) / growth;
      boolean judged = i == chains.size() - 1;
      Table.row(
          Formula.of(chains.get(i)),
          Table.number(cost.functions, 0),
          Table.number(cost.seconds, 2),
          judged ? Table.atMost(time, 2, target) : Table.number(time, 2),
          Table.number(cost.megabytes, 0),
          judged && method.isExact()
              ? Table.atMost(memory, 2, MEMORY_EXPONENT_TARGET)
              : Table.number(memory, 2));
      last = cost;
    }
  }

  private Job job(Molecule chain, Method method, String basis) {
    return new Job(
        processes.write(Formula.of(chain) + ".xyz", XyzText.of(chain)), Task.ENERGY, method, basis);
  }
}
