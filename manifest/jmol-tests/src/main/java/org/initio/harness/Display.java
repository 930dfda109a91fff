package org.initio.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An X display for the editor. */
public final class Display implements AutoCloseable {
  public static final String ADVICE =
      "There is no display, and Xvfb is not installed. On Debian or Ubuntu: apt install xvfb";

  private final String name;
  private final @Nullable Process server;

  private Display(String name, @Nullable Process server) {
    this.name = name;
    this.server = server;
  }

  /** Prefers a new Xvfb to the user's desktop, where their mouse would fight the test's. */
  public static Optional<Display> find() throws IOException {
    return find(1280, 720);
  }

  static Optional<Display> find(int width, int height) throws IOException {
    String screen = width + "x" + height + "x24";
    Process server;
    try {
      server =
          new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", screen, "-nolisten", "tcp")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException notInstalled) {
      return Optional.ofNullable(System.getenv("DISPLAY"))
          .filter(name -> !name.isBlank())
          .map(name -> new Display(name, null));
    }
    String number = server.inputReader(StandardCharsets.US_ASCII).readLine();
    if (number == null) {
      throw new IOException("Xvfb is installed but did not start. Run it by hand to see why.");
    }
    return Optional.of(new Display(":" + number, server));
  }

  String name() {
    return name;
  }

  @Override
  public void close() {
    if (server != null) {
      server.destroy();
    }
  }
}
