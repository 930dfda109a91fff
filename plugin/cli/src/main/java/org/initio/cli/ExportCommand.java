package org.initio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.Task;
import org.initio.plugin.export.Export;
import org.initio.plugin.export.ExportFormat;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.saved.SavedResults;
import org.initio.plugin.structure.Structure;

/** Writes a saved result in another format, or a structure as another program's input. */
record ExportCommand(Supplier<Engine> engine, Terminal terminal) implements Command {
  @Override
  public Syntax syntax() {
    return Syntax.command(
            "export",
            "Convert a saved result, or write another program's input.",
            "export water.json --output water.molden",
            "export water.json --orbital homo-1 --output lone-pair.cube",
            "export water.json --format methods",
            "export large.sdf --method mp2 --task optimise --output large.nw")
        .operands("INPUT", "A saved .json result, or a structure file.")
        .option("--smiles", "TEXT", "A molecule to build, in place of a file.")
        .option("--name", "TEXT", TypedMolecules.NAME_HELP)
        .option("--output", "FILE", "Default: standard output.")
        .option("--format", "NAME", "Default: by the file's ending.%n" + formats())
        .option("--number", "N", "Only this molecule of several, from 1.")
        .option("--orbital", "WHICH", "For a cube: such as 12, homo-1 or beta:lumo.")
        .option("--spacing", "ANGSTROM", "Of a cube's points. Default: 0.13.")
        .option(
            "--task",
            "TASK",
            "For another program: energy (default), gradient, optimise, frequencies or optimise+frequencies.")
        .with(SettingOptions::addTo)
        .with(ResourceOptions::addTo);
  }

  private static String formats() {
    return Stream.of(ExportFormat.values())
        .map(it -> String.format("  %-12s.%s", it.name().toLowerCase(Locale.ROOT), it.ending()))
        .collect(Collectors.joining("%n"));
  }

  @Override
  public ExitStatus run(Arguments arguments) {
    List<String> inputs = arguments.operands();
    List<Supplier<Structure>> typed = TypedMolecules.read(arguments);
    if (inputs.size() + typed.size() != 1) {
      throw new BadInputException(
          "Name one saved result or structure. See \"initio export --help\".");
    }
    Optional<Path> file = arguments.value("--output").map(TextFiles::path);
    Export export = export(arguments, file);
    file.ifPresent(path -> Output.requireFree(path, inputs));
    Context context = ResourceOptions.read(arguments, terminal);
    String text;
    if (!typed.isEmpty()) {
      text = input(List.of(typed.get(0).get()), export, arguments, context);
    } else {
      Path input = TextFiles.path(inputs.get(0));
      text =
          FileName.of(input).extension().startsWith("json")
              ? converted(SavedResults.read(input), export, arguments, context)
              : input(StructureFiles.read(input), export, arguments, context);
    }
    file.ifPresentOrElse(path -> TextFiles.write(path, text), () -> terminal.print(text));
    return ExitStatus.DONE;
  }

  private static Export export(Arguments arguments, Optional<Path> file) {
    if (!arguments.has("--format") && file.isEmpty()) {
      throw new BadInputException("Say what to write, with --output FILE or --format NAME.");
    }
    ExportFormat format =
        arguments.has("--format")
            ? ExportFormat.named(arguments.value("--format", ""))
            : ExportFormat.of(file.orElseThrow());
    return new Export(format, arguments.value("--orbital"), spacing(arguments), task(arguments));
  }

  private static String converted(
      List<JobResult> all, Export export, Arguments arguments, Context context) {
    List<String> settings = SettingOptions.given(arguments);
    if (!settings.isEmpty()) {
      throw new BadInputException(
          settings.get(0)
              + " cannot change a saved result. Export its geometry as .xyz, and export that"
              + " with the new settings.");
    }
    StringBuilder parts = new StringBuilder();
    chosen(all, export, arguments).forEach(job -> parts.append(export.part(job, context)));
    return export.document(parts.toString());
  }

  private String input(List<Structure> all, Export export, Arguments arguments, Context context) {
    Structure structure = chosen(all, export, arguments).get(0);
    PreparedJob job =
        Jobs.prepare(export.task(), structure, SettingOptions.read(arguments, terminal), context);
    terminal.warnOf(job.name(), job.notices());
    return export.input(job.request(), engine.get());
  }

  private static <T> List<T> chosen(List<T> all, Export export, Arguments arguments) {
    Optional<String> text = arguments.value("--number");
    if (text.isEmpty() && (all.size() == 1 || export.format().holdsSeveral())) {
      return all;
    }
    int number = text.filter(it -> it.matches("\\d{1,9}")).map(Integer::parseInt).orElse(0);
    if (number < 1 || number > all.size()) {
      throw new BadInputException(
          "The input holds " + all.size() + " molecule(s). Choose one with --number, from 1.");
    }
    return List.of(all.get(number - 1));
  }

  private static OptionalDouble spacing(Arguments arguments) {
    if (!arguments.has("--spacing")) {
      return OptionalDouble.empty();
    }
    String text = arguments.value("--spacing", "");
    double angstrom = text.matches("\\d?\\.?\\d{1,9}") ? Double.parseDouble(text) : 0;
    if (angstrom < 0.01 || angstrom > 1) {
      throw arguments.refusal("--spacing", "from 0.01 to 1 angstrom");
    }
    return OptionalDouble.of(angstrom / Units.ANGSTROM_PER_BOHR);
  }

  private static Task task(Arguments arguments) {
    String name = arguments.word("--task", "energy").replace("+", "_and_").replace("ize", "ise");
    for (Task task : Task.values()) {
      if (task.name().equalsIgnoreCase(name)) {
        return task;
      }
    }
    throw arguments.refusal(
        "--task", "energy, gradient, optimise, frequencies or optimise+frequencies");
  }
}
