package org.initio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Task;
import org.initio.plugin.job.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments name, and runs it. */
final class Program {
  private final Terminal terminal;
  private final List<Command> commands = new ArrayList<>();
  private ExitStatus status = ExitStatus.DONE;

  Program(Supplier<Engine> engine, Terminal terminal) {
    this.terminal = terminal;
    for (Task task : List.of(Task.ENERGY, Task.GRADIENT, Task.OPTIMISE, Task.FREQUENCIES)) {
      commands.add(new CalculateCommand(task, engine, terminal));
    }
    commands.add(new ScanCommand(engine, terminal));
    commands.add(new ReactionCommand(engine, terminal));
    commands.add(new ReproduceCommand(engine, terminal));
    commands.add(new ExportCommand(engine, terminal));
    commands.add(new AtomCommand(terminal));
    commands.add(new BasisCommand(terminal));
    commands.add(new BatchCommand(engine, terminal));
    commands.add(new CompletionCommand(terminal));
  }

  ExitStatus run(String... arguments) {
    ExitStatus failure = terminal.attempt("", () -> status = dispatch(parse(arguments)));
    return failure.graver(status);
  }

  CommandSpec syntax() {
    CommandSpec root =
        Syntax.command(
            "initio",
            "Ab initio quantum chemistry. With no command, starts Jmol with the plugin.",
            "optimise --smiles \"[GeH3]Br\" --frequencies",
            "energy water.xyz --basis \"6-31G*\" --json",
            "optimise --help");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.addSubcommand("open", openSyntax());
    for (Command command : commands) {
      CommandSpec syntax = command.syntax();
      root.addSubcommand(syntax.name(), syntax);
    }
    return root;
  }

  private ParseResult parse(String... arguments) {
    try {
      return new CommandLine(syntax()).setExpandAtFiles(false).parseArgs(arguments);
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      throw new BadInputException(
          e.getMessage()
              + (near.isEmpty() ? "." : ". Did you mean " + near.get(0) + "?")
              + " See \""
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help\".");
    }
  }

  /** The launcher hands this command to the editor; it is here for the help. */
  private static CommandSpec openSyntax() {
    return Syntax.command("open", "Open a structure in Jmol, with the plugin.", "open water.xyz")
        .addOption(Syntax.option("--jmol", "PATH", "Your own Jmol.jar, or its folder."))
        .addPositional(Syntax.operand("FILE", "Any structure that Initio or Jmol reads."))
        .addOption(Syntax.option("--script", "FILE.spt", "A Jmol script to run once it is up."));
  }

  private ExitStatus dispatch(ParseResult root) {
    for (ParseResult level = root; level != null; level = level.subcommand()) {
      if (level.isUsageHelpRequested()) {
        terminal.print(usage(level));
        return ExitStatus.DONE;
      }
    }
    if (root.isVersionHelpRequested()) {
      terminal.print("Initio " + Version.current() + "\n");
      return ExitStatus.DONE;
    }
    for (Command command : commands) {
      if (root.hasSubcommand() && command.name().equals(root.subcommand().commandSpec().name())) {
        return command.run(root.subcommand());
      }
    }
    throw new BadInputException(
        "Name a command, or start the editor with the launcher.\n" + usage(root));
  }

  private static String usage(ParseResult level) {
    return level
        .commandSpec()
        .commandLine()
        .getUsageMessage(CommandLine.Help.Ansi.OFF)
        .replace("\r", "");
  }
}
