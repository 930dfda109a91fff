package org.initio.editor.session;

import java.util.List;
import java.util.Locale;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.Mode;

/** Phrases that the caption and the panel share. */
public final class Wording {
  private static final List<String> SPIN_STATES =
      List.of("singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet", "octet");

  private Wording() {}

  /** Such as "neutral singlet" or "charge +1, doublet". */
  public static String state(Molecule molecule) {
    String spin = spin(molecule.multiplicity());
    return molecule.charge() == 0
        ? "neutral " + spin
        : "charge " + signed(molecule.charge()) + ", " + spin;
  }

  public static String spin(int multiplicity) {
    return multiplicity <= SPIN_STATES.size()
        ? SPIN_STATES.get(multiplicity - 1)
        : "multiplicity " + multiplicity;
  }

  public static String signed(int charge) {
    return charge > 0 ? "+" + charge : Integer.toString(charge);
  }

  /** An imaginary one ends in i. */
  public static String wavenumber(Mode mode) {
    return String.format(
        Locale.ROOT, "%.1f%s", Math.abs(mode.wavenumber()), mode.wavenumber() < 0 ? "i" : "");
  }
}
