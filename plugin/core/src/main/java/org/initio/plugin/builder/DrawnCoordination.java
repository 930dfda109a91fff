package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.vecmath.Point2d;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.PeriodicTable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Reads from a drawing which ligand has which site of a square plane, a bipyramid, a pyramid or an
 * octahedron. A wedge is taken to rise 45 degrees from the page and a hash to fall as much; the
 * seating whose angles fit these directions best is the one drawn. Ligands that have places in
 * space already are seated in the same way.
 */
final class DrawnCoordination {
  /** Ligands drawn with a larger cosine than this cannot be meant as trans. */
  private static final double TRANS_COSINE = -0.3;

  private static final double TETRAHEDRAL_COSINE = -1.0 / 3;

  /** The ligand at each site, as an index into the centre's neighbours. */
  private record Seating(Polyhedron polyhedron, List<Integer> order, double misfit) {}

  private final int centre;
  private final int[] ligands;

  /** Zero for a hydrogen that is not drawn. */
  private final List<Vector3> arms;

  /** Whether the arms are true directions, and not those of lines and wedges. */
  private final boolean inSpace;

  private DrawnCoordination(
      int centre, BondGraph graph, IntFunction<Vector3> armTo, boolean inSpace) {
    this.centre = centre;
    this.inSpace = inSpace;
    ligands = graph.neighbours(centre);
    arms = Arrays.stream(ligands).mapToObj(armTo).toList();
  }

  /** Adds each centre that the drawing shows clearly, unless its geometry is stated already. */
  static void addTo(Stereo stereo, IAtomContainer drawing, BondGraph graph, IntPredicate wanted) {
    VseprAngles shapes = new VseprAngles(graph, Stereo.none());
    for (IAtom atom : drawing.atoms()) {
      if (atom.getBondCount() >= 4 && wanted.test(atom.getIndex())) {
        IntFunction<Vector3> armTo =
            ligand ->
                ligand < drawing.getAtomCount()
                    ? arm(atom, drawing.getAtom(ligand), stereo)
                    : Vector3.ZERO;
        new DrawnCoordination(atom.getIndex(), graph, armTo, false).addTo(stereo, graph, shapes);
      }
    }
  }

  /** The same for centres that have a place in space, as three or more of their ligands do. */
  static void addPlaced(Stereo stereo, Map<Integer, Vector3> points, BondGraph graph) {
    VseprAngles shapes = new VseprAngles(graph, Stereo.none());
    for (int atom = 0; atom < graph.size(); atom++) {
      Vector3 from = points.get(atom);
      if (from != null && graph.degree(atom) >= 4) {
        IntFunction<Vector3> armTo =
            ligand -> {
              Vector3 arm = points.getOrDefault(ligand, from).minus(from);
              return arm.length() == 0 ? arm : arm.normalised();
            };
        new DrawnCoordination(atom, graph, armTo, true).addTo(stereo, graph, shapes);
      }
    }
  }

  private void addTo(Stereo stereo, BondGraph graph, VseprAngles shapes) {
    if (!stereo.coordinations().containsKey(centre)) {
      candidates(graph, shapes).stream()
          .map(this::bestSeating)
          .min(Comparator.comparingDouble(Seating::misfit))
          .filter(this::isClear)
          .ifPresent(seating -> state(seating, stereo));
    }
  }

  private static Vector3 arm(IAtom centre, IAtom ligand, Stereo stereo) {
    Point2d from = centre.getPoint2d();
    Point2d to = ligand.getPoint2d();
    if (from == null || to == null || from.equals(to)) {
      return Vector3.ZERO;
    }
    IBond bond = centre.getBond(ligand);
    int rise =
        switch (bond.getDisplay()) {
          case WedgeBegin -> 1;
          case WedgedHashBegin -> -1;
          default -> 0;
        };
    if (bond.getBegin().equals(ligand)) {
      // A wedge that starts at a stereocentre speaks of that centre alone.
      rise = stereo.centres().contains(ligand.getIndex()) ? 0 : -rise;
    }
    Vector3 onPage = new Vector3(to.x - from.x, to.y - from.y, 0).normalised();
    return onPage.plus(new Vector3(0, 0, rise)).normalised();
  }

  /** Without wedges, a drawing can show only a square plane. */
  private List<Polyhedron> candidates(BondGraph graph, VseprAngles shapes) {
    Optional<Polyhedron> usual = shapes.polyhedronAt(centre);
    if (!inSpace && wedges() == 0) {
      return usual.filter(it -> it == Polyhedron.OCTAHEDRON && ligands.length == 4).stream()
          .toList();
    }
    if (ligands.length == 4 && PeriodicTable.isTransitionMetal(graph.element(centre))) {
      boolean square = bestSeating(Polyhedron.OCTAHEDRON).misfit < tetrahedralMisfit();
      return square ? List.of(Polyhedron.OCTAHEDRON) : List.of();
    }
    if (ligands.length == 5 && graph.unsharedElectrons(centre) < 2) {
      return isPyramid()
          ? List.of(Polyhedron.OCTAHEDRON)
          : List.of(Polyhedron.TRIGONAL_BIPYRAMID, Polyhedron.OCTAHEDRON);
    }
    return usual.stream().toList();
  }

  private Seating bestSeating(Polyhedron polyhedron) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, ligands.length).boxed().toList());
    if (isPyramid()) {
      order.sort(Comparator.comparing(ligand -> arms.get(ligand).z() == 0));
    }
    return bestSeating(polyhedron, polyhedron.directions(ligands.length), order, 0);
  }

  /**
   * Four wedges and hashes are a base, however steeply they are drawn; the fifth bond is the apex.
   */
  private boolean isPyramid() {
    return !inSpace && ligands.length == 5 && wedges() == 4;
  }

  private long wedges() {
    return arms.stream().filter(arm -> arm.z() != 0).count();
  }

  /** Tries every order of the ligands after the first few. */
  private Seating bestSeating(
      Polyhedron polyhedron, List<Vector3> sites, List<Integer> order, int seated) {
    if (seated == order.size()) {
      double misfit = 0;
      for (int i = 0; i < order.size(); i++) {
        for (int j = 0; j < i; j++) {
          misfit += misfit(order.get(i), order.get(j), sites.get(i).dot(sites.get(j)));
        }
      }
      return new Seating(polyhedron, List.copyOf(order), misfit);
    }
    Seating best = bestSeating(polyhedron, sites, order, seated + 1);
    for (int i = seated + 1; i < (isPyramid() ? 4 : order.size()); i++) {
      Collections.swap(order, seated, i);
      Seating other = bestSeating(polyhedron, sites, order, seated + 1);
      Collections.swap(order, seated, i);
      best = other.misfit < best.misfit ? other : best;
    }
    return best;
  }

  private double tetrahedralMisfit() {
    double misfit = 0;
    for (int i = 0; i < arms.size(); i++) {
      for (int j = 0; j < i; j++) {
        misfit += misfit(i, j, TETRAHEDRAL_COSINE);
      }
    }
    return misfit;
  }

  private double misfit(int first, int second, double idealCosine) {
    double error = arms.get(first).dot(arms.get(second)) - idealCosine;
    return isDrawn(first) && isDrawn(second) ? error * error : 0;
  }

  private boolean isDrawn(int ligand) {
    return arms.get(ligand).length() > 0;
  }

  private boolean isClear(Seating seating) {
    List<Vector3> sites = seating.polyhedron.directions(ligands.length);
    for (int i = 0; i < ligands.length; i++) {
      for (int j = 0; j < i; j++) {
        int first = seating.order.get(i);
        int second = seating.order.get(j);
        boolean trans = sites.get(i).dot(sites.get(j)) < -0.95;
        if (trans
            && isDrawn(first)
            && isDrawn(second)
            && arms.get(first).dot(arms.get(second)) > TRANS_COSINE) {
          return false;
        }
      }
    }
    return IntStream.range(0, ligands.length).filter(this::isDrawn).count() >= (inSpace ? 3 : 4);
  }

  private void state(Seating seating, Stereo stereo) {
    List<Integer> bySite = seating.order.stream().map(i -> ligands[i]).toList();
    List<Integer> around = Arrays.stream(ligands).boxed().toList();
    stereo.chiralities().removeIf(it -> around.containsAll(it.atoms()));
    stereo.centres().add(centre);
    stereo.coordinations().put(centre, new Stereo.Coordination(seating.polyhedron, bySite));
    List<Vector3> sites = seating.polyhedron.directions(ligands.length);
    // The first three sites and the last one span a volume, unless the centre is a square plane.
    int last = ligands.length - 1;
    Vector3 origin = sites.get(0);
    double volume =
        sites
            .get(1)
            .minus(origin)
            .dot(sites.get(2).minus(origin).cross(sites.get(last).minus(origin)));
    double hand = volume * sameHand(seating, sites);
    if (Math.abs(hand) > 1e-6) {
      stereo.addChirality(
          List.of(bySite.get(0), bySite.get(1), bySite.get(2), bySite.get(last)), hand > 0);
    }
  }

  /**
   * Positive if the drawing has the hand of the sites, and negative if it is their mirror image.
   */
  private double sameHand(Seating seating, List<Vector3> sites) {
    List<Vector3> drawn = seating.order.stream().map(arms::get).toList();
    double sum = 0;
    for (int i = 0; i < sites.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          sum +=
              drawn.get(i).dot(drawn.get(j).cross(drawn.get(k)))
                  * sites.get(i).dot(sites.get(j).cross(sites.get(k)));
        }
      }
    }
    return sum;
  }
}
