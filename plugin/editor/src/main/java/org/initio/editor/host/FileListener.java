package org.initio.editor.host;

import java.nio.file.Path;

/** Hears of the files that the user gives to the editor. */
public interface FileListener {
  /** On the thread that read the file, and before anything else can change the model. */
  void imported(Import read);

  /** From any thread: the editor could not read this file. */
  void failed(Path file);

  /** From any thread: the editor took a file for a binary one, and does not say which. */
  void takenForBinary();

  /** The user has picked a file in File > Open, and the plugin is to load it. */
  void chosen(Path file);
}
