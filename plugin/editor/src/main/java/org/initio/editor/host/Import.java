package org.initio.editor.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the editor's own readers have made of a file.
 *
 * @param text the content, if it is not to be found in that file: pasted, or unpacked
 * @param frames as they were read; none if Initio could not read that format, or so many atoms
 * @param fresh false if the file was read before the plugin came, and so may have been edited
 */
public record Import(Path file, Optional<String> text, List<Drawing> frames, boolean fresh) {
  public Import {
    frames = List.copyOf(frames);
  }
}
