package org.initio.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs one at a time in a scratch folder, and measures them from outside. */
final class Processes implements AutoCloseable {
  private static final long LONGEST_SECONDS = 3600;
  private static final long POLL_MILLISECONDS = 40;
  private static final long GRACE_SECONDS = 3;
  private static final int TAIL_CHARACTERS = 1500;

  /**
   * A process that exited with status 0.
   *
   * @param peakMegabytes its largest resident size, or NaN on a system other than Linux
   */
  record Finished(String output, double seconds, double peakMegabytes) {}

  private final Path scratch;

  Processes() throws IOException {
    scratch = Files.createTempDirectory("initio-benchmarks");
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(scratch.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Throws {@link IllegalStateException}, with the end of what it printed, if the program fails.
   */
  Finished run(List<String> command, Map<String, String> environment) {
    return run(command, environment, LONGEST_SECONDS)
        .orElseThrow(() -> new IllegalStateException(String.join(" ", command) + " did not end"));
  }

  /** The same, but empty if the program was stopped at the limit. */
  Optional<Finished> run(
      List<String> command, Map<String, String> environment, double limitSeconds) {
    try {
      Path folder = Files.createTempDirectory(scratch, "run");
      try {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Either would keep a peer's OpenBLAS from the best kernels for this processor.
        builder.environment().remove("OPENBLAS_CORETYPE");
        builder.environment().remove("OPENBLAS_L2_SIZE");
        builder.environment().putAll(environment);
        return watch(builder, limitSeconds);
      } finally {
        delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted", e);
    }
  }

  private Optional<Finished> watch(ProcessBuilder builder, double limitSeconds)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("stdout");
    Path errors = scratch.resolve("stderr");
    builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    double peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakResidentMegabytes(process));
      if ((System.nanoTime() - start) * 1e-9 > limitSeconds) {
        stop(process);
        return Optional.empty();
      }
    }
    double seconds = (System.nanoTime() - start) * 1e-9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException(
          String.join(" ", builder.command()) + " failed:\n" + tail(output) + tail(errors));
    }
    String text = Files.readString(output, StandardCharsets.ISO_8859_1);
    return seconds > limitSeconds
        ? Optional.empty()
        : Optional.of(new Finished(text, seconds, peak > 0 ? peak : Double.NaN));
  }

  /** Asks first, so that mpirun can free its shared memory. */
  private static void stop(Process process) throws InterruptedException {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroy();
    process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
  }

  private static double peakResidentMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .sum();
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }

  private static String tail(Path file) throws IOException {
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    return text.substring(Math.max(0, text.length() - TAIL_CHARACTERS));
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
