package org.initio.plugin.names;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reduces the ways of writing one name or formula to one key. */
final class Spelling {
  private Spelling() {}

  /** With plain digits, signs and spaces for the typographic ones that pasted text has. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** Without letter case, spaces and hyphens. The minus of a charge or of "(-)" stays. */
  static String ofName(String name) {
    return plain(name)
        .toLowerCase(Locale.ROOT)
        .replace("α", "alpha")
        .replace("β", "beta")
        .replace("sulph", "sulf")
        .replaceFirst("(?<=ide|ate|ite|ium) (?:an|cat)?ion$", "")
        .replaceAll(" |-(?=[\\w(\\[])", "");
  }

  /** The same for "SO4 2-", "SO4^2-" and "SO4-2". */
  static String ofFormula(String formula) {
    return plain(formula)
        .replaceFirst("[ ^](?=\\d?[+-]\\d?$)", "")
        .replaceFirst("([+-])(\\d)$", "$2$1");
  }

  /** The number of letters with which both begin. */
  static int sharedStart(String one, String other) {
    int mismatch = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return mismatch < 0 ? one.length() : mismatch;
  }

  /** The number of insertions, deletions, replacements and swaps of neighbours (Damerau 1964). */
  static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][];
    cost[0] = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      cost[i] = new int[to.length() + 1];
      cost[i][0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
