package org.initio.cli;

import org.initio.engine.Engine;

/** Runs one command and exits with its status. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // picocli would load these by reflection at every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    Terminal terminal = new Terminal(System.out, System.err);
    System.exit(new Program(Engine::create, terminal).run(arguments).code());
  }
}
