package org.initio.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.initio.engine.basis.BasisFormat;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.request.Task;
import org.initio.plugin.write.XyzText;

/** Runs a job in NWChem, with the same basis functions. */
record Nwchem(Processes processes, int cores) implements Peer {
  private static final String SCF =
      "scf\n thresh 1e-6\n semidirect memsize 250000000 filesize 0\nend\n";
  private static final String HYBRID = " semidirect memsize 400000000 filesize 0\nend\n";
  private static final String DFT_ENERGY = "Total DFT energy";

  /** How NWChem is asked for a method, and how it labels the energy. */
  private record Recipe(String module, String directives, String energyLabel) {}

  @Override
  public String title() {
    return "NWChem";
  }

  @Override
  public Optional<Timing> run(Job job, double limitSeconds) {
    return run(job, "", limitSeconds);
  }

  /** With tighter screening: that of the timed run can put a large molecule 1e-6 Eh off. */
  double preciseEnergy(Job job) {
    return run(job.withTask(Task.ENERGY), "scf\n tol2e 1e-10\nend\n", Double.POSITIVE_INFINITY)
        .orElseThrow()
        .energy();
  }

  private Optional<Timing> run(Job job, String directives, double limitSeconds) {
    List<String> command = new ArrayList<>(List.of("mpirun", "-np", "" + cores));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--allow-run-as-root");
    }
    command.addAll(List.of("nwchem", processes.write("job.nw", input(job, directives)).toString()));
    return processes
        .run(command, Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"), limitSeconds)
        .map(run -> new Timing(run.seconds(), energy(job, run.output())));
  }

  private static double energy(Job job, String output) {
    List<Double> energies =
        Pattern.compile(Pattern.quote(recipe(job.method()).energyLabel) + "[\\s=:]+(-\\d+\\.\\d+)")
            .matcher(output)
            .results()
            .map(match -> Double.parseDouble(match.group(1)))
            .toList();
    if (energies.isEmpty()) {
      throw new IllegalStateException("NWChem printed no energy for " + job.title());
    }
    return energies.get(job.task() == Task.OPTIMISE ? energies.size() - 1 : 0);
  }

  private static Recipe recipe(Method method) {
    return switch (method) {
      case HF -> new Recipe("scf", SCF, "Total SCF energy");
      case MP2 -> new Recipe("mp2", SCF + "mp2\n freeze atomic\nend\n", "Total MP2 energy");
      // Nothing is frozen, like our default for barium with its core potential. NWChem's usual
      // screening leaves the SCF energy of barium hydride 1e-5 hartree too high.
      case CISD ->
          new Recipe(
              "tce",
              SCF + "scf\n tol2e 1e-11\nend\ntce\n cisd\nend\n",
              "CISD total energy / hartree");
      // Its library has no fitting set for def2-TZVP; this one is of about the same size.
      case FITTED_MP2 ->
          new Recipe(
              "rimp2",
              SCF + fittingSet("ri-mp2 basis", "cc-pvtz-ri") + "mp2\n freeze atomic\nend\n",
              "Total MP2 energy");
      case PBE ->
          new Recipe(
              "dft",
              fittingSet("cd basis", "weigend_coulomb_fitting") + "dft\n xc xpbe96 cpbe96\nend\n",
              DFT_ENERGY);
      case B3LYP -> new Recipe("dft", "dft\n xc b3lyp\n" + HYBRID, DFT_ENERGY);
      case B3LYP_D3BJ -> new Recipe("dft", "dft\n xc b3lyp\n disp vdw 4\n" + HYBRID, DFT_ENERGY);
      case WB97X_D, STANDARD -> throw new IllegalArgumentException("No input for " + method);
    };
  }

  private static String fittingSet(String role, String name) {
    return "basis \"" + role + "\" spherical\n * library " + name + "\nend\n";
  }

  private static String input(Job job, String directives) {
    Molecule molecule = job.request().molecule();
    BasisSet basis =
        BasisLibrary.named(job.basis())
            .restrictedTo(molecule.atoms().stream().map(Atom::element).toList());
    Recipe recipe = recipe(job.method());
    // Internal coordinates only cost time, unless there is a geometry to optimise.
    return "start job\nmemory total 6000 mb\ncharge "
        + molecule.charge()
        + (job.task() == Task.OPTIMISE ? "\ngeometry\n" : "\ngeometry noautoz\n")
        + XyzText.of(molecule).split("\n", 3)[2]
        + "end\n"
        + BasisFormat.NWCHEM.write(basis)
        + directives
        + recipe.directives
        + String.join(" ", "task", recipe.module, job.command().replace("optimise", "optimize"))
        + "\n";
  }
}
