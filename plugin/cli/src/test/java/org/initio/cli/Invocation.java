package org.initio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;
import org.initio.engine.Engine;

/** One run of the program in this JVM. */
record Invocation(int status, String out, String err) {
  static Invocation of(Engine engine, Stream<?> arguments) {
    ByteArrayOutputStream[] streams = {new ByteArrayOutputStream(), new ByteArrayOutputStream()};
    Program program =
        new Program(
            () -> engine,
            new Terminal(
                new PrintStream(streams[0], true, UTF_8),
                new PrintStream(streams[1], true, UTF_8)));
    ExitStatus status = program.run(arguments.map(String::valueOf).toArray(String[]::new));
    return new Invocation(status.code(), streams[0].toString(UTF_8), streams[1].toString(UTF_8));
  }
}
