package org.initio.plugin.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.initio.engine.result.Result;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;
import org.initio.plugin.write.JsonLine;
import org.initio.plugin.write.ResultFormat;

/** The ways to write the results of one scan, of one molecule or several. */
public enum ScanFormat {
  REPORT("txt"),
  TABLE("csv"),
  PLOT("svg"),
  FRAMES("xyz"),
  JSON("json");

  private final String extension;

  ScanFormat(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  public String text(List<ScanResult> results) {
    return switch (this) {
      case REPORT -> joined(results, ScanFormat::report);
      case TABLE -> heading(results.get(0).scan()) + joined(results, ScanFormat::rows);
      case PLOT -> plot(results).svg(640, 420);
      case FRAMES -> joined(results, ScanFormat::frames);
      case JSON -> joined(results, ScanFormat::json);
    };
  }

  private static String joined(List<ScanResult> results, Function<ScanResult, String> text) {
    return results.stream().map(text).collect(Collectors.joining());
  }

  private static String title(ScanResult result) {
    Result first = result.finished().get(0).result();
    return (result.scan().relaxed() ? "Relaxed" : "Rigid")
        + " scan, "
        + first.method()
        + "/"
        + first.basisName();
  }

  private static String axis(Scan scan) {
    return scan.title() + " (" + scan.unit() + ")";
  }

  private static String report(ScanResult result) {
    Grid grid = new Grid("rrrl", axis(result.scan()), "Energy (hartree)", "kcal/mol", "Group");
    for (ScanResult.Point point : result.points()) {
      String value = Columns.fixed(point.value(), result.scan().atoms().size() == 2 ? 4 : 2);
      if (point.job().isEmpty()) {
        grid.add(value, "no result", "", "");
      } else {
        grid.add(
            value,
            Columns.fixed(point.result().energy(), 8),
            Columns.fixed(result.height(point), 3),
            point.result().pointGroup());
      }
    }
    return result.name() + ": " + title(result) + "\n" + grid.text() + "\n";
  }

  private static String heading(Scan scan) {
    return "name," + scan.kind() + "_" + scan.unit() + ",energy_hartree,relative_kcal_mol\n";
  }

  private static String rows(ScanResult result) {
    // A spreadsheet would run a name that starts like a formula.
    String name = result.name().replaceFirst("^(?=[=+@\\s-])", "'").replace("\"", "\"\"");
    StringBuilder text = new StringBuilder();
    for (ScanResult.Point point : result.finished()) {
      text.append("\"" + name + "\"," + Columns.brief(point.value()) + ",")
          .append(Columns.fixed(point.result().energy(), 9) + ",")
          .append(Columns.fixed(result.height(point), 5) + "\n");
    }
    return text.toString();
  }

  private static Plot plot(List<ScanResult> results) {
    List<Plot.Series> curves = new ArrayList<>();
    for (ScanResult result : results) {
      List<Plot.Point> points = new ArrayList<>();
      for (ScanResult.Point point : result.finished()) {
        double height = result.height(point);
        String tip = Columns.brief(point.value()) + ": " + Columns.fixed(height, 3);
        points.add(new Plot.Point(point.value(), height, tip));
      }
      curves.add(new Plot.Series(result.name(), points));
    }
    return new Plot(
        results.stream().map(ScanFormat::title).distinct().collect(Collectors.joining("; ")),
        axis(results.get(0).scan()),
        "energy above the lowest point (kcal/mol)",
        Plot.Kind.CURVES,
        curves);
  }

  private static String frames(ScanResult result) {
    return result.finished().stream()
        .map(point -> ResultFormat.XYZ.text(point.job().orElseThrow()))
        .collect(Collectors.joining());
  }

  private static String json(ScanResult result) {
    Scan scan = result.scan();
    return JsonLine.of(
        "initio.scan/1",
        json -> {
          json.writeStringField("name", result.name());
          json.writeStringField("coordinate", scan.kind());
          json.writeFieldName("atoms");
          int[] atoms = scan.atoms().stream().mapToInt(atom -> atom + 1).toArray();
          json.writeArray(atoms, 0, atoms.length);
          json.writeStringField("unit", scan.unit());
          json.writeBooleanField("relaxed", scan.relaxed());
          json.writeArrayFieldStart("points");
          for (ScanResult.Point point : result.points()) {
            json.writeStartObject();
            json.writeNumberField("value", point.value());
            if (point.job().isPresent()) {
              json.writeNumberField("relative_kcal_mol", result.height(point));
              JsonLine.result(json, point.job().get());
            } else {
              json.writeStringField("failure", point.failure());
            }
            json.writeEndObject();
          }
          json.writeEndArray();
          JsonLine.strings(json, "warnings", result.warnings());
        });
  }
}
