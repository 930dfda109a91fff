package org.initio.plugin.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.initio.engine.notice.Notice;
import org.initio.plugin.job.Story;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;
import org.initio.plugin.write.JsonObject;
import org.initio.plugin.write.ResultFormat;
import org.initio.plugin.write.ResultJson;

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
    Story.Level level = Story.Level.of(result.finished().get(0).result());
    return (result.scan().relaxed() ? "Relaxed" : "Rigid")
        + " scan, "
        + level.label()
        + (level.theory().isFitted() ? ", fitted integrals" : "");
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
    return JsonObject.ofSchema("initio.scan/1")
        .put("name", result.name())
        .put("coordinate", scan.kind())
        .put("atoms", ResultJson.atomNumbers(scan.atoms()))
        .put("unit", scan.unit())
        .put("relaxed", scan.relaxed())
        .put("points", result.points().stream().map(point -> json(result, point)))
        .putNotices(result.notices())
        .line();
  }

  private static JsonObject json(ScanResult result, ScanResult.Point point) {
    return new JsonObject()
        .put("value", point.value())
        .put("relative_kcal_mol", point.job().map(job -> result.height(point)))
        .put("result", point.job().map(ResultJson::of))
        .put("failure", point.refusal().map(Notice::text));
  }
}
