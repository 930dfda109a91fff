package org.initio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.request.Task;
import org.initio.plugin.batch.Batch;
import org.initio.plugin.batch.BatchJob;
import org.initio.plugin.batch.Ledger;
import org.initio.plugin.batch.Shard;
import org.initio.plugin.batch.Status;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command batch: a whole library, here or as shards, and the merge of their results. */
final class BatchCommand implements Command {
  private final Supplier<Engine> engine;
  private final Terminal terminal;

  BatchCommand(Supplier<Engine> engine, Terminal terminal) {
    this.engine = engine;
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "batch";
  }

  @Override
  public CommandSpec syntax() {
    CommandSpec command =
        Syntax.command(
                name(),
                "Run a library of molecules. After a stop, the same command resumes it.",
                "batch library.sdf --output results",
                "batch list.smi --task optimise --frequencies",
                "batch library.sdf --output results --shard 2/8",
                "batch library.sdf --output results --slurm 8 --sbatch=--time=2:00:00",
                "batch --merge --output results")
            .addPositional(
                Syntax.operand("INPUT", "An SDF, a SMILES list or a folder of structure files.")
                    .toBuilder()
                    .arity("0..1")
                    .required(false)
                    .build())
            .addOption(
                Syntax.option(
                    "--task", "NAME", "energy (the default), gradient, optimise or frequencies."))
            .addOption(Syntax.flag("--frequencies", "With optimise: add the frequencies."))
            .addOption(
                Syntax.option(
                    "--output", "NAME", "Write NAME.jsonl and NAME.csv. Default: INPUT-results."))
            .addOption(Syntax.flag("--json", "Also print the JSON lines, at the end."))
            .addOption(Syntax.flag("--retry", "Try again the molecules that failed."))
            .addOption(Syntax.option("--shard", "I/N", "Run the I-th of N parts, from 1."))
            .addOption(
                Syntax.option("--slurm", "N", "Submit N shards as a job array, and a merge."))
            .addOption(Syntax.repeatable("--sbatch", "OPTION", "Passed to sbatch. Repeatable."))
            .addOption(Syntax.flag("--merge", "Only join the shards, and report what is missing."));
    SettingOptions.addTo(command);
    ResourceOptions.addTo(command);
    return command.addOption(Syntax.flag("--quiet", "Show no progress. Failures still appear."));
  }

  @Override
  public ExitStatus run(ParseResult arguments) {
    requireOneMode(arguments);
    Batch batch = Batch.named(output(arguments));
    if (arguments.hasMatchedOption("--merge")) {
      return merge(batch, arguments);
    }
    BatchJob job =
        new BatchJob(
            input(arguments),
            task(arguments),
            SettingOptions.read(arguments),
            arguments.hasMatchedOption("--retry"));
    Shard shard = Shard.parse(arguments.matchedOptionValue("--shard", Shard.WHOLE.toString()));
    Context context = ResourceOptions.read(arguments, terminal);
    for (Path file : List.of(batch.jsonLines(), batch.csv())) {
      Output.requireFree(file, List.of(job.input().toString()));
    }
    Slurm slurm =
        arguments.hasMatchedOption("--slurm") ? new Slurm(arguments, batch, terminal) : null;
    batch.begin(job.input(), BatchIdentity.of(job, arguments));
    if (slurm != null) {
      return slurm.submit(job.retryFailures()) ? ExitStatus.DONE : merge(batch, arguments);
    }
    calculate(job, batch, shard, context, arguments.hasMatchedOption("--quiet"));
    if (!arguments.hasMatchedOption("--shard")) {
      return merge(batch, arguments);
    }
    terminal.tell("Shard " + shard + " is finished. Join the shards with --merge.");
    return BatchReport.status(batch.ledger(), shard);
  }

  private void calculate(BatchJob job, Batch batch, Shard shard, Context context, boolean quiet) {
    try (ProgressBar bar = new ProgressBar(name(), !quiet, terminal)) {
      job.run(
          engine.get(),
          batch,
          shard,
          context.withListener(quiet || bar.isShown() ? bar : new ProgressLog(name(), terminal)),
          row -> {
            if (row.status() != Status.DONE) {
              bar.close();
              terminal.tell(row.index() + " " + row.text("/name") + ": " + row.text("/error"));
            }
          });
    }
  }

  private ExitStatus merge(Batch batch, ParseResult arguments) {
    Ledger ledger = batch.merge();
    if (arguments.hasMatchedOption("--json")) {
      batch.forEachRow(ledger, row -> terminal.print(row.line()));
    }
    terminal.tell(BatchReport.of(batch, ledger));
    return BatchReport.status(ledger, Shard.WHOLE);
  }

  private static void requireOneMode(ParseResult arguments) {
    if (List.of("--shard", "--slurm", "--merge").stream()
            .filter(arguments::hasMatchedOption)
            .count()
        > 1) {
      throw new BadInputException("Give only one of --shard, --slurm and --merge.");
    }
    if (arguments.hasMatchedOption("--sbatch") && !arguments.hasMatchedOption("--slurm")) {
      throw new BadInputException("--sbatch goes with --slurm N. Add that, or leave it out.");
    }
    if (arguments.hasMatchedOption("--json")
        && (arguments.hasMatchedOption("--shard") || arguments.hasMatchedOption("--slurm"))) {
      throw new BadInputException("--json prints a whole batch. Give it to the --merge instead.");
    }
  }

  private static Path input(ParseResult arguments) {
    if (!arguments.hasMatchedPositional(0)) {
      throw new BadInputException(
          "Name an SDF, a SMILES list or a folder. See \"initio batch --help\".");
    }
    return TextFiles.path(arguments.matchedPositionalValue(0, ""));
  }

  private static Path output(ParseResult arguments) {
    String name =
        arguments.hasMatchedOption("--output")
            ? arguments.matchedOptionValue("--output", "")
            : FileName.of(input(arguments).toAbsolutePath().normalize()).stem() + "-results";
    if (name.isBlank()) {
      throw new BadInputException("--output needs a name, such as results.");
    }
    return TextFiles.path(name);
  }

  private static Task task(ParseResult arguments) {
    boolean frequencies = arguments.hasMatchedOption("--frequencies");
    String name = arguments.matchedOptionValue("--task", "energy");
    Task task =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "energy" -> Task.ENERGY;
          case "gradient" -> Task.GRADIENT;
          case "optimise", "optimize" -> Task.OPTIMISE;
          case "frequencies" -> Task.FREQUENCIES;
          default ->
              throw new BadInputException(
                  "--task is energy, gradient, optimise or frequencies, not \"" + name + "\".");
        };
    if (frequencies && task != Task.OPTIMISE) {
      throw new BadInputException(
          "--frequencies goes with --task optimise. At the given geometries, use --task"
              + " frequencies.");
    }
    return frequencies ? Task.OPTIMISE_AND_FREQUENCIES : task;
  }
}
