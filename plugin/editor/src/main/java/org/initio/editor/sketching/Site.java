package org.initio.editor.sketching;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.PeriodicTable;

/**
 * One atom of a sketch, apart from where it is drawn. An atom is known by its tag, OpenChemLib's
 * mapping number, since its index changes with other atoms.
 *
 * @param radical one of OpenChemLib's radical states
 * @param hydrogens those that are not drawn as atoms
 * @param bonds the order of the bond to each neighbour, by its tag; zero for a dative bond
 * @param arrangement for a centre whose shape a drawing may show, the tags of each two ligands that
 *     are drawn next to each other, and the tag and the negated type of each wedge
 */
record Site(
    Element element,
    int mass,
    int charge,
    int radical,
    int hydrogens,
    Map<Integer, Integer> bonds,
    Set<Set<Integer>> arrangement) {

  /** By tag, for a sketch whose atoms are all elements. */
  static Map<Integer, Site> allOf(StereoMolecule sketch) {
    sketch.ensureHelperArrays(Molecule.cHelperNeighbours);
    Map<Integer, Site> sites = new HashMap<>();
    for (int atom = 0; atom < sketch.getAllAtoms(); atom++) {
      sites.put(sketch.getAtomMapNo(atom), of(sketch, atom));
    }
    return Map.copyOf(sites);
  }

  /** With dative bonds and drawn hydrogens. */
  static IntStream neighbours(StereoMolecule sketch, int atom) {
    return IntStream.range(0, sketch.getAllConnAtomsPlusMetalBonds(atom))
        .map(i -> sketch.getConnAtom(atom, i));
  }

  /** Whether the atom and a neighbour of it are bonded to the same metal, as in ferrocene. */
  static boolean isSideOn(StereoMolecule sketch, int atom) {
    return neighbours(sketch, atom)
        .filter(sketch::isMetalAtom)
        .flatMap(metal -> neighbours(sketch, metal))
        .anyMatch(other -> neighbours(sketch, atom).anyMatch(near -> near == other));
  }

  static int bondBetween(StereoMolecule sketch, int atom, int neighbour) {
    return IntStream.range(0, sketch.getAllConnAtomsPlusMetalBonds(atom))
        .filter(i -> sketch.getConnAtom(atom, i) == neighbour)
        .map(i -> sketch.getConnBond(atom, i))
        .findFirst()
        .orElseThrow();
  }

  /** In the order in which they are drawn around the atom. */
  static List<Integer> around(StereoMolecule sketch, int atom) {
    return neighbours(sketch, atom)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> sketch.getBondAngle(atom, other)))
        .toList();
  }

  private static Site of(StereoMolecule sketch, int atom) {
    Element element = Element.ofAtomicNumber(sketch.getAtomicNo(atom)).orElseThrow();
    List<Integer> around = around(sketch, atom);
    boolean shaped = around.size() >= (PeriodicTable.isMetal(element) ? 4 : 5);
    Map<Integer, Integer> bonds = new HashMap<>();
    Set<Set<Integer>> arrangement = new HashSet<>();
    for (int i = 0; i < around.size(); i++) {
      int tag = sketch.getAtomMapNo(around.get(i));
      int bond = bondBetween(sketch, atom, around.get(i));
      bonds.put(tag, sketch.getBondOrder(bond));
      if (shaped) {
        arrangement.add(Set.of(tag, sketch.getAtomMapNo(around.get((i + 1) % around.size()))));
      }
      if (shaped && sketch.isStereoBond(bond, atom)) {
        arrangement.add(Set.of(tag, -sketch.getBondType(bond)));
      }
    }
    return new Site(
        element,
        sketch.getAtomMass(atom),
        sketch.getAtomCharge(atom),
        sketch.getAtomRadical(atom),
        sketch.getImplicitHydrogens(atom),
        bonds,
        arrangement);
  }

  boolean isMetal() {
    return PeriodicTable.isMetal(element);
  }

  int unpairedElectrons() {
    return unpairedElectrons(radical);
  }

  static int unpairedElectrons(int radical) {
    return radical == Molecule.cAtomRadicalStateT
        ? 2
        : radical == Molecule.cAtomRadicalStateD ? 1 : 0;
  }

  int ligands() {
    return bonds.size() + hydrogens;
  }

  int piBonds() {
    return bonds.values().stream().mapToInt(order -> Math.max(0, order - 1)).sum();
  }
}
