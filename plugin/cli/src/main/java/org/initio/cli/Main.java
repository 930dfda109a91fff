package org.initio.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.initio.engine.Engine;

/** Runs one command and exits with its status. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // picocli would load these by reflection at every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    Supplier<Engine> engine = engineInBackground();
    Terminal terminal = new Terminal(System.out, System.err);
    System.exit(new Program(engine, terminal).run(arguments).code());
  }

  /** Loading the kernels takes as long as parsing the arguments, so another core does it. */
  private static Supplier<Engine> engineInBackground() {
    CompletableFuture<Engine> engine =
        CompletableFuture.supplyAsync(Engine::create, work -> new Thread(work).start());
    return engine::join;
  }
}
