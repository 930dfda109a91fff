package org.initio.plugin.notebook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.saved.SavedResults;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.ResultJson;

/**
 * A notebook on disk, with a folder for each entry. An entry is written under a draft's name and
 * then renamed, and no file is shared between entries. So any number of editors can use it without
 * a lock, and a kill or a full disk harms nothing that was saved. Use an instance on one thread.
 */
public final class NotebookFolder {
  /** The size at which the notebook takes no more entries. */
  public record Bound(int entries, long bytes) {
    public static final Bound STANDARD = new Bound(5000, 500_000_000);

    @Override
    public String toString() {
      return entries + " entries or " + Columns.brief(bytes / 1e6) + " MB";
    }
  }

  private static final String DESCRIPTION = "entry.json";
  private static final String RESULTS = "results.json";
  private static final String EDITS = "edits.json";
  private static final String PICTURE = "picture.png";
  private static final String DRAFT = ".draft-";
  private static final int LARGEST_PICTURE_BYTES = 1 << 20;

  /** A draft this old was left by an editor that was killed. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private record Seen(FileTime changed, NotebookEntry entry, long bytes) {}

  private final Path root;
  private final Bound bound;
  private final Map<String, Seen> seen = new HashMap<>();

  /** The folder is made with the first entry. */
  public NotebookFolder(Path root, Bound bound) {
    this.root = root;
    this.bound = bound;
  }

  /** Reads the descriptions that have changed since the last call, and no result. */
  public Listing list() {
    List<Path> all;
    try {
      all = Files.isDirectory(root) ? children(root) : List.of();
    } catch (IOException e) {
      String cause = "Cannot read the notebook " + root + ": " + TextFiles.reason(e) + ".";
      return new Listing(List.of(), List.of(cause), 0);
    }
    Map<String, Seen> now = new HashMap<>();
    List<String> unreadable = new ArrayList<>();
    long bytes = 0;
    for (Path folder : all) {
      String id = String.valueOf(folder.getFileName());
      if (id.startsWith(DRAFT)) {
        discardIfAbandoned(folder);
      } else if (!id.startsWith(".") && Files.isDirectory(folder)) {
        try {
          Seen found = look(id);
          now.put(id, found);
          bytes += found.bytes;
        } catch (BadInputException damage) {
          // Another editor may have deleted it meanwhile.
          if (Files.exists(folder)) {
            unreadable.add(unreadable(id, damage).notice().text());
            bytes += size(folder);
          }
        }
      }
    }
    seen.clear();
    seen.putAll(now);
    Collections.sort(unreadable);
    Comparator<NotebookEntry> byAge =
        Comparator.comparing(NotebookEntry::made).thenComparing(NotebookEntry::id);
    return new Listing(
        now.values().stream().map(Seen::entry).sorted(byAge).toList(), unreadable, bytes);
  }

  /**
   * Saves the entry whole or not at all.
   *
   * @param picture a PNG image
   * @throws BadInputException if the notebook or the disk is full, or cannot be written
   */
  public void add(NotebookEntry entry, EntryContents contents, TextFiles.Content picture) {
    Listing before = list();
    requireRoom(before.entries().size() + 1, before.bytes());
    Path draft = newDraft();
    try {
      Files.createDirectories(draft);
      DurableFiles.create(draft.resolve(RESULTS), out -> writeResults(contents, out));
      DurableFiles.create(draft.resolve(DESCRIPTION), EntryJson.of(entry, contents)::writeLine);
      DurableFiles.create(draft.resolve(PICTURE), picture);
      if (!entry.edits().equals(NotebookEntry.Edits.NONE)) {
        DurableFiles.create(draft.resolve(EDITS), EntryJson.of(entry.edits())::writeLine);
      }
      requireRoom(before.entries().size() + 1, before.bytes() + size(draft));
      DurableFiles.rename(draft, root.resolve(entry.id()));
    } catch (IOException e) {
      throw unwritable(e);
    } finally {
      DurableFiles.discard(draft);
    }
  }

  /**
   * Reads an entry's results.
   *
   * @throws BadInputException if it is gone, damaged or from a later release
   */
  public EntryContents read(String id) {
    Path folder = existing(id);
    try {
      describe(id);
      return EntryJson.contents(
          EntryJson.read(folder.resolve(DESCRIPTION)), SavedResults.read(folder.resolve(RESULTS)));
    } catch (BadInputException damage) {
      throw unreadable(id, damage);
    }
  }

  /** The bytes of an entry's PNG image; empty if they cannot be read. */
  public Optional<byte[]> picture(String id) {
    try (InputStream in = Files.newInputStream(root.resolve(id).resolve(PICTURE))) {
      return Optional.of(in.readNBytes(LARGEST_PICTURE_BYTES));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** Changes the edits as they are on the disk now, which may be another editor's. */
  public void edit(String id, UnaryOperator<NotebookEntry.Edits> change) {
    Path folder = existing(id);
    NotebookEntry.Edits edits;
    try {
      edits = change.apply(describe(id).edits());
    } catch (BadInputException damage) {
      throw unreadable(id, damage);
    }
    Path draft = newDraft();
    try {
      DurableFiles.create(draft, EntryJson.of(edits)::writeLine);
      DurableFiles.rename(draft, folder.resolve(EDITS));
    } catch (IOException e) {
      throw unwritable(e);
    } finally {
      seen.remove(id);
      DurableFiles.discard(draft);
    }
  }

  /** The entry goes at once as a whole, so that a kill leaves no part of it in the list. */
  public void delete(String id) {
    Path draft = newDraft();
    try {
      DurableFiles.rename(root.resolve(id), draft);
      DurableFiles.discard(draft);
    } catch (NoSuchFileException deletedElsewhere) {
      seen.remove(id);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Renaming a file into a folder, as an edit does, changes the folder's time. */
  private Seen look(String id) {
    Path folder = root.resolve(id);
    try {
      FileTime changed = Files.getLastModifiedTime(folder);
      Seen known = seen.get(id);
      return known != null && known.changed.equals(changed)
          ? known
          : new Seen(changed, describe(id), size(folder));
    } catch (IOException e) {
      throw new BadInputException(TextFiles.reason(e) + ".");
    }
  }

  private NotebookEntry describe(String id) {
    Path folder = root.resolve(id);
    NotebookEntry entry = EntryJson.entry(id, EntryJson.read(folder.resolve(DESCRIPTION)));
    if (!Files.isRegularFile(folder.resolve(RESULTS))) {
      throw new BadInputException(RESULTS + " is missing.");
    }
    Path edits = folder.resolve(EDITS);
    return Files.exists(edits) ? entry.with(EntryJson.edits(EntryJson.read(edits))) : entry;
  }

  /** A reaction needs no orbitals. */
  private static void writeResults(EntryContents contents, OutputStream out) throws IOException {
    boolean brief = contents instanceof EntryContents.OfReaction;
    for (JobResult job : contents.jobs()) {
      (brief ? ResultJson.of(job) : ResultJson.restorable(job)).writeLine(out);
    }
  }

  private void requireRoom(int entries, long bytes) {
    if (entries > bound.entries || bytes > bound.bytes) {
      throw Refusals.of(
          "notebook-full",
          "The notebook has no room: it holds up to %s. Delete entries that you no longer need, on"
              + " the History page.",
          bound);
    }
  }

  private Path existing(String id) {
    if (!Files.isDirectory(root.resolve(id))) {
      throw Refusals.of(
          "entry-deleted", "The entry %s has been deleted from the notebook. Choose another.", id);
    }
    return root.resolve(id);
  }

  private Path newDraft() {
    return root.resolve(DRAFT + UUID.randomUUID());
  }

  private BadInputException unreadable(String id, BadInputException damage) {
    return Refusals.of(
        "unreadable-entry",
        "The entry %s cannot be read, and is left as it is: %s",
        root.resolve(id),
        damage.notice().text());
  }

  private BadInputException unwritable(IOException failure) {
    return Refusals.of(
        "unwritable-notebook",
        "Cannot write to the notebook %s: %s. Make room on the disk, or make that folder writable.",
        root,
        failure instanceof FileAlreadyExistsException
            ? "a file is in the way"
            : TextFiles.reason(failure));
  }

  private static void discardIfAbandoned(Path draft) {
    if (Instant.ofEpochMilli(draft.toFile().lastModified())
        .isBefore(Instant.now().minus(ABANDONED))) {
      DurableFiles.discard(draft);
    }
  }

  /** Zero for a folder that has gone, or cannot be read. */
  private static long size(Path folder) {
    try {
      return children(folder).stream().mapToLong(file -> file.toFile().length()).sum();
    } catch (IOException gone) {
      return 0;
    }
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
