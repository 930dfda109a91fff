package org.initio.plugin.batch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Consumer;
import org.initio.engine.Engine;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.read.Library;
import org.initio.plugin.read.LibraryEntry;

/**
 * The same job for each molecule of a library.
 *
 * @param retryFailures whether a molecule that failed in an earlier run is tried again
 */
public record BatchJob(Path input, Task task, JobSettings settings, boolean retryFailures) {
  /**
   * Calculates what one shard still lacks of a batch that has begun.
   *
   * @param context is told of each finished molecule, and of nothing within one
   * @param finished gets each row once it is on the disk, from one thread at a time
   */
  public void run(
      Engine engine, Batch batch, Shard shard, Context context, Consumer<Row> finished) {
    try (Journal journal = batch.journal(shard)) {
      BitSet wanted = new BitSet();
      batch.ledger().unfinished(retryFailures).filter(shard::holds).forEach(wanted::set);
      int total = wanted.cardinality();
      int count = Math.max(1, Math.min(context.threads(), total));
      MoleculeRunner runner =
          new MoleculeRunner(engine, task, settings, context.withListener(event -> {}), count);
      int[] done = {0};
      Consumer<Row> keep =
          row -> {
            synchronized (journal) {
              add(row, journal);
              finished.accept(row);
              context.report(new Progress.Phase("molecules", ++done[0], total));
            }
          };
      try (Workers workers = new Workers(count)) {
        forEach(
            wanted, (index, entry) -> workers.start(() -> keep.accept(runner.run(index, entry))));
      }
    } catch (IOException | UncheckedIOException e) {
      throw batch.unusable(e);
    }
  }

  private interface Visitor {
    void visit(int index, LibraryEntry entry);
  }

  private void forEach(BitSet wanted, Visitor visitor) {
    // A file that is edited in mid-run would shift the numbering. A folder is listed only once.
    File file = input.toFile();
    long modified = file.lastModified();
    int[] index = {0};
    Library.forEach(
        input,
        entry -> {
          if (wanted.get(++index[0])) {
            if (file.isFile() && file.lastModified() != modified) {
              throw new BadInputException(
                  input + " was changed during the run. Restore it, and run the command again.");
            }
            visitor.visit(index[0], entry);
          }
        });
  }

  private static void add(Row row, Journal journal) {
    try {
      journal.add(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
