package org.initio.benchmarks;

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
    description = "Times Initio beside NWChem, and prints Markdown tables. Use an idle machine.",
    footer = {
      "%nExamples:",
      "  plugin/benchmarks/run",
      "  plugin/benchmarks/run --parts whole,warm --jobs caffeine --skip-nwchem",
      "  plugin/benchmarks/run --jdk /path/to/jdk17 --jdk /path/to/jdk25"
    })
final class Options {
  enum Part {
    WHOLE,
    WARM,
    SCALAR,
    CLICK,
    THREADS,
    MEMORY,
    SCALING,
    BAKER
  }

  final Path root = Path.of(System.getProperty("initio.root", ".")).toAbsolutePath();

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "PART",
      description =
          "Any of whole, warm, scalar, click, threads, memory, scaling, baker. Default: all.")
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
      description = "A JDK to run on. Repeat it to set several against one run of NWChem.")
  List<Path> jdks = new ArrayList<>();

  @Option(names = "--molecules", paramLabel = "DIR", description = "Default: test-data/benchmarks.")
  Path molecules = root.resolve("test-data/benchmarks");

  @Option(
      names = "--baker",
      paramLabel = "DIR",
      description = "Baker's XYZ files, with an energies.tsv. Without it that part is left out.")
  @Nullable Path baker;

  @Option(names = "--skip-nwchem", description = "Give times only, with no ratios.")
  boolean skipNwchem;

  @Option(names = "--cores", paramLabel = "N", description = "For both programs. Default: 2.")
  int cores = 2;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "A warm time is the median of this many repeats. Default: 3.")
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

  List<Job> chosenJobs() {
    return Job.ALL.stream()
        .filter(job -> jobs.isEmpty() || jobs.stream().anyMatch(text -> isIn(text, job)))
        .toList();
  }

  List<Path> chosenJdks() {
    return jdks.isEmpty()
        ? List.of(Path.of(System.getProperty("java.home")))
        : jdks.stream().map(Path::toAbsolutePath).toList();
  }

  Path moleculeFolder() {
    return molecules.toAbsolutePath();
  }

  private static boolean isIn(String text, Job job) {
    return job.title().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
  }
}
