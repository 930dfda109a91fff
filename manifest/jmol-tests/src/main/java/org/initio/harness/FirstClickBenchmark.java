package org.initio.harness;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Prints the seconds from the first click on "Optimise geometry", in an editor that has been open
 * for ten seconds, until the result is on the canvas. After {@code mvn -Dquick -DskipTests
 * package}:
 *
 * <pre>java -jar manifest/jmol-tests/target/initio-jmol-tests.jar [STRUCTURE]</pre>
 *
 * <p>The default structure is a distorted bromogermane, and the level is the editor's default.
 */
public final class FirstClickBenchmark {
  private static final Duration IDLE = Duration.ofSeconds(10);

  private FirstClickBenchmark() {}

  public static void main(String[] args) throws IOException, URISyntaxException {
    Path jar =
        Path.of(
            FirstClickBenchmark.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path root = jar.resolveSibling("../../..").normalize();
    Path structure =
        args.length > 0 ? Path.of(args[0]) : root.resolve("test-data/editor/distorted-GeH3Br.xyz");
    Path scratch = Files.createTempDirectory("initio-first-click");
    try (Display display = Display.find().orElseThrow(() -> new IOException(Display.ADVICE));
        RunningEditor editor =
            new RunningEditor(root, display, scratch, List.of(structure.toString()))) {
      Desk desk = editor.desk();
      Wait.until("the window", () -> desk.texts().contains("Quantum"));
      Wait.pause(IDLE);
      editor.rightClick();
      double seconds = desk.secondsFromClickUntil("Optimise geometry", "initio_error");
      String error = desk.evaluate("initio_error");
      if (!error.isEmpty()) {
        throw new IllegalStateException(error);
      }
      System.err.println("Energy: " + desk.evaluate("initio_energy") + " hartree");
      System.out.println(String.format(Locale.ROOT, "%.3f", seconds));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
