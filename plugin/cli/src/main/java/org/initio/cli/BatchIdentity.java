package org.initio.cli;

import java.io.File;
import java.util.StringJoiner;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;
import org.initio.plugin.batch.BatchJob;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.Options;

/**
 * All that decides a batch's numbers, apart from its molecules, as one text. A stored batch resumes
 * only if this text is the same, so it holds the flags as typed, and no defaults.
 */
final class BatchIdentity {
  /** The release that first wrote such folders. Changing it would refuse every stored batch. */
  private static final String FOLDER_FORMAT = "0.1.0";

  private BatchIdentity() {}

  static String of(BatchJob job, Arguments arguments) {
    StringJoiner text = new StringJoiner("\n").add(FOLDER_FORMAT).add(job.task().name());
    SettingOptions.given(arguments).stream()
        .sorted()
        .forEach(flag -> text.add(flag + arguments.values(flag)));
    // A later release may define a level anew, and must not add to this batch under the same name.
    if (arguments.has("--level")) {
      text.add(job.settings().theory().keyword() + job.settings().basis());
    }
    // Change this line with the rule by which a functional's integrals are chosen, so that a stored
    // batch never gains rows of the other kind.
    Theory theory = job.settings().theory();
    if (theory.functional().isPresent() && theory.integrals() == Integrals.AUTO) {
      text.add("fitted in published sets");
    }
    for (String basis : job.settings().get(Options.BASIS)) {
      File file = new File(basis.replaceFirst("^\\s*[A-Za-z]{1,2}\\s*=", "").strip());
      if (file.isFile()) {
        text.add(TextFiles.read(file.toPath()));
      }
    }
    return text.toString();
  }
}
