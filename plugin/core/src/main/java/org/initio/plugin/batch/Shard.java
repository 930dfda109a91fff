package org.initio.plugin.batch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;

/**
 * Every n-th molecule, so that a library sorted by size is still shared out evenly.
 *
 * @param number from 1 to the count
 */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads "2/8", and refuses anything else with a {@link BadInputException}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([1-9]\\d{0,4})/([1-9]\\d{0,4})").matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException(
        "A shard is written i/n, with i from 1 to n, as in 2/8; not \"" + text + "\".");
  }

  /** The one of so many shards that holds a molecule. Molecules are numbered from 1. */
  public static Shard holding(int index, int count) {
    return new Shard((index - 1) % count + 1, count);
  }

  public boolean holds(int index) {
    return equals(holding(index, count));
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
