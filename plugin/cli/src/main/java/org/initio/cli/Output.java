package org.initio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.write.ResultFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where the results of one command go: to standard output at once, and to a file at the end. */
final class Output {
  private final Terminal terminal;
  private final ResultFormat shown;
  private final @Nullable Path file;
  private final StringBuilder saved = new StringBuilder();

  /** Refuses a file that could not be written, before any time is spent. */
  Output(ParseResult arguments, List<String> inputs, Terminal terminal) {
    this.terminal = terminal;
    shown = arguments.hasMatchedOption("--json") ? ResultFormat.JSON : ResultFormat.REPORT;
    file =
        arguments.hasMatchedOption("--output")
            ? checked(TextFiles.path(arguments.matchedOptionValue("--output", "")), inputs)
            : null;
  }

  static void addOptionsTo(CommandSpec command) {
    command
        .addOption(Syntax.flag("--json", "Print one line of JSON for each molecule."))
        .addOption(Syntax.option("--output", "FILE", "Also write a .json, .xyz or .txt file."));
  }

  private static Path checked(Path file, List<String> inputs) {
    ResultFormat.of(file);
    requireFree(file, inputs);
    return file;
  }

  /** Refuses a file that cannot be written, or is one of the inputs. */
  static void requireFree(Path file, List<String> inputs) {
    TextFiles.requireWritable(file);
    for (String input : inputs) {
      if (isSame(file, TextFiles.path(input))) {
        throw new BadInputException(
            "--output would overwrite the input " + input + ". Choose another name.");
      }
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.exists(first) && Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }

  /** That of the file, or else the working folder. */
  Path folder() {
    return file == null ? Path.of("") : file.resolveSibling("");
  }

  void add(JobResult job) {
    if (file != null) {
      saved.append(ResultFormat.of(file).text(job));
    }
    terminal.print(shown.text(job));
  }

  /** Leaves an older file alone if there is no result. */
  void save() {
    if (file != null && !saved.isEmpty()) {
      TextFiles.write(file, saved.toString());
    }
  }
}
