package org.initio.editor.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.export.ExportFormat;
import org.initio.plugin.export.MethodsParagraph;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.saved.SavedResults;
import org.initio.plugin.write.Grid;

/** The calls that save and open files. */
final class FileCalls {
  private final Session session;
  private final ModelCalls models;

  FileCalls(Session session, ModelCalls models) {
    this.session = session;
    this.models = models;
  }

  /** The words are a file, and a format if the end of its name is not to choose one. */
  void save(List<String> words, CompletableFuture<Void> done) {
    if (words.isEmpty() || words.size() > 2) {
      throw new BadInputException(
          "Name one file, as in \"initio:save water.json\", in single quotes if it has spaces.");
    }
    Path file = TextFiles.path(words.get(0));
    ExportFormat format =
        words.size() == 1 ? ExportFormat.of(file) : ExportFormat.named(words.get(1));
    JobResult job = current();
    session.errands.run(
        done,
        context -> {
          format.write(file, job, context);
          return file;
        },
        written -> {
          session.tell(new Status.Stopped("Saved " + written.getFileName() + "."));
          done.complete(null);
        });
  }

  /** Every result of the file joins the history, and the last is shown. */
  void open(List<String> words, CompletableFuture<Void> done) {
    if (words.isEmpty()) {
      throw new BadInputException("Name a saved result, as in \"initio:open water.json\".");
    }
    session.errands.run(
        done,
        context ->
            SavedResults.read(TextFiles.path(String.join(" ", words))).stream()
                .map(Outcome::saved)
                .toList(),
        outcomes -> {
          outcomes.forEach(outcome -> Forecasts.requireSmall(outcome.drawing()));
          outcomes.forEach(session.history()::add);
          models.bringBack(outcomes.get(outcomes.size() - 1), done);
        });
  }

  String methods() {
    String paragraph = MethodsParagraph.of(current());
    session.scripting.add(Map.of("initio_methods", paragraph));
    return paragraph;
  }

  /** With the thermochemistry that the panel shows now. */
  private JobResult current() {
    JobResult job = session.requireOutcome().job();
    JobSettings settings = session.settings();
    return new JobResult(
        job.name(),
        job.result(),
        job.result().thermochemistry(settings.temperature(), settings.pressure()),
        job.warnings(),
        job.seconds());
  }

  void saveTable(List<String> words) {
    if (words.size() != 2) {
      throw new BadInputException(
          "Name a table and a file, as in \"initio:save-table vibrations modes.csv\".");
    }
    Tables table = ScriptOptions.choice(words.get(0), List.of(Tables.values()), Tables::name);
    Grid grid = table.of(session);
    if (grid.lines().size() < 2) {
      throw new BadInputException("That table is empty. Run the job that fills it first.");
    }
    TextFiles.write(TextFiles.path(words.get(1)), Spreadsheet.csv(grid));
  }
}
