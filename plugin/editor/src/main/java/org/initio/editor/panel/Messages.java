package org.initio.editor.panel;

import java.util.ArrayList;
import java.util.List;
import org.initio.editor.session.Status;

/** What the status line has to say: the session's message, then the result's warnings. */
record Messages(Kind kind, String status, List<String> warnings, List<Status.Answer> answers) {
  enum Kind {
    NONE,
    INFORMATION,
    WARNING,
    QUESTION,
    FAILURE
  }

  /**
   * Leaves out whatever would be said twice.
   *
   * @param onPage the sentences that the page in front says in its own way
   */
  static Messages of(Status status, List<String> warnings, List<String> onPage) {
    Kind kind = Kind.NONE;
    String text = "";
    List<Status.Answer> answers = List.of();
    if (status instanceof Status.Failed failed) {
      kind = Kind.FAILURE;
      text = failed.message();
      answers = failed.answers();
    } else if (status instanceof Status.Question question) {
      kind = Kind.QUESTION;
      text = question.message();
      answers = question.answers();
    } else if (status instanceof Status.Info info && !onPage.contains(info.message())) {
      kind = Kind.INFORMATION;
      text = info.message();
    }
    String said = text;
    List<String> rest =
        warnings.stream()
            .distinct()
            .filter(it -> !onPage.contains(it) && !said.contains(it))
            .toList();
    boolean warns = !rest.isEmpty() && (kind == Kind.NONE || kind == Kind.INFORMATION);
    return new Messages(warns ? Kind.WARNING : kind, text, rest, answers);
  }

  /** All in one line, with the number of warnings first, where it cannot be cut off. */
  String line() {
    String all = String.join(" ", warnings);
    String count = warnings.size() == 1 ? "1 warning" : warnings.size() + " warnings";
    String line =
        warnings.isEmpty()
            ? status
            : !status.isEmpty()
                ? "(" + count + ") " + status + " " + all
                : (warnings.size() == 1 ? "Warning" : count) + ": " + all;
    return line.replaceAll("\\s*\\n\\s*", " ");
  }

  List<String> paragraphs() {
    List<String> all = new ArrayList<>(status.isEmpty() ? List.of() : List.of(status));
    for (int i = 0; i < warnings.size(); i++) {
      String count = warnings.size() == 1 ? "" : " " + (i + 1) + " of " + warnings.size();
      all.add("Warning" + count + ": " + warnings.get(i));
    }
    return all;
  }
}
