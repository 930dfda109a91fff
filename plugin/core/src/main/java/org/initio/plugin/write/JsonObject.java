package org.initio.plugin.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;

/** A JSON object, whose fields are written in the order in which they were put. */
public final class JsonObject {
  /** A number that is written with exactly these digits. */
  public record Digits(String text) {}

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** An object in one of Initio's formats, such as "initio.result/1". */
  public static JsonObject ofSchema(String schema) {
    return new JsonObject().put("schema", schema);
  }

  /**
   * The value is a text, a number, a flag, an object or a map; or a list, a stream, an array or a
   * vector of those. An empty optional leaves the field out.
   */
  public JsonObject put(String name, Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> put(name, present));
    } else if (value instanceof OptionalDouble optional) {
      optional.ifPresent(present -> put(name, present));
    } else {
      fields.put(name, value instanceof Stream<?> stream ? stream.toList() : value);
    }
    return this;
  }

  public JsonObject putIf(boolean wanted, String name, Object value) {
    return wanted ? put(name, value) : this;
  }

  public JsonObject putAll(JsonObject more) {
    fields.putAll(more.fields);
    return this;
  }

  /** Adds the fields "warnings", with the sentences alone, and "notices", with their codes too. */
  public JsonObject putNotices(List<Notice> notices) {
    return put("warnings", notices.stream().map(Notice::text))
        .put(
            "notices",
            notices.stream()
                .map(it -> new JsonObject().put("code", it.code()).put("text", it.text())));
  }

  /** One line of ASCII, ended by a line feed. */
  public String line() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory().createGenerator(text)) {
      write(json, fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  /** The same line, which need not fit in memory. The stream stays open. */
  public void writeLine(OutputStream out) throws IOException {
    try (JsonGenerator json = factory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      write(json, fields);
    }
    out.write('\n');
  }

  private static JsonFactory factory() {
    return JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof JsonObject object) {
      write(json, object.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Vector3 vector) {
      write(json, List.of(vector.x(), vector.y(), vector.z()));
    } else if (value instanceof double[] numbers) {
      json.writeArray(numbers, 0, numbers.length);

    } else if (value instanceof Digits digits) {
      json.writeNumber(digits.text());
    } else {
      json.writeObject(value);
    }
  }
}
