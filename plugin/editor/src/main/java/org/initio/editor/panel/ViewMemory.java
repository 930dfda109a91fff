package org.initio.editor.panel;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;

/** Remembers how the user likes the window, such as its theme. The launcher reads the file too. */
public final class ViewMemory {
  private final Path file;

  public ViewMemory(Path file) {
    this.file = file;
  }

  public Optional<String> get(String key) {
    return Optional.ofNullable(read().getProperty(key));
  }

  /** Keeps what other windows have stored. If the file cannot be written, nothing is remembered. */
  public void put(String key, String value) {
    Properties all = read();
    all.setProperty(key, value);
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      TextFiles.write(file, out -> all.store(out, null));
    } catch (IOException | BadInputException e) {
      Logger.getLogger("org.initio").log(Level.FINE, "The view was not saved", e);
    }
  }

  private Properties read() {
    Properties all = new Properties();
    try {
      all.load(new StringReader(TextFiles.read(file)));
    } catch (IOException | BadInputException | IllegalArgumentException missingOrDamaged) {
      all.clear();
    }
    return all;
  }
}
