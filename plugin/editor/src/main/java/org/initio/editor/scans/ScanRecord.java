package org.initio.editor.scans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Measurements;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Structures;
import org.initio.editor.model.Wording;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanResult;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/**
 * A scan, as far as it has got.
 *
 * @param points those that have a result
 */
public record ScanRecord(
    Scan scan, Drawing start, JobSettings settings, List<ScanResult.Point> points) {
  /** A scan from the notebook. */
  public static ScanRecord of(ScanResult result, JobSettings settings) {
    List<ScanResult.Point> points = result.finished();
    Drawing start = Outcome.saved(points.get(0).job().orElseThrow()).drawing();
    return new ScanRecord(result.scan(), start, settings, points);
  }

  ScanRecord with(ScanResult.Point point) {
    return point.job().isEmpty()
        ? this
        : new ScanRecord(
            scan, start, settings, Stream.concat(points.stream(), Stream.of(point)).toList());
  }

  /** In kcal/mol above the lowest point. */
  double height(ScanResult.Point point) {
    return new ScanResult("", scan, points, List.of()).height(point);
  }

  /** The frame of the point with the least energy. */
  public Outcome lowest() {
    List<Double> energies = points.stream().map(point -> point.result().energy()).toList();
    return frame(energies.indexOf(Collections.min(energies)));
  }

  Outcome frame(int place) {
    JobResult job = points.get(place).job().orElseThrow();
    return Outcome.of(start, settings, job).on(Structures.moved(start, job.result().molecule()));
  }

  /** The place of the point that the outcome is. */
  OptionalInt placeOf(Outcome outcome) {
    return IntStream.range(0, points.size())
        .filter(i -> points.get(i).result().equals(outcome.result()))
        .findFirst();
  }

  public Grid table() {
    Grid table = new Grid("rrr", axis(), "E, hartree", "kcal/mol");
    for (ScanResult.Point point : points) {
      String energy = Columns.fixed(point.result().energy(), 7);
      table.add(Columns.brief(point.value()), energy, Columns.fixed(height(point), 3));
    }
    return table;
  }

  public Plot plot() {
    List<Plot.Point> curve = new ArrayList<>();
    for (ScanResult.Point point : points) {
      String tip = Columns.brief(point.value()) + ": " + Columns.fixed(height(point), 2);
      curve.add(new Plot.Point(point.value(), height(point), tip + " kcal/mol"));
    }
    String title = scan.relaxed() ? "Relaxed scan" : "Rigid scan";
    List<Plot.Series> series = List.of(new Plot.Series("Energy", curve));
    return new Plot(title, axis(), "Energy / kcal/mol", Plot.Kind.CURVES, series);
  }

  /** Such as "H2-O1-H3 angle". */
  public String coordinate() {
    return Wording.atoms(start, scan.atoms()) + " " + scan.kind();
  }

  private String axis() {
    return coordinate() + " / " + Measurements.unit(scan.atoms()).strip();
  }
}
