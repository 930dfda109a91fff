package org.initio.editor.notebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.initio.editor.model.Outcome;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.notebook.NotebookEntry;

/**
 * The notebook as one window knows it: every entry, and the numbers of that window's own jobs. A
 * number never means an entry of another window or an earlier run, nor a scan or a reaction.
 */
final class Entries {
  /** Each holds its orbitals, so older ones are read back from the disk. */
  private static final int JOBS_IN_MEMORY = 100;

  private final Map<Integer, NotebookEntry> jobs = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, Outcome> outcomes = new HashMap<>();
  private final List<String> ownIds = new ArrayList<>();

  /** Those that the first attempt to save has not reached yet. */
  private final Map<String, NotebookEntry> fresh = new LinkedHashMap<>();

  private Autosave.Snapshot snapshot = Autosave.Snapshot.EMPTY;
  private List<NotebookEntry> all = List.of();
  private int count;

  /** The oldest first. */
  List<NotebookEntry> all() {
    return all;
  }

  /** This window's, by their numbers. */
  Map<Integer, NotebookEntry> jobs() {
    return Collections.unmodifiableMap(jobs);
  }

  /** All that this window has made since its history was last cleared. */
  List<NotebookEntry> own() {
    Set<String> ids = Set.copyOf(ownIds);
    return all.stream().filter(entry -> ids.contains(entry.id())).toList();
  }

  Autosave.Snapshot snapshot() {
    return snapshot;
  }

  boolean isSaving() {
    return !fresh.isEmpty();
  }

  boolean isUnsaved(NotebookEntry entry) {
    return snapshot.unsaved().contains(entry);
  }

  Optional<Integer> number(NotebookEntry entry) {
    return Optional.ofNullable(numbers.get(entry.id()));
  }

  Optional<Outcome> inMemory(NotebookEntry entry) {
    return number(entry).map(outcomes::get);
  }

  void add(NotebookEntry entry) {
    ownIds.add(entry.id());
    fresh.put(entry.id(), entry);
    merge();
  }

  /** Gives a job the next number. */
  void number(NotebookEntry entry, Outcome outcome) {
    jobs.put(++count, entry);
    numbers.put(entry.id(), count);
    outcomes.put(count, outcome);
    outcomes.remove(count - JOBS_IN_MEMORY);
  }

  void update(Autosave.Snapshot now) {
    snapshot = now;
    Stream.concat(now.listing().entries().stream(), now.unsaved().stream())
        .forEach(
            entry -> {
              fresh.remove(entry.id());
              number(entry).ifPresent(number -> jobs.put(number, entry));
            });
    merge();
  }

  /** The other jobs keep their numbers. */
  void forget(NotebookEntry deleted) {
    number(deleted).ifPresent(jobs::remove);
    number(deleted).ifPresent(outcomes::remove);
    numbers.remove(deleted.id());
  }

  /** The next job is number 1 again. The entries stay, as if from an earlier run. */
  void restartNumbers() {
    jobs.clear();
    numbers.clear();
    outcomes.clear();
    ownIds.clear();
    count = 0;
  }

  static boolean isNumber(String word) {
    return word.matches("[+-]?\\d*");
  }

  /** By a job's number, "last", an id, or a name, which means the newest entry that has it. */
  NotebookEntry find(String word) {
    if (isNumber(word)) {
      return job(word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0);
    }
    if (word.equalsIgnoreCase("last")) {
      return newest(own(), any -> true)
          .orElseThrow(() -> new BadInputException("This window has no entry yet. Run a job."));
    }
    String unknown =
        "The notebook has no entry \""
            + word
            + "\". Give a job's number, \"last\", or a name from the History page.";
    return newest(all, entry -> entry.id().equals(word))
        .or(() -> newest(all, entry -> entry.name().equals(word)))
        .orElseThrow(() -> new BadInputException(unknown));
  }

  private static Optional<NotebookEntry> newest(
      List<NotebookEntry> among, Predicate<NotebookEntry> wanted) {
    return among.stream().filter(wanted).reduce((older, newer) -> newer);
  }

  private NotebookEntry job(int number) {
    NotebookEntry entry = jobs.get(number);
    if (entry != null) {
      return entry;
    }
    if (count == 0) {
      throw new BadInputException(
          all.isEmpty()
              ? "The history is empty. Run a job first."
              : "The history is empty in this window. Run a job first, or give an earlier entry's name.");
    }
    throw new BadInputException(
        number >= 1 && number <= count
            ? "Job " + number + " has been deleted. Choose another."
            : "Give a job's number, from 1 to " + count + ".");
  }

  private void merge() {
    all =
        Stream.of(snapshot.listing().entries(), snapshot.unsaved(), List.copyOf(fresh.values()))
            .flatMap(List::stream)
            .sorted(Comparator.comparing(NotebookEntry::made))
            .toList();
  }
}
