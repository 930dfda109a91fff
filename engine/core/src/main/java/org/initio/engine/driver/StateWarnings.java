package org.initio.engine.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.initio.engine.basis.Contraction;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.Stability;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.StateCheck;

/** The sentences that say when the electronic state may not be the one that the user wants. */
final class StateWarnings {
  /** In hartree; smaller differences are lost in the digits that anyone quotes. */
  static final double NOTICEABLE = 1e-5;

  // The largest exponents that count as diffuse. Those of p functions are for a covalent radius of
  // one angstrom, and lie between the usual valence and diffuse exponents of the period.
  private static final double DIFFUSE_S = 0.06;
  private static final double DIFFUSE_P_SECOND_PERIOD = 0.045;
  private static final double DIFFUSE_P = 0.075;

  private StateWarnings() {}

  static List<String> ofStability(Determinant determinant) {
    StateCheck check = determinant.check();
    List<String> warnings = new ArrayList<>();
    if (check.descent() > NOTICEABLE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The SCF first reached a solution that is not the lowest, and went on to one %.5f hartree lower. A program that does not test stability may give the higher one; to get it here, set stability to report or give an occupation.",
              check.descent()));
    }
    if (check.verdict() == Stability.UNSTABLE) {
      warnings.add(
          "This "
              + determinant.reference()
              + " solution is unstable: another lies below it. "
              + (check.options().occupation().isPresent()
                  ? "It was kept because its occupation was chosen."
                  : check.options().followsInstabilities()
                      ? "Check the charge, the multiplicity and the geometry."
                      : "To reach that one, set stability to follow."));
    } else if (check.verdict() == Stability.UNSTABLE_TOWARDS_UHF) {
      warnings.add(
          "This RHF solution is unstable towards UHF, a sign that one determinant describes the"
              + " molecule poorly. The numbers are those of RHF; the method uhf gives the lower,"
              + " spin-contaminated solution.");
    }
    return warnings;
  }

  /** Judges the basis on the atom that holds most of the negative charge. */
  static Optional<String> ofAnion(MolecularBasis basis, List<Double> atomicCharges) {
    Element element =
        basis.molecule().element(atomicCharges.indexOf(Collections.min(atomicCharges)));
    if (basis.molecule().charge() >= 0 || hasDiffuse(element, basis.set(element))) {
      return Optional.empty();
    }
    return Optional.of(
        "This is an anion, but the basis has no diffuse functions on "
            + element.symbol()
            + ", so its energy is too high and its charge too compact. Use a set that has them,"
            + " such as 6-31+G*, aug-cc-pVDZ or 641+(d).");
  }

  private static boolean hasDiffuse(Element element, ElementBasis set) {
    boolean firstPeriod = element.period() == 1;
    double limit =
        firstPeriod
            ? DIFFUSE_S
            : (element.period() == 2 ? DIFFUSE_P_SECOND_PERIOD : DIFFUSE_P)
                / Math.pow(element.covalentRadius() * Units.ANGSTROM_PER_BOHR, 2);
    for (ShellDefinition shell : set.shells()) {
      for (Contraction contraction : shell.contractions()) {
        if (contraction.angularMomentum() == (firstPeriod ? 0 : 1)
            && Collections.min(shell.exponents()) < limit) {
          return true;
        }
      }
    }
    return false;
  }
}
