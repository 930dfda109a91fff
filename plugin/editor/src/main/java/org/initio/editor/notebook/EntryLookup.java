package org.initio.editor.notebook;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.initio.editor.model.Outcome;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.notebook.EntryContents;
import org.initio.plugin.notebook.NotebookEntry;

/**
 * Fetches what a command names, without holding up the event thread. Each continuation runs on that
 * thread and must complete the command's future; after a failure it is not called.
 */
record EntryLookup(Session session, Entries entries, Autosave autosave) {
  /** A name may be another editor's, so the folder is looked at first. A number needs no disk. */
  void find(List<String> words, CompletableFuture<Void> done, Consumer<List<NotebookEntry>> then) {
    Runnable found = () -> then.accept(words.stream().map(entries::find).toList());
    if (words.stream().allMatch(Entries::isNumber)) {
      found.run();
    } else {
      after(autosave.refresh(), done, snapshot -> found.run());
    }
  }

  /** Refuses an entry that is not the result of one job. */
  void outcomes(
      List<NotebookEntry> chosen, CompletableFuture<Void> done, Consumer<List<Outcome>> then) {
    if (chosen.stream().anyMatch(entry -> entry.kind() != NotebookEntry.Kind.RESULT)) {
      throw notAJob();
    }
    List<Optional<Outcome>> held = chosen.stream().map(entries::inMemory).toList();
    if (held.stream().allMatch(Optional::isPresent)) {
      then.accept(held.stream().map(Optional::orElseThrow).toList());
      return;
    }
    session.inBackground(
        done,
        context ->
            IntStream.range(0, chosen.size())
                .mapToObj(i -> held.get(i).orElseGet(() -> outcome(chosen.get(i))))
                .toList(),
        then);
  }

  <T> void after(CompletableFuture<T> work, CompletableFuture<Void> done, Consumer<T> then) {
    session.inBackground(done, context -> Autosave.await(work), then);
  }

  /** Not for the event thread. */
  EntryContents read(NotebookEntry entry) {
    return Autosave.await(autosave.read(entry.id()));
  }

  private Outcome outcome(NotebookEntry entry) {
    if (read(entry) instanceof EntryContents.OfJob it) {
      return Outcome.saved(it.job(), it.settings());
    }
    throw notAJob();
  }

  private static BadInputException notAJob() {
    return new BadInputException(
        "A scan or a reaction cannot be compared, or be part of a reaction. Choose single jobs.");
  }
}
