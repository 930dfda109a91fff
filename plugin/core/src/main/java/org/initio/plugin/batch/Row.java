package org.initio.plugin.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.read.LibraryEntry;
import org.initio.plugin.write.JsonLine;
import org.initio.plugin.write.ResultFormat;

/**
 * One molecule's line of JSON: a result or a failure, with its place in the library.
 *
 * @param line ASCII, ended by a line feed
 * @param values each number or text by its JSON pointer, such as "/dipole_debye/0"
 */
public record Row(int index, Status status, String line, Map<String, String> values) {
  private static final JsonFactory JSON = new JsonFactory();

  static Row done(int index, LibraryEntry entry, JobResult job) {
    String line =
        JsonLine.of(
            "initio.result/1",
            json -> {
              place(json, index, Status.DONE);
              json.writeStringField("source", entry.source());
              copyFields(ResultFormat.JSON.text(job), json);
            });
    return parse(line).orElseThrow();
  }

  static Row failed(int index, LibraryEntry entry, Status status, String error) {
    String line =
        JsonLine.of(
            "initio.failure/1",
            json -> {
              place(json, index, status);
              json.writeStringField("source", entry.source());
              json.writeStringField("name", entry.name());
              json.writeStringField("error", error);
            });
    return parse(line).orElseThrow();
  }

  static Row missing(int index) {
    return parse(JsonLine.of("initio.failure/1", json -> place(json, index, Status.MISSING)))
        .orElseThrow();
  }

  /** Empty for a line that a kill or a power cut has damaged. */
  static Optional<Row> parse(String line) {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = JSON.createParser(line)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
      int index = Integer.parseInt(values.getOrDefault("/index", ""));
      return Status.ofKeyword(values.getOrDefault("/status", ""))
          .filter(status -> index > 0)
          .map(status -> new Row(index, status, line, values));
    } catch (IOException | NumberFormatException damaged) {
      return Optional.empty();
    }
  }

  /** Empty if the line has no such value. */
  public String text(String pointer) {
    return values.getOrDefault(pointer, "");
  }

  private static void place(JsonGenerator json, int index, Status status) throws IOException {
    json.writeNumberField("index", index);
    json.writeStringField("status", status.keyword());
  }

  private static void copyFields(String object, JsonGenerator json) throws IOException {
    try (JsonParser parser = JSON.createParser(object)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        if (parser.currentName().equals("schema")) {
          parser.nextToken();
        } else {
          json.copyCurrentStructure(parser);
        }
      }
    }
  }
}
