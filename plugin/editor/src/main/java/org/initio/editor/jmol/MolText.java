package org.initio.editor.jmol;

import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;

/** A drawing as a MOL file for Jmol to load. It holds numbers and symbols, and no user's text. */
final class MolText {
  private static final int NO_VALENCE = 15;
  private static final Pattern STATED = Pattern.compile("\\b(charge|multiplicity)=-?\\d{1,3}\\b");

  private MolText() {}

  static String of(Drawing drawing) {
    StringBuilder text = new StringBuilder(Drawing.OWN_TITLE);
    STATED
        .matcher(drawing.remarks().comment())
        .results()
        .forEach(stated -> text.append(stated.group()).append(' '));
    text.append("\n  Initio            3D\n\n");
    text.append(
        line(
            "%3d%3d  0  0  0  0  0  0  0  0999 V2000",
            drawing.atoms().size(), drawing.bonds().size()));
    StringBuilder properties = new StringBuilder();
    int number = 0;
    for (DrawnAtom atom : drawing.atoms()) {
      number++;
      Vector3 at = atom.position();
      String symbol = Element.ofAtomicNumber(atom.atomicNumber()).map(Element::symbol).orElse("Xx");
      text.append(
          line(
              "%10.4f%10.4f%10.4f %-3s 0  0  0  0  0%3d",
              at.x(), at.y(), at.z(), symbol, valence(drawing, number - 1)));
      int unpaired = Collections.frequency(drawing.remarks().radicals(), number - 1);
      if (unpaired > 0) {
        properties.append(line("M  RAD  1%4d%4d", number, unpaired + 1));
      }
      if (atom.formalCharge() != 0) {
        properties.append(line("M  CHG  1%4d%4d", number, atom.formalCharge()));
      }
      if (atom.massNumber() > 0) {
        properties.append(line("M  ISO  1%4d%4d", number, atom.massNumber()));
      }
    }
    for (DrawnBond bond : drawing.bonds()) {
      text.append(line("%3d%3d%3d  0", bond.first() + 1, bond.second() + 1, order(bond)));
    }
    return text.append(properties).append("M  END\n").toString();
  }

  /** Stated, so that no hydrogens are implied when the text comes back in a saved state. */
  private static int valence(Drawing drawing, int atom) {
    int sum =
        drawing.bonds().stream()
            .filter(bond -> bond.first() == atom || bond.second() == atom)
            .mapToInt(MolText::order)
            .sum();
    return sum == 0 ? NO_VALENCE : sum;
  }

  private static int order(DrawnBond bond) {
    return Math.max(1, Math.min(3, bond.order()));
  }

  private static String line(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values) + "\n";
  }
}
