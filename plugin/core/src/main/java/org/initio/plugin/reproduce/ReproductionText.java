package org.initio.plugin.reproduce;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.initio.plugin.literature.Row;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.JsonLine;

/** A reproduction for the terminal, and as JSON. */
public final class ReproductionText {
  private ReproductionText() {}

  /** Every table, then the summary, and the misses once more. */
  public static String report(Reproduction reproduction) {
    StringBuilder text = new StringBuilder(reproduction.paper().title()).append('\n');
    reproduction
        .by(Row::table)
        .forEach((table, rows) -> text.append("\nTable " + table + Grids.rows(rows).text()));
    return text.append(Grids.meanErrors(reproduction).text())
        .append(Grids.deviations(reproduction).text())
        .append(Grids.rows(reproduction.misses()).text())
        .append("\n" + reproduction.paper().name() + ": " + reproduction.tally())
        .append(" (" + reproduction.calculations() + " calculations, ")
        .append(Columns.fixed(reproduction.seconds(), 1) + " s).\n\n")
        .toString();
  }

  public static String json(Reproduction reproduction) {
    return JsonLine.of(
        "initio.reproduction/1",
        json -> {
          json.writeStringField("paper", reproduction.paper().name());
          json.writeNumberField("misses", reproduction.misses().size());
          json.writeArrayFieldStart("rows");
          for (Comparison comparison : reproduction.rows()) {
            row(json, comparison);
          }
          json.writeEndArray();
          json.writeArrayFieldStart("mean_absolute_errors");
          for (QuotedError.Mean mean : reproduction.meanErrors()) {
            mean(json, mean);
          }
          json.writeEndArray();
          json.writeNumberField("calculations", reproduction.calculations());
          json.writeNumberField("seconds", Math.rint(reproduction.seconds() * 1000) / 1000);
        });
  }

  private static void row(JsonGenerator json, Comparison comparison) throws IOException {
    Row row = comparison.row();
    json.writeStartObject();
    json.writeStringField("table", row.table());
    json.writeStringField("species", row.species());
    json.writeStringField("level", row.level());
    json.writeStringField("quantity", row.quantity().name());
    json.writeStringField("label", row.label());
    json.writeStringField("unit", row.quantity().unit());
    if (comparison.ours().isPresent()) {
      json.writeNumberField("ours", comparison.ours().getAsDouble());
    }
    figure(json, "recomputed", row.recomputed());
    figure(json, "printed", row.printed());
    figure(json, "experiment", row.experiment());
    json.writeStringField("verdict", comparison.verdict().words());
    if (!comparison.failure().isEmpty()) {
      json.writeStringField("failure", comparison.failure());
    }
    if (!row.note().isEmpty()) {
      json.writeStringField("note", row.note());
    }
    json.writeEndObject();
  }

  private static void figure(JsonGenerator json, String name, Optional<BigDecimal> figure)
      throws IOException {
    if (figure.isPresent()) {
      json.writeNumberField(name, figure.get());
    }
  }

  private static void mean(JsonGenerator json, QuotedError.Mean mean) throws IOException {
    json.writeStartObject();
    json.writeStringField("subject", mean.error().subject());
    json.writeStringField("unit", mean.error().unit());
    json.writeNumberField("rows", mean.count());
    json.writeNumberField("ours", mean.ours());
    json.writeNumberField("from_printed", mean.printed());
    json.writeNumberField("quoted", new BigDecimal(mean.error().quoted()));
    json.writeEndObject();
  }
}
