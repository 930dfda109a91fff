package org.initio.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.write.XyzText;

/**
 * Runs a job in Psi4, with the basis and fitting sets of its own library. D3 is left out: it costs
 * no time, and Psi4 needs a separate program for it, which Debian lacks. Psi4 1.3.2 takes DFT
 * frequencies from differences of gradients.
 */
record Psi4(Processes processes, int cores) implements Peer {
  private static final Pattern ENERGY = Pattern.compile("Energy of the job: (-\\d+\\.\\d+)");

  @Override
  public String title() {
    return "Psi4";
  }

  @Override
  public Optional<Timing> run(Job job, double limitSeconds) {
    String input = processes.write("job.in", input(job)).toString();
    String threads = "" + cores;
    return processes
        .run(
            List.of("psi4", "-n", threads, input, "stdout"),
            Map.of("OMP_NUM_THREADS", threads, "OPENBLAS_NUM_THREADS", threads, "PSI_SCRATCH", "."),
            limitSeconds)
        .map(run -> new Timing(run.seconds(), energy(job, run.output())));
  }

  private static double energy(Job job, String output) {
    Matcher energy = ENERGY.matcher(output);
    if (!energy.find()) {
      throw new IllegalStateException("Psi4 printed no energy for " + job.title());
    }
    return Double.parseDouble(energy.group(1));
  }

  /** The memory is that of NWChem's two processes, and keeps the fitted integrals off the disk. */
  private static String input(Job job) {
    Molecule molecule = job.request().molecule();
    Method method = job.method() == Method.B3LYP_D3BJ ? Method.B3LYP : job.method();
    return String.join(
        "\n",
        "memory 12 gb",
        "molecule {",
        molecule.charge() + " " + molecule.multiplicity(),
        XyzText.of(molecule).split("\n", 3)[2] + "}",
        "set basis " + job.basis(),
        "set freeze_core " + (method == Method.FITTED_MP2),
        job.command() + "('" + method.keyword() + "')",
        "print('Energy of the job: %.9f' % variable('CURRENT ENERGY'))",
        "");
  }
}
