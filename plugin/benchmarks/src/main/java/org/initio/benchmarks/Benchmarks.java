package org.initio.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.initio.benchmarks.Options.Part;
import org.initio.engine.context.BadInputException;
import picocli.CommandLine;

/**
 * Runs the chosen parts. Exits with 1 if a job fails or an energy is wrong, but not if it is slow.
 */
public final class Benchmarks {
  private final Options options;
  private final List<String> faults = new ArrayList<>();

  private Benchmarks(Options options) {
    this.options = options;
  }

  public static void main(String[] arguments) throws IOException {
    Options options = new Options();
    CommandLine syntax = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      syntax.parseArgs(arguments);
      if (options.cores < 1 || options.repeats < 1 || !(options.enough >= 1)) {
        throw new CommandLine.ParameterException(
            syntax, "--cores, --repeats and --enough must be 1 or more.");
      }
      if (options.chosenTargets().isEmpty() || !Files.isDirectory(options.molecules)) {
        throw new CommandLine.ParameterException(
            syntax, "--jobs must match a job, and --molecules must be a folder.");
      }
    } catch (CommandLine.ParameterException e) {
      System.err.println(e.getMessage() + " See --help.");
      System.exit(2);
    }
    if (options.help) {
      syntax.usage(System.out);
      return;
    }
    Benchmarks benchmarks = new Benchmarks(options);
    benchmarks.run();
    benchmarks.faults.forEach(fault -> System.out.println("\nFAILED: " + fault));
    System.exit(benchmarks.faults.isEmpty() ? 0 : 1);
  }

  private void run() throws IOException {
    System.out.println(options.cores + " cores of " + processor() + ".");
    try (Processes processes = new Processes()) {
      if (!options.skipPeers) {
        System.out.println("The peers' BLAS is " + blas(processes) + ".");
      }
      PeerRace peers = new PeerRace(options, processes, faults);
      for (Path jdk : options.chosenJdks()) {
        attempt(() -> measure(new Initio(processes, options.root, jdk), peers, processes), faults);
      }
    }
  }

  private void measure(Initio initio, PeerRace peers, Processes processes) {
    System.out.println("\n## " + initio.prepareAndName());
    Trials trials = new Trials(options, initio);
    Comparison comparison = new Comparison(options, initio, trials, peers, faults);
    Resources resources = new Resources(options, processes, initio, trials);
    Scaling scaling = new Scaling(options, processes, initio, trials);
    attempt(options.wants(Part.WARM) ? Part.WARM : Part.WHOLE, comparison::jobs);
    attempt(Part.SCALAR, comparison::scalar);
    attempt(Part.CLICK, comparison::firstClick);
    attempt(Part.THREADS, resources::threads);
    attempt(Part.LAPTOP, resources::laptop);
    attempt(Part.MEMORY, resources::memory);
    attempt(Part.OPTIMISATION, resources::optimisation);
    attempt(Part.NARROW, resources::narrowVectors);
    attempt(Part.SCALING, scaling::hartreeFock);
    attempt(Part.DFT_SCALING, scaling::pbe);
    attempt(Part.FORECAST, new Forecasts(options, processes, trials)::compare);
    Path baker = options.baker;
    if (baker != null) {
      attempt(
          Part.BAKER, () -> BakerSet.run(initio, baker.toAbsolutePath(), options.cores, faults));
    } else if (options.wants(Part.BAKER)) {
      System.out.println("\nBaker's molecules were left out. Give their folder with --baker.");
    }
  }

  private void attempt(Part part, Runnable measure) {
    if (options.wants(part)) {
      attempt(measure, faults);
    }
  }

  /** Records a failure, so that the other measures still run. */
  static void attempt(Runnable measure, List<String> faults) {
    try {
      measure.run();
    } catch (IllegalStateException | UncheckedIOException | BadInputException e) {
      System.err.println(e.getMessage());
      faults.add(String.valueOf(e.getMessage()));
    }
  }

  /** On Debian both peers load the library that the system has chosen. */
  private static String blas(Processes processes) {
    String script =
        "ldd \"$(command -v nwchem)\" | awk '/lib(open)?blas/ { print $3; exit }' | xargs readlink -f";
    try {
      return processes.run(List.of("sh", "-c", script), Map.of()).output().strip();
    } catch (IllegalStateException noLddOrNwchem) {
      return "unknown";
    }
  }

  private static String processor() throws IOException {
    Path description = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(description) ? Files.readAllLines(description) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
