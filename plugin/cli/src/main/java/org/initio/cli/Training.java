package org.initio.cli;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.initio.engine.Engine;

/**
 * The small jobs from which the launcher records which classes a command loads. They run in the
 * product's lib folder.
 */
public final class Training {
  private static final List<String> COMMANDS =
      List.of(
          "optimise training.xyz --frequencies --json",
          "gradient training.xyz --method pbe0-d3bj --basis STO-3G --grid coarse --integrals fitted",
          "energy --smiles C --basis STO-3G --stability follow");

  private Training() {}

  public static void main(String[] arguments) throws IllegalAccessException {
    // Main would end the process after one command, but its class belongs in the archive too.
    MethodHandles.lookup().ensureInitialized(Main.class);
    Engine engine = Engine.create();
    Terminal terminal = new Terminal(System.out, System.err);
    for (String command : COMMANDS) {
      new Program(() -> engine, terminal).run(command.split(" ", -1));
    }
  }
}
