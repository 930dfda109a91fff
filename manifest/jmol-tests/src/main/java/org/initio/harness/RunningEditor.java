package org.initio.harness;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The product in a process of its own, started by its launcher, with a scratch home folder. */
public final class RunningEditor implements AutoCloseable {
  private final Path log;
  private final Process process;
  private final SocketChannel channel;
  private final ObjectOutputStream out;
  private final ObjectInputStream in;
  private int scripts;

  /**
   * Runs {@code initio open} with the given arguments.
   *
   * @param root the clone, already built
   * @param scratch an empty folder
   */
  public RunningEditor(Path root, Display display, Path scratch, List<String> arguments)
      throws IOException {
    this(root, display, scratch, launcher(root), arguments);
  }

  /** The Jmol.jar that the property initio.jmol names, to be tested in place of the product's. */
  public static Optional<Path> chosenJmol() {
    return Optional.ofNullable(System.getProperty("initio.jmol")).map(Path::of);
  }

  /** The words of {@code initio open}, for the Jmol under test. */
  public static List<String> launcher(Path root) {
    Path script = root.resolve("manifest/distribution/target/initio/initio");
    List<String> words = new ArrayList<>(List.of("sh", script.toString(), "open"));
    chosenJmol().ifPresent(jar -> words.add("--jmol=" + jar));
    return words;
  }

  /** Starts Jmol in any other way. */
  public RunningEditor(
      Path root, Display display, Path scratch, List<String> program, List<String> arguments)
      throws IOException {
    log = scratch.resolve("editor.log");
    Path socket = scratch.resolve("desk");
    List<String> command = new ArrayList<>(program);
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    Path agent = root.resolve("manifest/jmol-tests/target/initio-jmol-tests.jar");
    builder.environment().put("DISPLAY", display.name());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put(
            "JDK_JAVA_OPTIONS",
            String.format(
                "\"-javaagent:%s=%s\" \"-Duser.home=%s\" -Duser.language=en",
                agent, socket, scratch));
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket)).configureBlocking(false);
      process = builder.start();
      channel = Wait.forValue("the editor's JVM", () -> accept(server));
    }
    out = new ObjectOutputStream(Channels.newOutputStream(channel));
    in = new ObjectInputStream(Channels.newInputStream(channel));
  }

  public Desk desk() {
    return remote(Desk.class);
  }

  public Layout layout() {
    return remote(Layout.class);
  }

  private <T> T remote(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                send(
                    new Call(
                        method.getName(), arguments == null ? List.of() : List.of(arguments)))));
  }

  /** Runs a script through Jmol's queue, as the console would, and waits for its end. */
  public void script(String script) {
    String mark = Integer.toString(++scripts);
    desk().queueScript(script + "\n;harness_mark = " + mark);
    try {
      Wait.until("the script " + script, () -> desk().evaluate("harness_mark").equals(mark));
    } catch (IllegalStateException e) {
      throw new IllegalStateException("A script did not end. The editor printed:\n" + output(), e);
    }
  }

  /** Opens the canvas's right-click menu, and returns its entries. */
  public List<String> rightClick() {
    desk().closeMenus();
    desk().rightClickCanvas();
    return Wait.forValue(
        "the right-click menu",
        () -> Optional.of(desk().popupItems()).filter(items -> !items.isEmpty()));
  }

  public long pid() {
    return process.pid();
  }

  /** All that the process has printed. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      process.destroy();
      process.onExit().join();
    }
  }

  private Optional<SocketChannel> accept(ServerSocketChannel server) {
    if (!process.isAlive()) {
      throw new IllegalStateException("The editor did not start:\n" + output());
    }
    try {
      return Optional.ofNullable(server.accept());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable Object send(Call call) {
    Object answer;
    try {
      out.writeObject(call);
      out.flush();
      answer = in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The editor has gone:\n" + output(), e);
    }
    if (answer instanceof Throwable problem) {
      throw new IllegalStateException(call + " failed. The editor printed:\n" + output(), problem);
    }
    return answer;
  }
}
