package org.initio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.request.Task;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.structure.Structure;

/** The commands energy, gradient, optimise and frequencies. One failure does not stop the rest. */
record CalculateCommand(Task task, Supplier<Engine> engine, Terminal terminal) implements Command {
  /** What is the same for every molecule of one command. */
  private record Run(
      Engine engine, JobSettings settings, Context context, Output output, Arguments arguments) {}

  private String name() {
    return task.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Syntax syntax() {
    Syntax command =
        described()
            .operands("INPUT", StructureFiles.FORMATS + " files, run in turn.")
            .with(TypedMolecules::addOptionsTo);
    if (task == Task.OPTIMISE) {
      command.flag("--frequencies", "Add the frequencies at the minimum.");
    }
    return command
        .with(SettingOptions::addTo)
        .with(ResourceOptions::addTo)
        .with(Output::addOptionsTo)
        .flag("--quiet", "Show no progress. Warnings still appear.");
  }

  private Syntax described() {
    return switch (task) {
      case ENERGY ->
          Syntax.command(
              name(),
              "Energy, dipole, charges and orbitals at the given geometry.",
              "energy water.xyz",
              "energy water.xyz --charge 1 --multiplicity 2 --basis \"6-31G*\"",
              "energy library.sdf --json");
      case GRADIENT ->
          Syntax.command(
              name(),
              "The energy and its gradient at the given geometry.",
              "gradient caffeine.mol --json",
              "gradient CH3I.xyz --basis \"6-31G*\" --basis \"I=3-21G(*)\"");
      case OPTIMISE, OPTIMISE_AND_FREQUENCIES ->
          Syntax.command(
                  name(),
                  "Relax the geometry to a minimum.",
                  "optimise drawing.mol --output relaxed.xyz",
                  "optimise --name cisplatin --level standard",
                  "optimise --smiles \"F[Se](F)(F)F\" --frequencies")
              .alias("optimize");
      case FREQUENCIES ->
          Syntax.command(
              name(),
              "Harmonic frequencies at the given geometry.",
              "frequencies relaxed.xyz",
              "frequencies relaxed.xyz --output modes.json");
    };
  }

  @Override
  public ExitStatus run(Arguments arguments) {
    List<String> files = arguments.operands();
    List<Supplier<Structure>> typed = TypedMolecules.read(arguments);
    if (files.isEmpty() && typed.isEmpty()) {
      throw new BadInputException(
          "There is no molecule. Name a structure file, or use --smiles TEXT or --name TEXT. See \"initio "
              + name()
              + " --help\".");
    }
    JobSettings settings = SettingOptions.read(arguments, terminal);
    Context context = ResourceOptions.read(arguments, terminal);
    Output output = new Output(arguments, files, terminal);
    output.requireRoomFor(files.size() + typed.size());
    Run run = new Run(engine.get(), settings, context, output, arguments);
    ExitStatus status = ExitStatus.DONE;
    for (String file : files) {
      status = status.worse(calculateAll(() -> StructureFiles.read(TextFiles.path(file)), run));
    }
    for (Supplier<Structure> molecule : typed) {
      status = status.worse(calculateAll(() -> List.of(molecule.get()), run));
    }
    output.save();
    return status;
  }

  private ExitStatus calculateAll(Supplier<List<Structure>> input, Run run) {
    List<Structure> structures = new ArrayList<>();
    Runnable read =
        () -> {
          List<Structure> found = input.get();
          run.output.requireRoomFor(found.size());
          structures.addAll(found);
        };
    ExitStatus status = terminal.attempt("", read);
    int inputs = run.arguments.operands().size() + TypedMolecules.read(run.arguments).size();
    boolean alone = inputs == 1 && structures.size() == 1;
    for (Structure structure : structures) {
      if (!terminal.hasLostOutput()) {
        Runnable step = () -> calculate(structure, run, alone);
        status = status.worse(terminal.attempt(structure.name(), step));
      }
    }
    return status;
  }

  private void calculate(Structure structure, Run run, boolean alone) {
    Task whole = run.arguments.has("--frequencies") ? Task.OPTIMISE_AND_FREQUENCIES : task;
    PreparedJob job = Jobs.prepare(whole, structure, run.settings, run.context);
    terminal.warnOf(job.name(), job.notices());
    run.output.requireFits(job.request(), engine);
    LastGeometry last = new LastGeometry(job.request().molecule());
    Context context =
        run.context.withListener(
            run.arguments.has("--quiet")
                ? last
                : last.andThen(new ProgressLog(job.name(), terminal)));
    if (alone && isBrief(job, run.engine, context)) {
      context = context.withKernelPath(KernelPath.SCALAR);
    }
    JobResult result;
    try {
      result = new Jobs(run.engine).run(job, context);
    } catch (NotConvergedException failure) {
      throw last.keep(failure, job.name(), run.output.folder());
    }
    terminal.warnOf(job.name(), result.result().notices());
    run.output.add(result, run.context);
  }

  private static boolean isBrief(PreparedJob job, Engine engine, Context context) {
    return context.kernelPath() == KernelPath.AUTOMATIC
        && BriefJob.takes(engine.estimate(job.request(), context).seconds() * context.threads());
  }
}
