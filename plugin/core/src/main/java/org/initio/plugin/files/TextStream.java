package org.initio.plugin.files;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.initio.engine.context.BadInputException;

/** Reads a text file of any size line by line. A name that ends in .gz is unpacked on the way. */
public final class TextStream {
  /** The rest of a longer line is dropped; no reader of structures accepts this much. */
  private static final int LONGEST_LINE = 200_000;

  private static final int SAMPLE_BYTES = 256;

  private TextStream() {}

  /**
   * Hands over each line, without its end.
   *
   * @throws BadInputException if the file cannot be read to its end
   */
  public static void forEachLine(Path file, Consumer<String> action) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream bytes =
            new BufferedInputStream(
                FileName.of(file).extension().equals("gz") ? new GZIPInputStream(raw) : raw)) {
      bytes.mark(SAMPLE_BYTES);
      Optional<Charset> wide = TextDecoder.wideCharset(bytes.readNBytes(SAMPLE_BYTES));
      bytes.reset();
      // Latin-1 keeps the bytes, so that each line's encoding is judged on its own.
      Reader text =
          new BufferedReader(
              new InputStreamReader(bytes, wide.orElse(StandardCharsets.ISO_8859_1)));
      split(
          text,
          line ->
              action.accept(
                  TextDecoder.decode(
                      line.getBytes(
                          wide.isPresent()
                              ? StandardCharsets.UTF_8
                              : StandardCharsets.ISO_8859_1))));
    } catch (IOException e) {
      throw TextFiles.cannotRead(file, e);
    }
  }

  /** A line feed ends one line however many carriage returns come before it. */
  private static void split(Reader text, Consumer<String> action) throws IOException {
    StringBuilder line = new StringBuilder();
    int returns = 0;
    for (int character = text.read(); character >= 0; character = text.read()) {
      if (character == '\r') {
        returns++;
        continue;
      }
      for (int ends = character == '\n' ? 1 : returns; ends > 0; ends--) {
        action.accept(line.toString());
        line.setLength(0);
      }
      returns = 0;
      if (character != '\n' && line.length() < LONGEST_LINE) {
        line.append((char) character);
      }
    }
    if (!line.isEmpty()) {
      action.accept(line.toString());
    }
  }
}
