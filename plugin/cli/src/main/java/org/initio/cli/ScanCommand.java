package org.initio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.reaction.MoleculeLookup;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanFormat;
import org.initio.plugin.scan.ScanJob;
import org.initio.plugin.scan.ScanParser;
import org.initio.plugin.scan.ScanParser.Part;
import org.initio.plugin.scan.ScanResult;
import org.initio.plugin.structure.Structure;
import org.initio.plugin.write.Columns;

/** The energy along one coordinate. Several molecules share one table and one plot. */
record ScanCommand(Supplier<Engine> engine, Terminal terminal) implements Command {
  private static final int DEFAULT_POINTS = 11;

  @Override
  public Syntax syntax() {
    return Syntax.command(
            "scan",
            "The energy along a distance, an angle or a dihedral.",
            "scan H2O --coordinate 2,1,3 --from 90 --to 270 --step 15",
            "scan butane.mol --coordinate 1,2,3,4 --from 0 --to 180 --output twist",
            "scan HBr --coordinate 1,2 --from 1.2 --to 1.8 --rigid")
        .operands("INPUT", "Structure files or built-in names.")
        .with(TypedMolecules::addOptionsTo)
        .option("--coordinate", "ATOMS", "Two, three or four atoms counted from 1, as in 2,1,3.")
        .option("--from", "VALUE", "The first value, in angstrom or degrees.")
        .option("--to", "VALUE", "The last. An angle may pass 180.")
        .option("--step", "SIZE", "The spacing, in place of --points.")
        .option("--points", "N", "Default: " + DEFAULT_POINTS + ".")
        .flag("--rigid", "Move only this coordinate.")
        .flag("--relaxed", "Optimise all others at each point: the default.")
        .with(SettingOptions::addTo)
        .with(ResourceOptions::addTo)
        .flag("--json", "Print one line of JSON for each molecule.")
        .repeatable(
            "--output",
            "NAME",
            "Write NAME.csv, NAME.svg and NAME.xyz: table, plot and frames. With one of those"
                + " endings, .json or .txt, write that file alone. Repeatable.")
        .flag("--quiet", "Show no progress. Warnings still appear.");
  }

  @Override
  public ExitStatus run(Arguments arguments) {
    Scan scan = scan(arguments);
    List<String> inputs = arguments.operands();
    List<Structure> structures =
        new ArrayList<>(inputs.stream().map(MoleculeLookup::find).toList());
    TypedMolecules.read(arguments).forEach(molecule -> structures.add(molecule.get()));
    if (structures.isEmpty()) {
      throw new BadInputException(
          "There is no molecule. Name a file, or use --smiles TEXT or --name TEXT.");
    }
    JobSettings settings = SettingOptions.read(arguments, terminal);
    Context context = ResourceOptions.read(arguments, terminal);
    Map<Path, ScanFormat> files = files(arguments.values("--output"));
    files.keySet().forEach(file -> Output.requireFree(file, inputs));
    ScanFormat shown = arguments.has("--json") ? ScanFormat.JSON : ScanFormat.REPORT;
    Jobs jobs = new Jobs(engine.get());
    List<ScanResult> results = new ArrayList<>();
    ExitStatus status = ExitStatus.DONE;
    for (Structure structure : structures) {
      Consumer<ScanResult.Point> log =
          arguments.has("--quiet") ? point -> {} : point -> tell(structure, scan, point);
      Runnable step =
          () -> {
            ScanResult result = ScanJob.run(jobs, structure, scan, settings, context, log);
            results.add(result);
            terminal.print(shown.text(List.of(result)));
            terminal.warnOf(result.name(), result.notices());
            files.forEach((file, format) -> TextFiles.write(file, format.text(results)));
          };
      status = status.worse(terminal.attempt(structure.name(), step));
    }
    boolean gaps = results.stream().anyMatch(each -> each.finished().size() < each.points().size());
    return gaps ? status.worse(ExitStatus.NOT_CONVERGED) : status;
  }

  private void tell(Structure structure, Scan scan, ScanResult.Point point) {
    if (point.job().isPresent()) {
      String place = scan.kind() + " " + Columns.brief(point.value());
      String energy = Columns.fixed(point.result().energy(), 8);
      terminal.tell(structure.name() + ": " + place + "  energy " + energy);
    }
  }

  private static Scan scan(Arguments arguments) {
    arguments.refuseBoth("--step", "--points");
    arguments.refuseBoth("--rigid", "--relaxed");
    String points = arguments.value("--points", "" + DEFAULT_POINTS);
    Map<Part, String> texts = new EnumMap<>(Map.of(Part.POINTS, points));
    for (Part part : Part.values()) {
      arguments.value(flag(part)).ifPresent(text -> texts.put(part, text));
    }
    return new ScanParser(texts, part -> refusal(part, points)).parse(!arguments.has("--rigid"));
  }

  private static String flag(Part part) {
    return "--" + part.name().toLowerCase(Locale.ROOT);
  }

  private static String refusal(Part part, String points) {
    return switch (part) {
      case COORDINATE ->
          "Say what to scan: --coordinate 1,2 for a distance, 1,2,3 for an angle or 1,2,3,4 for a"
              + " dihedral.";
      case POINTS -> "--points needs a whole number, not \"" + points + "\".";
      case FROM, TO, STEP ->
          "The scan needs " + flag(part) + " with a number in angstrom or degrees, such as 1.5.";
    };
  }

  private static ScanFormat format(String name, String ending) {
    for (ScanFormat format : ScanFormat.values()) {
      if (format.extension().equals(ending)) {
        return format;
      }
    }
    throw new BadInputException(
        "A scan cannot be written as "
            + name
            + ". End the name in .csv, .svg, .xyz, .json or .txt, or in nothing.");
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
        files.put(file, format(name, ending));
      }
    }
    return files;
  }
}
