package org.initio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.literature.Examples;
import org.initio.plugin.reaction.Hydrogenation;
import org.initio.plugin.reaction.Reaction;
import org.initio.plugin.reaction.ReactionJob;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.reaction.ReactionText;
import org.initio.plugin.reaction.Species;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The energy of a reaction that is written out, or of a complete hydrogenation. */
final class ReactionCommand implements Command {
  private final Supplier<Engine> engine;
  private final Terminal terminal;

  ReactionCommand(Supplier<Engine> engine, Terminal terminal) {
    this.engine = engine;
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "reaction";
  }

  @Override
  public CommandSpec syntax() {
    CommandSpec command =
        Syntax.command(
                name(),
                "Optimise every species of a reaction, and give its energy.",
                "reaction \"GeH3Br + H2 -> GeH4 + HBr\"",
                "reaction \"C=C + H2 -> ethane.xyz\" --frequencies --temperature 500",
                "reaction --hydrogenation SeF4")
            .addPositional(
                Syntax.operands(
                    "EQUATION", "In quotes. Species are files, built-in names or SMILES."))
            .addOption(
                Syntax.repeatable(
                    "--hydrogenation",
                    "INPUT",
                    "Write the complete hydrogenation of this species."))
            .addOption(
                Syntax.flag(
                    "--frequencies",
                    "Add zero-point and thermal corrections. --temperature implies it."))
            .addOption(Syntax.flag("--list", "Show the built-in names, and stop."));
    SettingOptions.addTo(command);
    ResourceOptions.addTo(command);
    return command
        .addOption(Syntax.flag("--json", "Print one line of JSON for each reaction."))
        .addOption(Syntax.flag("--quiet", "Show no progress. Warnings still appear."));
  }

  @Override
  public ExitStatus run(ParseResult arguments) {
    if (arguments.hasMatchedOption("--list")) {
      terminal.print(String.join("\n", Examples.names()) + "\n");
      return ExitStatus.DONE;
    }
    JobSettings settings = SettingOptions.read(arguments);
    Context context = ResourceOptions.read(arguments, terminal);
    List<Reaction> reactions = new ArrayList<>();
    for (String equation : arguments.matchedPositionalValue(0, List.<String>of())) {
      reactions.add(Reaction.parse(equation));
    }
    for (String input : arguments.matchedOptionValue("--hydrogenation", List.<String>of())) {
      reactions.add(Hydrogenation.of(Species.find(input), context));
    }
    if (reactions.isEmpty()) {
      throw new BadInputException(
          "There is no reaction. Give an equation in quotes, or --hydrogenation INPUT. See"
              + " \"initio reaction --help\".");
    }
    Jobs jobs = new Jobs(engine.get());
    boolean frequencies =
        Stream.of("--frequencies", "--temperature", "--pressure")
            .anyMatch(arguments::hasMatchedOption);
    Context watched =
        arguments.hasMatchedOption("--quiet") ? context : context.withListener(this::announce);
    ExitStatus status = ExitStatus.DONE;
    for (Reaction reaction : reactions) {
      Runnable step =
          () -> show(ReactionJob.run(jobs, reaction, settings, frequencies, watched), arguments);
      status = status.graver(terminal.attempt(reaction.equation().toString(), step));
    }
    return status;
  }

  private void announce(Progress event) {
    if (event instanceof ReactionJob.NextSpecies next) {
      terminal.tell("optimising " + next.name() + ", " + next.number() + " of " + next.total());
    }
  }

  private void show(ReactionResult result, ParseResult arguments) {
    terminal.print(
        arguments.hasMatchedOption("--json")
            ? ReactionText.json(result)
            : ReactionText.report(result));
    result.warnings().forEach(warning -> terminal.tell("warning: " + warning));
  }
}
