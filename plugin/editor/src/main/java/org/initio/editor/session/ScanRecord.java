package org.initio.editor.session;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.scan.Scan;
import org.initio.plugin.scan.ScanResult;

/**
 * A scan, as far as it has got.
 *
 * @param points those that have a result
 */
public record ScanRecord(
    Scan scan, Drawing start, JobSettings settings, List<ScanResult.Point> points) {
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

  Outcome frame(int place) {
    JobResult job = points.get(place).job().orElseThrow();
    return Outcome.of(start, settings, job).on(Structures.moved(start, job.result().molecule()));
  }

  /** The place of the point that the outcome is. */
  public OptionalInt placeOf(Outcome outcome) {
    return IntStream.range(0, points.size())
        .filter(i -> points.get(i).result().equals(outcome.result()))
        .findFirst();
  }

  String axis() {
    return Wording.atoms(start, scan.atoms())
        + " "
        + scan.kind()
        + " / "
        + Measures.unit(scan.atoms()).strip();
  }
}
