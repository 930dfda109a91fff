package org.initio.engine.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;

/** Tells the user when an optimisation has made another molecule than the one it was given. */
final class BondingChange {
  /** In single-bond lengths. A pair must cross the whole gap between these two to count. */
  private static final double CLEARLY_BONDED = 1.25;

  private static final double CLEARLY_APART = 1.5;
  private static final double OUT_OF_TOUCH = 6 / Units.ANGSTROM_PER_BOHR;
  private static final int MOST_LISTED = 6;

  private BondingChange() {}

  static List<String> warnings(Molecule start, Molecule end) {
    Bonding before = new Bonding(start);
    Bonding after = new Bonding(end);
    int[] piecesBefore = IntStream.range(0, start.size()).toArray();
    int[] piecesAfter = piecesBefore.clone();
    List<String> broken = new ArrayList<>();
    List<String> formed = new ArrayList<>();
    for (int a = 0; a < start.size(); a++) {
      for (int b = a + 1; b < start.size(); b++) {
        if (before.bonded(a, b, CLEARLY_BONDED) && after.pair(a, b).elongation() > CLEARLY_APART) {
          broken.add(describe(end, a, b));
        }
        if (after.bonded(a, b, CLEARLY_BONDED) && before.pair(a, b).elongation() > CLEARLY_APART) {
          formed.add(describe(end, a, b));
        }
        if (before.bonded(a, b, CLEARLY_APART)) {
          Bonding.merge(piecesBefore, a, b);
        }
        if (after.pair(a, b).elongation() <= CLEARLY_APART) {
          Bonding.merge(piecesAfter, a, b);
        }
      }
    }
    String changes = list(" Bonds broken: ", broken) + list(" Bonds formed: ", formed);
    String advice = " If that is not what you meant, check the charge, the spin and the structure.";
    long pieces = Arrays.stream(piecesAfter).distinct().count();
    if (!broken.isEmpty() && pieces > Arrays.stream(piecesBefore).distinct().count()) {
      return List.of("The molecule fell apart into " + pieces + " fragments." + changes + advice);
    }
    if (!changes.isEmpty()) {
      return List.of("The bonding changed during the optimisation." + changes + advice);
    }
    if (after.widestGap() > OUT_OF_TOUCH) {
      return List.of(
          "The fragments are too far apart to feel each other, so their placement means nothing."
              + " If they should bind, start them closer.");
    }
    return List.of();
  }

  private static String list(String heading, List<String> bonds) {
    if (bonds.isEmpty()) {
      return "";
    }
    int listed = Math.min(bonds.size(), MOST_LISTED);
    String rest = listed < bonds.size() ? " and " + (bonds.size() - listed) + " more" : "";
    return heading + String.join(", ", bonds.subList(0, listed)) + rest + ".";
  }

  private static String describe(Molecule molecule, int a, int b) {
    return String.format(
        Locale.ROOT,
        "%s%d-%s%d (now %.2f angstrom)",
        molecule.element(a).symbol(),
        a + 1,
        molecule.element(b).symbol(),
        b + 1,
        Bonding.pair(molecule, a, b).distance() * Units.ANGSTROM_PER_BOHR);
  }
}
