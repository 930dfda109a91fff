package org.initio.editor.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;
import org.jspecify.annotations.Nullable;

/** The finished jobs of one window, numbered from 1, and what was last worked out from them. */
public final class History {
  /** Each holds its orbitals, so the oldest are let go. */
  private static final int MOST_JOBS = 100;

  /** A table with a heading and remarks. */
  public record Finding(String title, Grid table, List<String> remarks) {}

  private final Map<Integer, Outcome> jobs = new LinkedHashMap<>();
  private int count;
  private @Nullable Finding finding;

  /** The number of the newest job. */
  public int count() {
    return count;
  }

  public Optional<Finding> finding() {
    return Optional.ofNullable(finding);
  }

  void report(Finding found) {
    finding = found;
  }

  void add(Outcome outcome) {
    jobs.put(++count, outcome);
    jobs.remove(count - MOST_JOBS);
  }

  void clear() {
    jobs.clear();
    count = 0;
    finding = null;
  }

  Outcome get(String number) {
    Outcome outcome = number.matches("\\d{1,9}") ? jobs.get(Integer.parseInt(number)) : null;
    if (outcome == null) {
      throw new BadInputException(
          jobs.isEmpty()
              ? "The history is empty. Run a job first."
              : "Give a job's number, from " + (count - jobs.size() + 1) + " to " + count + ".");
    }
    return outcome;
  }

  Grid table() {
    Grid table = new Grid("rlllr", "#", "Molecule", "Level", "Job", "E, hartree");
    jobs.forEach(
        (number, outcome) ->
            table.add(
                number.toString(),
                outcome.formula(),
                outcome.level(),
                outcome.result().modes().isPresent()
                    ? "freq"
                    : outcome.isOptimised() ? "opt" : "energy",
                Columns.fixed(outcome.result().energy(), 5)));
    return table;
  }
}
