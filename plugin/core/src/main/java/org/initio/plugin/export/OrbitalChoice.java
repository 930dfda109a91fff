package org.initio.plugin.export;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Spin;
import org.initio.engine.result.Wavefunction;

/** One orbital, counted from 0. */
record OrbitalChoice(Spin spin, int index) {
  private static final Pattern SYNTAX =
      Pattern.compile("(?:(alpha|beta)[: ])?(?:(\\d{1,6})|(homo|lumo)([+-]\\d{1,6})?)");

  /** From text such as "12", "homo-1" or "beta:lumo". */
  static OrbitalChoice of(String text, Wavefunction wavefunction) {
    Matcher parts = SYNTAX.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          "\"" + text + "\" names no orbital. Write it like 12, homo, lumo+1 or beta:homo.");
    }
    Spin spin = "beta".equals(parts.group(1)) ? Spin.BETA : Spin.ALPHA;
    List<OrbitalLevel> levels = wavefunction.orbitals(spin);
    double least = spin == Spin.BETA && !wavefunction.unrestricted() ? 2 : 1;
    int occupied = (int) levels.stream().filter(level -> level.occupation() >= least).count();
    int number =
        parts.group(2) != null
            ? Integer.parseInt(parts.group(2))
            : occupied
                + ("lumo".equals(parts.group(3)) ? 1 : 0)
                + (parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)));
    if (number < 1 || number > levels.size()) {
      throw new BadInputException(
          "There is no orbital " + text + ". Choose one from 1 to " + levels.size() + ".");
    }
    return new OrbitalChoice(spin, number - 1);
  }
}
