package org.initio.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What to measure. picocli fills the fields. */
@Command(
    name = "plugin/benchmarks/run",
    sortOptions = false,
    description =
        "Times Initio beside NWChem and Psi4, and prints Markdown tables. Use an idle machine.",
    footer = {
      "%nExamples:",
      "  plugin/benchmarks/run",
      "  plugin/benchmarks/run --parts whole,warm --jobs caffeine --skip-peers",
      "  plugin/benchmarks/run --parts warm,laptop,forecast --jobs def2 --enough 10",
      "  plugin/benchmarks/run --jdk /path/to/jdk17 --jdk /path/to/jdk25"
    })
final class Options {
  enum Part {
    WHOLE,
    WARM,
    SCALAR,
    CLICK,
    THREADS,
    LAPTOP,
    MEMORY,
    OPTIMISATION,
    NARROW,
    SCALING,
    DFT_SCALING,
    FORECAST,
    BAKER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final String OWN_MOLECULES = "test-data/benchmarks";

  final Path root = Path.of(System.getProperty("initio.root", ".")).toAbsolutePath();

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  List<Part> parts = new ArrayList<>();

  @Option(
      names = "--jobs",
      split = ",",
      paramLabel = "TEXT",
      description = "Only the rows of the main table whose title contains one of these.")
  List<String> jobs = new ArrayList<>();

  @Option(
      names = "--jdk",
      paramLabel = "DIR",
      description = "A JDK to run on. Repeat it to set several against one run of the peers.")
  List<Path> jdks = new ArrayList<>();

  @Option(
      names = "--molecules",
      paramLabel = "DIR",
      description = "Files here replace those of test-data/benchmarks.")
  Path molecules = root.resolve(OWN_MOLECULES);

  @Option(
      names = "--baker",
      paramLabel = "DIR",
      description = "Baker's XYZ files, with an energies.tsv. Without it that part is left out.")
  @Nullable Path baker;

  @Option(
      names = {"--skip-peers", "--skip-nwchem"},
      description = "Give times only, with no ratios.")
  boolean skipPeers;

  @Option(names = "--first-peer", description = "Run only the peer that is likely to be faster.")
  boolean firstPeerOnly;

  @Option(
      names = "--enough",
      paramLabel = "RATIO",
      description =
          "Stop a peer once the job's targets are met and it has taken this many times our whole"
              + " process. The ratio is then a lower bound. Default: never.")
  double enough = Double.POSITIVE_INFINITY;

  @Option(names = "--cores", paramLabel = "N", description = "For every program. Default: 2.")
  int cores = 2;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description =
          "A warm time is the median of this many repeats; a long job has one. Default: 3.")
  int repeats = 3;

  @Option(
      names = "--chains",
      split = ",",
      defaultValue = "8,20,40,80",
      paramLabel = "CARBONS",
      description = "The alkanes of the scaling series. Default: 8,20,40,80.")
  List<Integer> chains = new ArrayList<>();

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  boolean wants(Part part) {
    return parts.isEmpty() || parts.contains(part);
  }

  List<Target> chosenTargets() {
    return Target.ALL.stream()
        .filter(it -> jobs.isEmpty() || jobs.stream().anyMatch(text -> isIn(text, job(it))))
        .toList();
  }

  Job job(Target target) {
    return target.job(this::file);
  }

  List<Path> chosenJdks() {
    return jdks.isEmpty()
        ? List.of(Path.of(System.getProperty("java.home")))
        : jdks.stream().map(Path::toAbsolutePath).toList();
  }

  Path file(String name) {
    Path file = molecules.toAbsolutePath().resolve(name);
    return Files.exists(file) ? file : root.resolve(OWN_MOLECULES).resolve(name);
  }

  private static boolean isIn(String text, Job job) {
    return job.title().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
  }
}
