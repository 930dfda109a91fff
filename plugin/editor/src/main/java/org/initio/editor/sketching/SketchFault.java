package org.initio.editor.sketching;

import com.actelion.research.chem.StereoMolecule;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.initio.editor.model.Wording;
import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.PeriodicTable;

/**
 * Why a sketch is no molecule.
 *
 * @param tag of the atom to mark, or zero
 */
record SketchFault(String sentence, int tag) {
  static Optional<SketchFault> ofElements(StereoMolecule sketch) {
    for (int atom = 0; atom < sketch.getAllAtoms(); atom++) {
      if (Element.ofAtomicNumber(sketch.getAtomicNo(atom)).isEmpty()) {
        return Optional.of(
            new SketchFault(
                "The ringed atom is not an element from hydrogen to radon. Change or erase it.",
                sketch.getAtomMapNo(atom)));
      }
    }
    return Optional.empty();
  }

  /**
   * What the model on the canvas has already is let through, such as a transition state's bonds.
   */
  static Optional<SketchFault> ofValences(Map<Integer, Site> sites, Map<Integer, Site> earlier) {
    for (Map.Entry<Integer, Site> entry : new TreeMap<>(sites).entrySet()) {
      Site site = entry.getValue();
      Site before = earlier.get(entry.getKey());
      int excess = bonds(site, sites) - mostBonds(site);
      boolean old =
          before != null
              && before.element() == site.element()
              && excess <= bonds(before, earlier) - mostBonds(before);
      if (!site.isMetal() && excess > 0 && !old && !isBridge(site, sites)) {
        return Optional.of(new SketchFault(sentence(site, bonds(site, sites)), entry.getKey()));
      }
    }
    return Optional.empty();
  }

  private static String sentence(Site site, int bonds) {
    String atom = "The ringed " + site.element().symbol();
    int most = mostBonds(site);
    if (most < 0) {
      return atom + " cannot have charge " + Wording.signed(site.charge()) + ". Change its charge.";
    }
    return atom
        + " has "
        + Wording.count(bonds, "bond")
        + ", and can have only "
        + most
        + (site.unpairedElectrons() > 0 ? " as a radical" : "")
        + ". Erase a bond, or change its "
        + (site.element() == Element.C && site.charge() == 0 ? "element." : "charge or element.");
  }

  /** A bond to a metal may be a lone pair of the atom, and is not counted. */
  private static int bonds(Site site, Map<Integer, Site> sites) {
    return site.bonds().entrySet().stream()
        .filter(bond -> !sites.getOrDefault(bond.getKey(), site).isMetal())
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private static int mostBonds(Site site) {
    int electrons = PeriodicTable.valenceElectrons(site.element()) - site.charge();
    int most = PeriodicTable.usualValence(site.element(), electrons, Integer.MAX_VALUE);
    int room = site.element().period() == 1 ? 1 : 4;
    return site.element().period() > 2
        ? most
        : Math.min(most, Math.max(0, room - site.unpairedElectrons()));
  }

  /** Boranes have more bonds than pairs of electrons. */
  private static boolean isBridge(Site site, Map<Integer, Site> sites) {
    boolean hydrogen = site.element() == Element.H;
    return site.bonds().keySet().stream()
        .map(tag -> sites.getOrDefault(tag, site))
        .anyMatch(
            other ->
                hydrogen
                    ? other.element() == Element.B
                    : site.element() == Element.B
                        && other.element() == Element.H
                        && other.bonds().size() > 1);
  }
}
