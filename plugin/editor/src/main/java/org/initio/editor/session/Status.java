package org.initio.editor.session;

import java.util.List;

/** What a session is doing, or why it stopped. */
public sealed interface Status {
  /** Nothing to report. */
  record Ready() implements Status {}

  /** A job is under way and has done this many of its parts; a total of zero is unknown. */
  record Running(String title, String stage, String detail, int done, int total)
      implements Status {}

  /** News that is no fault, such as that the user's own action ended a job. */
  record Stopped(String message) implements Status {}

  /** A job or a file gave no result. The answers are ways to go on all the same. */
  record Failed(String message, List<Answer> answers) implements Status {
    public Failed(String message) {
      this(message, List.of());
    }
  }

  /** A job is held back until the user chooses how to go on. */
  record Question(String message, List<Answer> answers) implements Status {}

  /** The words on a button, and those of the call that it makes. */
  record Answer(String text, List<String> call) {}
}
