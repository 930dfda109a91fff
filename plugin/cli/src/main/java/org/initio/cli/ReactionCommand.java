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
import org.initio.plugin.reaction.MoleculeLookup;
import org.initio.plugin.reaction.Reaction;
import org.initio.plugin.reaction.ReactionJob;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.reaction.ReactionText;

/** The energy of a reaction that is written out, or of a complete hydrogenation. */
record ReactionCommand(Supplier<Engine> engine, Terminal terminal) implements Command {
  @Override
  public Syntax syntax() {
    return Syntax.command(
            "reaction",
            "Optimise every species of a reaction, and give its energy.",
            "reaction \"GeH3Br + H2 -> GeH4 + HBr\"",
            "reaction \"C=C + H2 -> ethane.xyz\" --frequencies --temperature 500",
            "reaction \"ethene + water -> ethanol\"",
            "reaction --hydrogenation SeF4")
        .operands("EQUATION", "In quotes. Species are files, SMILES or names.")
        .repeatable("--hydrogenation", "INPUT", "Write the complete hydrogenation of this species.")
        .flag("--frequencies", "Add zero-point and thermal corrections. --temperature implies it.")
        .flag("--list", "Show the built-in names, and stop.")
        .with(SettingOptions::addTo)
        .with(ResourceOptions::addTo)
        .flag("--json", "Print one line of JSON for each reaction.")
        .flag("--quiet", "Show no progress. Warnings still appear.");
  }

  @Override
  public ExitStatus run(Arguments arguments) {
    if (arguments.has("--list")) {
      terminal.print(String.join("\n", Examples.names()) + "\n");
      return ExitStatus.DONE;
    }
    JobSettings settings = SettingOptions.read(arguments, terminal);
    Context context = ResourceOptions.read(arguments, terminal);
    List<Reaction> reactions = new ArrayList<>();
    for (String equation : arguments.operands()) {
      reactions.add(Reaction.parse(equation));
    }
    for (String input : arguments.values("--hydrogenation")) {
      reactions.add(Hydrogenation.of(MoleculeLookup.find(input), context));
    }
    if (reactions.isEmpty()) {
      throw new BadInputException(
          "There is no reaction. Give an equation in quotes, or --hydrogenation INPUT. See"
              + " \"initio reaction --help\".");
    }
    Jobs jobs = new Jobs(engine.get());
    boolean frequencies =
        Stream.of("--frequencies", "--temperature", "--pressure").anyMatch(arguments::has);
    Context watched = arguments.has("--quiet") ? context : context.withListener(this::announce);
    ExitStatus status = ExitStatus.DONE;
    for (Reaction reaction : reactions) {
      Runnable step =
          () -> show(ReactionJob.run(jobs, reaction, settings, frequencies, watched), arguments);
      status = status.worse(terminal.attempt(reaction.equation().toString(), step));
    }
    return status;
  }

  private void announce(Progress event) {
    if (event instanceof ReactionJob.NextMolecule next) {
      terminal.tell("optimising " + next.name() + ", " + next.number() + " of " + next.total());
    }
  }

  private void show(ReactionResult result, Arguments arguments) {
    terminal.print(
        arguments.has("--json") ? ReactionText.json(result) : ReactionText.report(result));
    result.notices().forEach(notice -> terminal.tell("warning: " + notice.text(terminal)));
  }
}
