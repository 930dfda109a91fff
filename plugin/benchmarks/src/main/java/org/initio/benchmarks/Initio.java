package org.initio.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.initio.plugin.files.TextFiles;

/** Runs the built product on one JDK, the way a user does. */
record Initio(Processes processes, Path root, Path jdk) {
  /** The numbers of one line of JSON, by field name. */
  record Answer(Map<String, Double> numbers) {
    double get(String field) {
      return numbers.getOrDefault(field, Double.NaN);
    }

    Timing timing() {
      return new Timing(get("seconds"), get("energy_hartree"));
    }
  }

  record Run(List<Answer> answers, double seconds, double peakMegabytes) {
    Answer last() {
      return answers.get(answers.size() - 1);
    }

    /** The median of the repeats that follow the first job. */
    Timing warm() {
      List<Timing> repeats =
          answers.stream()
              .skip(1)
              .map(Answer::timing)
              .sorted(Comparator.comparingDouble(Timing::seconds))
              .toList();
      return repeats.get(repeats.size() / 2);
    }
  }

  /** Runs the launcher once, so that its first-start work is not timed, and names the JDK. */
  String prepareAndName() {
    processes.run(List.of(launcher(), "--version"), environment());
    String version = processes.run(List.of(java(), "--version"), Map.of()).output();
    return version.lines().findFirst().orElse("" + jdk);
  }

  Run run(List<String> arguments) {
    return run(List.of(launcher()), arguments, environment());
  }

  Run run(String jvmOption, List<String> arguments) {
    Map<String, String> environment = new HashMap<>(environment());
    environment.put("JDK_JAVA_OPTIONS", jvmOption);
    return run(List.of(launcher()), arguments, environment);
  }

  /** A JVM with the launcher's options, less the vector module. */
  Run runWithoutVectors(List<String> arguments) {
    List<String> command = javaCommand(false);
    command.add("org.initio.cli.Main");
    return run(command, arguments, environment());
  }

  /** The arguments for a job that follows others with the same settings in one process. */
  static List<String> arguments(List<Job> before, Job job, int threads) {
    List<String> arguments = new ArrayList<>(List.of(job.command(), "--threads", "" + threads));
    job.settings().forEach((name, value) -> arguments.addAll(List.of("--" + name, value)));
    if (job.megabytes() > 0) {
      arguments.addAll(List.of("--memory", job.megabytes() + "m"));
    }
    before.forEach(earlier -> arguments.add(earlier.file().toString()));
    arguments.add(job.file().toString());
    return arguments;
  }

  /** From the click in the real Jmol until the result is drawn. */
  double firstClickSeconds(Path structure) {
    Path harness = root.resolve("manifest/jmol-tests/target/initio-jmol-tests.jar");
    return lastNumber(List.of(java(), "-jar", harness.toString(), structure.toString()));
  }

  /** See {@link HeapProbe}. */
  double workingMegabytes(Path structure, String basis) {
    List<String> command = javaCommand(true);
    command.addAll(List.of(HeapProbe.class.getName(), structure.toString(), basis));
    return lastNumber(command);
  }

  private double lastNumber(List<String> command) {
    String output = processes.run(command, environment()).output().strip();
    return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
  }

  private List<String> javaCommand(boolean vectors) {
    Path lib = root.resolve("manifest/distribution/target/initio/lib");
    List<String> options =
        new ArrayList<>(TextFiles.read(lib.resolve("jvm.options")).lines().toList());
    if (Files.isDirectory(Path.of("/sys/kernel/mm"))) {
      TextFiles.read(lib.resolve("jvm-linux.options")).lines().forEach(options::add);
    }
    options.removeIf(line -> !vectors && line.contains("jdk.incubator.vector"));
    String classPath =
        root.resolve("plugin/benchmarks/target/classes") + File.pathSeparator + lib + "/cli/*";
    Path file = processes.write("jvm.options", String.join("\n", options));
    return new ArrayList<>(List.of(java(), "@" + file, "-cp", classPath));
  }

  private Run run(List<String> program, List<String> arguments, Map<String, String> environment) {
    List<String> command = new ArrayList<>(program);
    command.addAll(arguments);
    command.add("--json");
    Processes.Finished run = processes.run(command, environment);
    return new Run(
        run.output().lines().map(Initio::answer).toList(), run.seconds(), run.peakMegabytes());
  }

  private static Answer answer(String line) {
    Map<String, Double> numbers = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(line)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          json.skipChildren();
        } else if (token.isNumeric()) {
          // The total energy comes before the correlation energy of the same name.
          numbers.putIfAbsent(json.currentName(), json.getDoubleValue());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Answer(numbers);
  }

  private String launcher() {
    return root.resolve("initio").toString();
  }

  private String java() {
    return jdk.resolve("bin/java").toString();
  }

  private Map<String, String> environment() {
    return Map.of("JAVA_HOME", jdk.toString());
  }
}
