package org.initio.editor.notebook;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.EditorRemedies;
import org.initio.editor.session.Calculator;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.notebook.EntryContents;
import org.initio.plugin.notebook.Listing;
import org.initio.plugin.notebook.NotebookEntry;
import org.initio.plugin.notebook.NotebookFolder;

/**
 * Does all of a window's work on the notebook's folder, in order, on a thread of its own. An entry
 * that cannot be saved waits in memory, and is tried again. Call it from any thread.
 */
final class Autosave {
  /**
   * The notebook after a piece of work.
   *
   * @param cause why the last attempt to save failed
   * @param failures counts such attempts, so that each is reported
   */
  record Snapshot(Listing listing, List<NotebookEntry> unsaved, String cause, int failures) {
    static final Snapshot EMPTY = new Snapshot(Listing.EMPTY, List.of(), "", 0);
  }

  private record Waiting(NotebookEntry entry, EntryContents contents, Drawing pictured) {}

  private static final Duration WAIT_AT_CLOSE = Duration.ofSeconds(1);
  private static final Duration WAIT_AT_EXIT = Duration.ofSeconds(30);

  private final NotebookFolder folder;
  private final Consumer<Snapshot> listener;
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0, 1, 200, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), Autosave::thread);

  /** File > Exit and a script's exitJmol end the JVM without closing the windows. */
  private final Thread exitHook = thread(() -> waitFor(this::saveWaiting, WAIT_AT_EXIT));

  private final Map<String, Waiting> waiting = new LinkedHashMap<>();
  private Snapshot last = Snapshot.EMPTY;
  private String cause = "";
  private int failures;

  /** The listener hears of each change, on the worker's thread, before that work's future ends. */
  Autosave(NotebookFolder folder, Consumer<Snapshot> listener) {
    this.folder = folder;
    this.listener = listener;
    Runtime.getRuntime().addShutdownHook(exitHook);
  }

  /** Looks for what other windows and editors have changed. */
  CompletableFuture<Snapshot> refresh() {
    return change(() -> {});
  }

  /** If this one can be saved, those that wait are tried again. */
  CompletableFuture<Snapshot> add(NotebookEntry entry, EntryContents contents, Drawing pictured) {
    Waiting added = new Waiting(entry, contents, pictured);
    return change(
        () -> {
          waiting.put(entry.id(), added);
          if (save(added)) {
            saveWaiting();
          }
        });
  }

  CompletableFuture<Snapshot> retry() {
    return change(this::saveWaiting);
  }

  CompletableFuture<Snapshot> edit(String id, UnaryOperator<NotebookEntry.Edits> edit) {
    return change(
        () -> {
          Waiting it = waiting.get(id);
          if (it == null) {
            folder.edit(id, edit);
          } else {
            NotebookEntry edited = it.entry.with(edit.apply(it.entry.edits()));
            waiting.put(id, new Waiting(edited, it.contents, it.pictured));
          }
        });
  }

  CompletableFuture<Snapshot> delete(List<String> ids) {
    return change(
        () -> {
          for (String id : ids) {
            if (waiting.remove(id) == null) {
              folder.delete(id);
            }
          }
          saveWaiting();
        });
  }

  CompletableFuture<EntryContents> read(String id) {
    return CompletableFuture.supplyAsync(
        () -> waiting.containsKey(id) ? waiting.get(id).contents : folder.read(id), worker);
  }

  /** The bytes of a PNG image. */
  CompletableFuture<Optional<byte[]>> picture(String id) {
    return CompletableFuture.supplyAsync(
        () ->
            Optional.ofNullable(waiting.get(id))
                .map(it -> MoleculePicture.thumbnail(it.pictured))
                .or(() -> folder.picture(id)),
        worker);
  }

  /** Waits, and throws what the work threw. Not for the event thread. */
  static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        throw new BadInputException(outOfMemory());
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** A long save goes on after this returns, and the JVM's exit waits for it. */
  void close() {
    waitFor(
        () -> {
          saveWaiting();
          Runtime.getRuntime().removeShutdownHook(exitHook);
        },
        WAIT_AT_CLOSE);
  }

  private void waitFor(Runnable work, Duration patience) {
    try {
      worker.submit(work).get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      // The disk is slow, or the JVM has begun to exit and its hook cannot be removed.
      Logger.getLogger("org.initio").log(Level.FINE, "The notebook was closed late", e);
    }
  }

  private CompletableFuture<Snapshot> change(Runnable work) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            work.run();
          } finally {
            publish();
          }
          return last;
        },
        worker);
  }

  private void publish() {
    List<NotebookEntry> unsaved = waiting.values().stream().map(Waiting::entry).toList();
    Snapshot now = new Snapshot(folder.list(), unsaved, cause, failures);
    if (!now.equals(last)) {
      last = now;
      listener.accept(now);
    }
  }

  private void saveWaiting() {
    List.copyOf(waiting.values()).forEach(this::save);
  }

  private boolean save(Waiting it) {
    try {
      folder.add(it.entry, it.contents, out -> out.write(MoleculePicture.thumbnail(it.pictured)));
      waiting.remove(it.entry.id());
      return true;
    } catch (RuntimeException e) {
      cause = Calculator.explain(e);
    } catch (OutOfMemoryError e) {
      cause = outOfMemory();
    }
    failures++;
    return false;
  }

  private static String outOfMemory() {
    return "There is too little memory for that entry." + EditorRemedies.INSTANCE.moreMemory();
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "Initio notebook");
    thread.setDaemon(true);
    thread.setContextClassLoader(Autosave.class.getClassLoader());
    return thread;
  }
}
