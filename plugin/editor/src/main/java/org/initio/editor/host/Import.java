package org.initio.editor.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the editor's own readers have made of a file.
 *
 * @param text the content, if it is not to be found in that file: pasted, or unpacked
 * @param frames as they were read; none if Initio could not read that format, or so many atoms
 * @param asInFile false if the user may have meant the frames to differ from the file: by an option
 *     of the load, or by edits before the plugin came
 */
public record Import(Path file, Optional<String> text, List<Drawing> frames, boolean asInFile) {
  public Import {
    frames = List.copyOf(frames);
  }
}
