package org.initio.editor.notebook;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.initio.editor.panel.Registry;
import org.initio.editor.session.Command;
import org.initio.editor.session.ScriptVariables;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.notebook.NotebookEntry;

/** The commands that rename, delete and save entries, and write a report of them. */
record Upkeep(Session session, Recorder recorder, EntryLookup lookup) {
  private static final String CONFIRMED = "confirmed";

  void register(Registry registry) {
    registry.handle(NotebookCommand.Rename.class, this::rename);
    registry.handle(NotebookCommand.Delete.class, this::delete);
    registry.handleAtOnce(NotebookCommand.Keep.class, it -> session.tell(new Status.Ready()));
    registry.handle(NotebookCommand.Save.class, (command, done) -> save(done));
    registry.handle(NotebookCommand.WriteReport.class, this::report);
    registry.handle(NotebookCommand.Explain.class, (command, done) -> explain(done));
    registry.call("check-notebook", words -> new NotebookCommand.Explain());
    registry.call("rename-entry", Upkeep::parseRename);
    registry.call("delete-entries", Upkeep::parseDelete);
    registry.call("save-notebook", words -> new NotebookCommand.Save());
    registry.call("report", Upkeep::parseReport);
  }

  private static Command parseRename(List<String> words) {
    if (words.isEmpty()) {
      throw new BadInputException(
          "Name an entry and its new name, as in \"initio:rename-entry 2 gauche butane\".");
    }
    return new NotebookCommand.Rename(
        words.get(0), String.join(" ", words.subList(1, words.size())));
  }

  private static Command parseDelete(List<String> words) {
    boolean confirmed = !words.isEmpty() && words.get(words.size() - 1).equals(CONFIRMED);
    List<String> entries = words.subList(0, words.size() - (confirmed ? 1 : 0));
    if (entries.isEmpty()) {
      throw new BadInputException(
          "Name the entries, as in \"initio:delete-entries 2 3 " + CONFIRMED + "\".");
    }
    return new NotebookCommand.Delete(entries, confirmed);
  }

  private static Command parseReport(List<String> words) {
    if (words.isEmpty() || !words.get(0).matches("(?is).*\\.html?")) {
      throw new BadInputException(
          "Name an HTML file and then any entries, as in \"initio:report water.html 1 2\".");
    }
    return new NotebookCommand.WriteReport(
        TextFiles.path(words.get(0)), words.subList(1, words.size()));
  }

  private void rename(NotebookCommand.Rename command, CompletableFuture<Void> done) {
    UnaryOperator<NotebookEntry.Edits> edit =
        old -> new NotebookEntry.Edits(command.name(), old.reversed());
    lookup.find(
        List.of(command.entry()),
        done,
        found ->
            lookup.after(
                recorder.autosave.edit(found.get(0).id(), edit), done, it -> done.complete(null)));
  }

  private void delete(NotebookCommand.Delete command, CompletableFuture<Void> done) {
    lookup.find(
        command.entries(),
        done,
        found -> {
          List<String> ids = found.stream().map(NotebookEntry::id).distinct().toList();
          if (!command.confirmed()) {
            session.tell(question(ids, found.get(0)));
            done.complete(null);
            return;
          }
          session.tell(new Status.Ready());
          lookup.after(
              recorder.autosave.delete(ids),
              done,
              snapshot -> {
                found.forEach(recorder.entries::forget);
                if (snapshot.unsaved().isEmpty()) {
                  session.inform("Deleted " + EntryText.count(ids.size()) + ".");
                }
                done.complete(null);
              });
        });
  }

  private static Status question(List<String> ids, NotebookEntry first) {
    String what = ids.size() == 1 ? "\"" + first.name() + "\"" : EntryText.count(ids.size());
    return new Status.Question(
        "Delete " + what + " from the notebook? This cannot be undone.",
        List.of(
            new Status.Answer("Delete for good", new NotebookCommand.Delete(ids, true)),
            new Status.Answer("Keep", new NotebookCommand.Keep())));
  }

  private void save(CompletableFuture<Void> done) {
    lookup.after(
        recorder.autosave.retry(),
        done,
        snapshot -> {
          if (snapshot.unsaved().isEmpty()) {
            session.inform("Every entry of the notebook is saved.");
          } else {
            session.scripting().add(ScriptVariables.failure(Recorder.unsavedMessage(snapshot)));
          }
          done.complete(null);
        });
  }

  private void explain(CompletableFuture<Void> done) {
    lookup.after(
        recorder.autosave.refresh(),
        done,
        snapshot -> {
          String unreadable = String.join("\n", snapshot.listing().unreadable());
          String causes = (Recorder.unsavedMessage(snapshot) + "\n" + unreadable).strip();
          if (causes.isEmpty()) {
            session.inform("No entry of the notebook is unsaved or left out of the list.");
          } else {
            session.refuse(causes);
          }
          done.complete(null);
        });
  }

  private void report(NotebookCommand.WriteReport command, CompletableFuture<Void> done) {
    lookup.find(
        command.entries(),
        done,
        found -> {
          List<NotebookEntry> chosen = found.isEmpty() ? recorder.entries.own() : found;
          if (chosen.isEmpty()) {
            throw new BadInputException(
                "This window has no entry yet. Run a job, or name earlier entries.");
          }
          HtmlReport report = new HtmlReport(chosen, lookup::read, session.preferences().display());
          session.inBackground(
              done,
              context -> {
                report.write(command.file(), context);
                return command.file();
              },
              written -> {
                session.inform("Saved " + written.getFileName() + ".");
                done.complete(null);
              });
        });
  }
}
