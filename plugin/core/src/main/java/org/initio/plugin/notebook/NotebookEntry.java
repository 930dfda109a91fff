package org.initio.plugin.notebook;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/**
 * What a list shows of an entry. It is small, so that thousands can be held.
 *
 * @param id the name of its folder
 */
public record NotebookEntry(String id, Instant made, Kind kind, Summary summary, Edits edits) {
  /** Between the two sides of a reaction's subject. */
  public static final String ARROW = " → ";

  private static final int LONGEST_NAME = 200;
  private static final DateTimeFormatter ID_TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** One for each sort of {@link EntryContents}. */
  public enum Kind {
    RESULT,
    SCAN,
    REACTION
  }

  /**
   * The entry as it was made.
   *
   * @param name user's text, or empty to go by the subject
   * @param subject a formula or an equation
   * @param job a word or two, such as "opt"
   * @param energy in hartree: a result's total, a scan's range or a reaction's change
   */
  public record Summary(String name, String subject, String level, String job, double energy) {
    public Summary {
      name = oneLine(name);
    }
  }

  /**
   * What the user has changed since.
   *
   * @param name user's text, or empty for the name that the entry was made with
   */
  public record Edits(String name, boolean reversed) {
    public static final Edits NONE = new Edits("", false);

    public Edits {
      name = oneLine(name);
    }
  }

  /** The random part of the id keeps apart entries that two editors make in the same second. */
  public static NotebookEntry create(Kind kind, Summary summary) {
    Instant now = Instant.now();
    String id = ID_TIME.format(now) + "-%08x".formatted(ThreadLocalRandom.current().nextInt());
    return new NotebookEntry(id, now, kind, summary, Edits.NONE);
  }

  public NotebookEntry with(Edits changed) {
    return new NotebookEntry(id, made, kind, summary, changed);
  }

  /** User's text. */
  public String name() {
    if (!edits.name.isEmpty()) {
      return edits.name;
    }
    return summary.name.isEmpty() ? subject() : summary.name;
  }

  public boolean isReversed() {
    return kind == Kind.REACTION && edits.reversed;
  }

  /** The formula, or the equation in its present direction. */
  public String subject() {
    String[] sides = summary.subject.split(ARROW, 2);
    return isReversed() && sides.length == 2 ? sides[1] + ARROW + sides[0] : summary.subject;
  }

  /** As in the summary, but for a reaction's present direction. */
  public double energy() {
    return isReversed() ? -summary.energy : summary.energy;
  }

  private static String oneLine(String text) {
    return text.strip()
        .codePoints()
        .limit(LONGEST_NAME)
        .map(character -> Character.isISOControl(character) ? ' ' : character)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString()
        .strip();
  }
}
