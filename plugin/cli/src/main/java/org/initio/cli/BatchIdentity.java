package org.initio.cli;

import java.io.File;
import java.util.Comparator;
import java.util.StringJoiner;
import org.initio.plugin.batch.BatchJob;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.Version;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** All that decides a batch's numbers, apart from its molecules, as one text. */
final class BatchIdentity {
  private BatchIdentity() {}

  static String of(BatchJob job, ParseResult arguments) {
    CommandSpec settings = CommandSpec.create();
    SettingOptions.addTo(settings);
    StringJoiner text = new StringJoiner("\n").add(Version.current()).add(job.task().name());
    arguments.matchedOptionsSet().stream()
        .filter(option -> settings.findOption(option.longestName()) != null)
        .sorted(Comparator.comparing(OptionSpec::longestName))
        .forEach(option -> text.add(option.longestName() + option.originalStringValues()));
    for (String basis : job.settings().basis()) {
      File file = new File(basis.replaceFirst("^\\s*[A-Za-z]{1,2}\\s*=", "").strip());
      if (file.isFile()) {
        text.add(TextFiles.read(file.toPath()));
      }
    }
    return text.toString();
  }
}
