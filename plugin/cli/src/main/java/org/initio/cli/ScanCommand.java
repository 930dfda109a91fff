package org.initio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.reaction.Species;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanFormat;
import org.initio.plugin.scan.ScanJob;
import org.initio.plugin.scan.ScanResult;
import org.initio.plugin.structure.Structure;
import org.initio.plugin.write.Columns;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The energy along one coordinate. Several molecules share one table and one plot. */
final class ScanCommand implements Command {
  private static final int DEFAULT_POINTS = 11;

  private final Supplier<Engine> engine;
  private final Terminal terminal;

  ScanCommand(Supplier<Engine> engine, Terminal terminal) {
    this.engine = engine;
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "scan";
  }

  @Override
  public CommandSpec syntax() {
    CommandSpec command =
        Syntax.command(
                name(),
                "The energy along a distance, an angle or a dihedral.",
                "scan H2O --coordinate 2,1,3 --from 90 --to 270 --step 15",
                "scan butane.mol --coordinate 1,2,3,4 --from 0 --to 180 --output twist",
                "scan HBr --coordinate 1,2 --from 1.2 --to 1.8 --rigid")
            .addPositional(Syntax.operands("INPUT", "Structure files or built-in names."))
            .addOption(Syntax.repeatable("--smiles", "TEXT", "A molecule to build. Repeatable."))
            .addOption(
                Syntax.option(
                    "--coordinate",
                    "ATOMS",
                    "Two, three or four atoms counted from 1, as in 2,1,3."))
            .addOption(Syntax.option("--from", "VALUE", "The first value, in angstrom or degrees."))
            .addOption(Syntax.option("--to", "VALUE", "The last. An angle may pass 180."))
            .addOption(Syntax.option("--step", "SIZE", "The spacing, in place of --points."))
            .addOption(Syntax.option("--points", "N", "Default: " + DEFAULT_POINTS + "."))
            .addOption(Syntax.flag("--rigid", "Move only this coordinate."))
            .addOption(Syntax.flag("--relaxed", "Optimise all others at each point: the default."));
    SettingOptions.addTo(command);
    ResourceOptions.addTo(command);
    return command
        .addOption(Syntax.flag("--json", "Print one line of JSON for each molecule."))
        .addOption(
            Syntax.repeatable(
                "--output",
                "NAME",
                "Write NAME.csv, NAME.svg and NAME.xyz: table, plot and frames. With one of those"
                    + " endings, .json or .txt, write that file alone. Repeatable."))
        .addOption(Syntax.flag("--quiet", "Show no progress. Warnings still appear."));
  }

  @Override
  public ExitStatus run(ParseResult arguments) {
    Scan scan = scan(arguments);
    List<String> inputs = arguments.matchedPositionalValue(0, List.<String>of());
    List<Structure> structures = new ArrayList<>(inputs.stream().map(Species::find).toList());
    for (String text : arguments.matchedOptionValue("--smiles", List.<String>of())) {
      structures.add(SmilesReader.parse(text));
    }
    if (structures.isEmpty()) {
      throw new BadInputException("There is no molecule. Name a file, or use --smiles TEXT.");
    }
    JobSettings settings = SettingOptions.read(arguments);
    Context context = ResourceOptions.read(arguments, terminal);
    Map<Path, ScanFormat> files =
        files(arguments.matchedOptionValue("--output", List.<String>of()));
    files.keySet().forEach(file -> Output.requireFree(file, inputs));
    ScanFormat shown = arguments.hasMatchedOption("--json") ? ScanFormat.JSON : ScanFormat.REPORT;
    Jobs jobs = new Jobs(engine.get());
    List<ScanResult> results = new ArrayList<>();
    ExitStatus status = ExitStatus.DONE;
    for (Structure structure : structures) {
      Consumer<ScanResult.Point> log =
          arguments.hasMatchedOption("--quiet")
              ? point -> {}
              : point -> tell(structure, scan, point);
      Runnable step =
          () -> {
            ScanResult result = ScanJob.run(jobs, structure, scan, settings, context, log);
            results.add(result);
            terminal.print(shown.text(List.of(result)));
            result.warnings().forEach(text -> terminal.tell(result.name() + ": warning: " + text));
            files.forEach((file, format) -> TextFiles.write(file, format.text(results)));
          };
      status = status.graver(terminal.attempt(structure.name(), step));
    }
    boolean gaps = results.stream().anyMatch(each -> each.finished().size() < each.points().size());
    return gaps ? status.graver(ExitStatus.NOT_CONVERGED) : status;
  }

  private void tell(Structure structure, Scan scan, ScanResult.Point point) {
    if (point.job().isPresent()) {
      terminal.tell(
          structure.name()
              + ": "
              + scan.kind()
              + " "
              + Columns.brief(point.value())
              + "  energy "
              + Columns.fixed(point.result().energy(), 8));
    }
  }

  private static Scan scan(ParseResult arguments) {
    String atoms = arguments.matchedOptionValue("--coordinate", "").replaceAll(" *, *", ",");
    if (!atoms.matches("\\d{1,6}([,-]\\d{1,6}){0,9}")) {
      throw new BadInputException(
          "Say what to scan: --coordinate 1,2 for a distance, 1,2,3 for an angle or 1,2,3,4 for a"
              + " dihedral.");
    }
    for (List<String> pair :
        List.of(List.of("--step", "--points"), List.of("--rigid", "--relaxed"))) {
      if (pair.stream().allMatch(arguments::hasMatchedOption)) {
        throw new BadInputException("Give " + String.join(" or ", pair) + ", not both.");
      }
    }
    double from = number(arguments, "--from");
    double to = number(arguments, "--to");
    String points = arguments.matchedOptionValue("--points", "" + DEFAULT_POINTS);
    if (!points.matches("\\d{1,9}")) {
      throw new BadInputException("--points needs a whole number, not \"" + points + "\".");
    }
    return new Scan(
        Stream.of(atoms.split("[,-]", -1)).map(atom -> Integer.parseInt(atom) - 1).toList(),
        arguments.hasMatchedOption("--step")
            ? Scan.steps(from, to, number(arguments, "--step"))
            : Scan.points(from, to, Integer.parseInt(points)),
        !arguments.hasMatchedOption("--rigid"));
  }

  private static double number(ParseResult arguments, String option) {
    String text = arguments.matchedOptionValue(option, "");
    if (!text.matches("[+-]?(\\d{1,6}\\.?\\d*|\\.\\d+)")) {
      throw new BadInputException(
          "The scan needs " + option + " with a number in angstrom or degrees, such as 1.5.");
    }
    return Double.parseDouble(text);
  }

  private static Map<Path, ScanFormat> files(List<String> names) {
    Map<Path, ScanFormat> files = new LinkedHashMap<>();
    for (String name : names) {
      Path file = TextFiles.path(name);
      String ending = FileName.of(file).extension();
      if (ending.isEmpty()) {
        for (ScanFormat format : List.of(ScanFormat.TABLE, ScanFormat.PLOT, ScanFormat.FRAMES)) {
          files.put(TextFiles.path(name + "." + format.extension()), format);
        }
      } else {
        files.put(
            file,
            Stream.of(ScanFormat.values())
                .filter(format -> format.extension().equals(ending))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "A scan cannot be written as "
                                + name
                                + ". End the name in .csv, .svg, .xyz, .json or .txt, or in nothing.")));
      }
    }
    return files;
  }
}
