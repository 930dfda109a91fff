package org.initio.plugin.files;

import java.nio.file.Path;
import java.util.Locale;

/**
 * The two parts of a file's name.
 *
 * @param extension in lower case and without the dot; empty if there is none
 */
public record FileName(String stem, String extension) {
  public static FileName of(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0
        ? new FileName(name, "")
        : new FileName(name.substring(0, dot), name.substring(dot + 1).toLowerCase(Locale.ROOT));
  }
}
