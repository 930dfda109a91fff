package org.initio.plugin.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.initio.engine.molecule.Element;
import org.initio.engine.result.MadeBasis;

/** The figures of a newly made basis set. */
public final class MadeBasisText {
  private MadeBasisText() {}

  /** One figure a line, each line with a prefix. */
  public static String table(MadeBasis made, String prefix) {
    StringBuilder text = new StringBuilder();
    for (MadeBasis.Figure figure : made.figures()) {
      String name = figure.name().replace("_hartree", " (hartree)").replace('_', ' ');
      text.append(prefix).append(Columns.left(figure.element().symbol(), 4));
      text.append(Columns.left(name, 30)).append(Columns.fixed(figure.value(), 14, 6)).append('\n');
    }
    return text.toString();
  }

  /** One line of ASCII, with the text of the basis file inside. */
  public static String json(MadeBasis made, String fileText) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("schema", "initio.basis/1");
      json.writeStringField("name", made.set().name());
      json.writeObjectFieldStart("figures");
      for (Element element : made.set().elements().keySet()) {
        json.writeObjectFieldStart(element.symbol());
        for (MadeBasis.Figure figure : made.figures()) {
          if (figure.element() == element) {
            json.writeNumberField(figure.name(), figure.value());
          }
        }
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeFieldName("warnings");
      json.writeArray(made.warnings().toArray(String[]::new), 0, made.warnings().size());
      json.writeStringField("text", fileText);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }
}
