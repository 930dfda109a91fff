package org.initio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;
import org.initio.engine.Engine;

/** How a command ended, and what it printed. */
record Ran(int status, String out, String err) {
  private static final Engine ENGINE = Engine.create();

  /** The words of a command, and further arguments that may hold spaces. */
  static Ran command(String words, Object... more) {
    String[] arguments =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(more).map(String::valueOf))
            .toArray(String[]::new);
    var results = new ByteArrayOutputStream();
    var messages = new ByteArrayOutputStream();
    var terminal =
        new Terminal(new PrintStream(results, true, UTF_8), new PrintStream(messages, true, UTF_8));
    ExitStatus end = new Program(() -> ENGINE, terminal).run(arguments);
    return new Ran(end.code(), results.toString(UTF_8), messages.toString(UTF_8));
  }
}
