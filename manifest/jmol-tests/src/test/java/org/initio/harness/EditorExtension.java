package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Lends each test an editor on a display of its own. Starting one takes seconds, so another is
 * started only when all are in use.
 */
final class EditorExtension implements BeforeEachCallback, AfterEachCallback {
  static final Path ROOT = Path.of(System.getProperty("initio.root"));

  private record Shared(Display display, RunningEditor editor, Path scratch)
      implements AutoCloseable {
    @Override
    public void close() throws IOException {
      try (display) {
        editor.close();
      }
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static final Queue<Shared> IDLE = new ConcurrentLinkedQueue<>();

  private Shared borrowed;

  @Override
  public void beforeEach(ExtensionContext context) {
    borrowed = IDLE.poll();
    if (borrowed == null) {
      borrowed = start();
      // The root store closes what it holds, after the last test.
      context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(borrowed, borrowed);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (borrowed != null) {
      IDLE.add(borrowed);
    }
  }

  RunningEditor editor() {
    return borrowed.editor();
  }

  /** The editor's home folder. */
  Path home() {
    return borrowed.scratch();
  }

  /** Skips the calling tests if there is no display, except in CI, where that is a failure. */
  static Display display() throws IOException {
    Optional<Display> display = Display.find();
    if (display.isEmpty()) {
      assertThat(System.getenv("CI")).as(Display.ADVICE).isNullOrEmpty();
      System.err.println("The tests in Jmol are skipped. " + Display.ADVICE);
    }
    assumeTrue(display.isPresent(), Display.ADVICE);
    return display.get();
  }

  private static Shared start() {
    try {
      Display display = display();
      Path scratch = Files.createTempDirectory("initio editor");
      // With a script, the editor prints to the log that the tests search for stack traces.
      Path script = Files.writeString(scratch.resolve("start.spt"), "print \"started\"");
      List<String> arguments = List.of("--script", script.toString());
      try {
        RunningEditor editor = new RunningEditor(ROOT, display, scratch, arguments);
        Wait.until("the start", () -> editor.output().contains("\nstarted"));
        assertThat(editor.desk().evaluate("_version"))
            .as("the Jmol under test")
            .isEqualTo(JmolVersion.underTest().asInScripts());
        return new Shared(display, editor, scratch);
      } catch (IOException | RuntimeException e) {
        display.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
