package org.initio.engine.request;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * An electronic state, named by the symmetry species of its electrons. Whatever it leaves open is
 * filled in order of energy. Immutable.
 */
public final class Occupation {
  private static final Pattern TERM =
      Pattern.compile("(\\p{L}[^=/\\p{C}\\p{Z}]{0,11})(?:=([0-9]{1,4})(?:/([0-9]{1,4}))?)?");
  private static final String FORMS =
      "Name the species of each unpaired electron, as in sigma_g,pi_u, or give the alpha and beta"
          + " electrons of species, as in a1=3/2,b1=1/1.";

  private final List<Count> counts;
  private final List<String> unpaired;

  /** All the electrons of one species, such as "b1" or "pi_u", its components taken together. */
  public record Count(String species, int alpha, int beta) {
    public Count {
      if (alpha < 0 || beta < 0) {
        throw new BadInputException("A number of electrons cannot be negative.");
      }
    }
  }

  private Occupation(List<Count> counts, List<String> unpaired) {
    this.counts = List.copyOf(counts);
    this.unpaired = List.copyOf(unpaired);
  }

  public static Occupation of(List<Count> counts) {
    return new Occupation(counts, List.of());
  }

  /**
   * Reads terms separated by commas or spaces. "pi" is one unpaired electron in that species,
   * "a1=3/2" gives its alpha and beta electrons, and "a1=5" their sum, paired as far as can be.
   *
   * @throws BadInputException if the text has no such form
   */
  public static Occupation parse(String text) {
    List<Count> counts = new ArrayList<>();
    List<String> unpaired = new ArrayList<>();
    for (String word : text.strip().replaceAll(" ?([=/]) ?", "$1").split("[,;\\s]+", -1)) {
      Matcher term = TERM.matcher(word);
      if (!term.matches()) {
        throw new BadInputException("\"" + text + "\" is not an occupation. " + FORMS);
      }
      if (term.group(2) == null) {
        unpaired.add(word);
      } else {
        int first = Integer.parseInt(term.group(2));
        counts.add(
            term.group(3) == null
                ? new Count(term.group(1), first - first / 2, first / 2)
                : new Count(term.group(1), first, Integer.parseInt(term.group(3))));
      }
    }
    return new Occupation(counts, unpaired);
  }

  public List<Count> counts() {
    return counts;
  }

  /** A species for each electron that is named as unpaired. */
  public List<String> unpaired() {
    return unpaired;
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    counts.forEach(count -> text.add(count.species + "=" + count.alpha + "/" + count.beta));
    unpaired.forEach(text::add);
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Occupation occupation && toString().equals(occupation.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
