package org.initio.editor.sketching;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.RingCollection;
import com.actelion.research.chem.StereoMolecule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.initio.editor.model.Structures;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.builder.KeptPlaces;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/**
 * Builds the model of a changed sketch on that of the sketch before, whose atoms keep their order.
 */
final class Revision {
  /**
   * @param continues whether any atom of the earlier model is left
   * @param changes false if the sketch was only laid out in another way
   */
  record Built(Structure structure, Sketched sketched, boolean continues, boolean changes) {}

  private final Sketched earlier;
  private final StereoMolecule sketch;
  private final Map<Integer, Site> sites;

  /** For each atom of the sketch, its index in the builder's order, and those of its hydrogens. */
  private final List<List<Integer>> built = new ArrayList<>();

  /** From the builder's index to the place in the earlier model. */
  private final Map<Integer, Integer> origins = new HashMap<>();

  private final Set<Integer> loose = new HashSet<>();

  private Revision(Sketched earlier, StereoMolecule sketch) {
    this.earlier = earlier;
    this.sketch = sketch;
    sites = Site.allOf(sketch);
    int next = sketch.getAllAtoms();
    for (int atom = 0; atom < sketch.getAllAtoms(); atom++) {
      int hydrogens = site(atom).hydrogens();
      built.add(
          IntStream.concat(IntStream.of(atom), IntStream.range(next, next + hydrogens))
              .boxed()
              .toList());
      next += hydrogens;
    }
  }

  /**
   * @param sketch of elements only; the answer keeps it
   * @throws org.initio.engine.context.BadInputException if it has no geometry or is no molecule
   */
  static Built build(Sketched earlier, StereoMolecule sketch, Context context) {
    Revision revision = new Revision(earlier, sketch);
    IntStream.range(0, sketch.getAllAtoms()).forEach(revision::trace);
    revision.loosenChangedRings();
    return revision.build(context);
  }

  private Site site(int atom) {
    return Objects.requireNonNull(sites.get(sketch.getAtomMapNo(atom)));
  }

  /** Hydrogens keep their places only on an atom that has kept its shape and all of them. */
  private void trace(int atom) {
    Site before = earlier.sites().get(sketch.getAtomMapNo(atom));
    List<Integer> places = earlier.places().get(sketch.getAtomMapNo(atom));
    if (before == null || places == null) {
      return;
    }
    boolean reshaped = isReshaped(before, site(atom));
    int kept = reshaped || before.hydrogens() != site(atom).hydrogens() ? 1 : places.size();
    for (int i = 0; i < kept; i++) {
      origins.put(built.get(atom).get(i), places.get(i));
    }
    if (reshaped) {
      loose.add(atom);
    }
  }

  /** A metal that loses a ligand keeps its shape, so that the next one can take the empty site. */
  private boolean isReshaped(Site before, Site now) {
    if (before.element() != now.element()) {
      return true;
    }
    if (now.isMetal() && now.ligands() < before.ligands()) {
      return !before.bonds().entrySet().containsAll(now.bonds().entrySet());
    }
    return before.ligands() != now.ligands()
        || before.piBonds() != now.piBonds()
        || !before.arrangement().equals(now.arrangement())
        || !amongKept(before).equals(amongKept(now));
  }

  /** The atom's bonds to those that both sketches have. */
  private Set<Map.Entry<Integer, Integer>> amongKept(Site site) {
    return site.bonds().entrySet().stream()
        .filter(it -> sites.containsKey(it.getKey()) && earlier.sites().containsKey(it.getKey()))
        .collect(Collectors.toSet());
  }

  /** A double bond changes the pucker of its whole ring. */
  private void loosenChangedRings() {
    sketch.ensureHelperArrays(Molecule.cHelperRings);
    RingCollection rings = sketch.getRingSet();
    for (int ring = 0; ring < rings.getSize(); ring++) {
      if (Arrays.stream(rings.getRingBonds(ring)).anyMatch(this::hasNewOrder)) {
        for (int atom : rings.getRingAtoms(ring)) {
          loose.addAll(built.get(atom));
        }
      }
    }
  }

  private boolean hasNewOrder(int bond) {
    Site before = earlier.sites().get(sketch.getAtomMapNo(sketch.getBondAtom(0, bond)));
    int other = sketch.getAtomMapNo(sketch.getBondAtom(1, bond));
    int order = sketch.getBondOrder(bond);
    return before != null && before.bonds().getOrDefault(other, order) != order;
  }

  private Built build(Context context) {
    Map<Integer, Vector3> points = new HashMap<>();
    List<Vector3> positions = earlier.model().positions();
    origins.forEach((atom, place) -> points.put(atom, positions.get(place)));
    Structure whole =
        StartingGeometry.around(
            Structure.of("", SketchReader.read(sketch)), new KeptPlaces(points, loose), context);
    IAtomContainer container = whole.container();
    List<Integer> order =
        IntStream.range(0, container.getAtomCount())
            .boxed()
            .sorted(Comparator.comparing(atom -> origins.getOrDefault(atom, Integer.MAX_VALUE)))
            .toList();
    container.setAtoms(order.stream().map(container::getAtom).toArray(IAtom[]::new));
    Map<Integer, List<Integer>> places = new HashMap<>();
    for (int atom = 0; atom < sketch.getAllAtoms(); atom++) {
      places.put(sketch.getAtomMapNo(atom), built.get(atom).stream().map(order::indexOf).toList());
    }
    Structure structure =
        whole
            .withStated(OptionalInt.empty(), unmarkedSpin(whole))
            .withName(Formula.customary(molecule(whole)));
    Sketched sketched = new Sketched(sketch, sites, Structures.drawing(structure), places);
    boolean same =
        sites.equals(earlier.sites()) && sketched.model().hasSamePositions(earlier.model());
    return new Built(structure, sketched, !origins.isEmpty(), !same);
  }

  /**
   * A spin that no sketch can show, such as a high-spin metal's, lasts while the metals, the marked
   * radicals and the parity of the electrons do.
   */
  private OptionalInt unmarkedSpin(Structure now) {
    if (origins.isEmpty() || !spinBearers(sites).equals(spinBearers(earlier.sites()))) {
      return OptionalInt.empty();
    }
    int before = molecule(Structures.of(earlier.model())).multiplicity();
    int marked = molecule(now).multiplicity();
    return before != marked && (before - marked) % 2 == 0
        ? OptionalInt.of(before)
        : OptionalInt.empty();
  }

  private static Set<List<Object>> spinBearers(Map<Integer, Site> sites) {
    Set<List<Object>> bearers = new HashSet<>();
    sites.forEach(
        (tag, site) -> {
          if (site.isMetal() || site.radical() != Molecule.cAtomRadicalStateNone) {
            bearers.add(List.of(tag, site.element(), site.charge(), site.radical()));
          }
        });
    return bearers;
  }

  private static org.initio.engine.molecule.Molecule molecule(Structure structure) {
    return Molecules.of(structure, OptionalInt.empty(), OptionalInt.empty(), notice -> {});
  }
}
