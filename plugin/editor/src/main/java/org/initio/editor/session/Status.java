package org.initio.editor.session;

import org.initio.engine.request.Task;

/** What a session is doing, or why it stopped. */
public sealed interface Status {
  /** Nothing to report. */
  record Ready() implements Status {}

  /** A job is under way and has done this many of its parts; a total of zero is unknown. */
  record Running(Task task, String stage, String detail, int done, int total) implements Status {}

  /** The user's own action ended a job or outdated a result. */
  record Stopped(String message) implements Status {}

  /** A job or a file gave no result. */
  record Failed(String message) implements Status {}
}
