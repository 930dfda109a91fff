package org.initio.plugin.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.initio.plugin.job.JobResult;

/** One object as one line of ASCII JSON. */
public final class JsonLine {
  /** Writes the fields that follow the schema. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private JsonLine() {}

  public static String of(String schema, Fields fields) {
    return foreign(
        json -> {
          json.writeStringField("schema", schema);
          fields.writeTo(json);
        });
  }

  /** In another program's format, which has no schema of ours. */
  public static String foreign(Fields fields) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  public static void strings(JsonGenerator json, String name, List<String> strings)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(strings.toArray(String[]::new), 0, strings.size());
  }

  public static void numbers(JsonGenerator json, String name, List<Double> numbers)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double number : numbers) {
      json.writeNumber(number);
    }
    json.writeEndArray();
  }

  /** Adds a whole job as the field "result". */
  public static void result(JsonGenerator json, JobResult job) throws IOException {
    json.writeFieldName("result");
    json.writeRawValue(ResultJson.of(job).strip());
  }
}
