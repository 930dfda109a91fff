package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.context.Context;
import org.initio.engine.minimise.Lbfgs;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.PeriodicTable;

/**
 * Embeds the new and loose atoms of a changed molecule around those that are kept. The largest
 * unchanged piece is pinned, and the others move as rigid bodies. If that leaves a bond, an angle
 * or a contact strained, as when a chain is closed to a ring, the atoms nearest to the change are
 * freed shell by shell. All are freed only if the bonds and angles can be had in no other way.
 */
final class Regrowth {
  private static final long SEED = 1957;
  private static final int[] SHELLS = {0, 1, 2, 4};
  private static final int ATTEMPTS = 4;
  private static final double PLANE = 100;

  /** The scatter of the starting points, in angstrom: for a kept atom, and per bond beyond one. */
  private static final double NUDGE = 0.05;

  private static final double SHAKE = 1.5;
  private static final double PER_BOND = 0.7;

  /** A new molecule starts as far out as an atom so many bonds away. */
  private static final int FARTHEST_BONDS = 6;

  private static final double WORST_ANGLE_DEGREES = 15;

  /** Around a kept centre the angles are real ones, which the force field's rules only resemble. */
  private static final double WORST_KEPT_ANGLE_DEGREES = 25;

  /** How much farther apart than a bond's length other atoms must be, in angstrom. */
  private static final double LEAST_GAP = 0.6;

  /** The same for heavy atoms that are more than three bonds apart. */
  private static final double LEAST_HEAVY_GAP = 1.1;

  private record Growth(List<Vector3> positions, boolean hasRoom) {}

  private final BondGraph graph;
  private final Stereo stereo;
  private final KeptPlaces kept;
  private final Context context;
  private final Random random = new Random(SEED);

  /** For each atom, the kept place that is fewest bonds away, and the number of those bonds. */
  private final Vector3[] nearestPlace;

  private final int[] bondsToPlace;

  Regrowth(BondGraph graph, Stereo stereo, KeptPlaces kept, Context context) {
    this.graph = graph;
    this.stereo = stereo;
    this.kept = kept;
    this.context = context;
    nearestPlace = new Vector3[graph.size()];
    bondsToPlace = new int[graph.size()];
    Arrays.fill(nearestPlace, middle());
    Arrays.fill(bondsToPlace, Integer.MAX_VALUE);
    for (int from = 0; from < graph.size(); from++) {
      Vector3 place = kept.points().get(from);
      int[] bonds = graph.bondsFrom(from);
      for (int atom = 0; place != null && atom < graph.size(); atom++) {
        if (bonds[atom] < bondsToPlace[atom]) {
          bondsToPlace[atom] = bonds[atom];
          nearestPlace[atom] = place;
        }
      }
    }
  }

  /** Empty if no geometry has the bonds and the stereochemistry. */
  Optional<List<Vector3>> positions() {
    BitSet changed = contradictedCentres();
    IntStream.range(0, graph.size()).filter(atom -> !kept.isFirm(atom)).forEach(changed::set);
    if (changed.isEmpty()) {
      return Optional.of(List.of(nearestPlace));
    }
    boolean newMolecule = Arrays.stream(bondsToPlace).anyMatch(n -> n == Integer.MAX_VALUE);
    ForceField field = new ForceField(graph, stereo, newMolecule);
    List<Term> preferences =
        new Conformation(graph, new VseprAngles(graph, stereo)).distances(stereo);
    Optional<Growth> first = Optional.empty();
    for (int shell : kept.points().isEmpty() ? new int[0] : SHELLS) {
      for (boolean shaken : new boolean[] {false, true}) {
        Optional<Growth> found = grow(field, preferences, within(shell, changed), shaken);
        if (found.filter(Growth::hasRoom).isPresent()) {
          return found.map(Growth::positions);
        }
        first = first.isPresent() ? first : found;
      }
    }
    return first.map(Growth::positions).or(this::afresh);
  }

  /** Unless they are shaken, kept atoms start in their places and so keep their conformation. */
  private Optional<Growth> grow(
      ForceField field, List<Term> preferences, BitSet free, boolean shaken) {
    Pieces pieces = new Pieces(graph, free);
    BitSet pinned = pieces.pinned(!shaken);
    List<Term> rigid = pieces.restraints(pinned, atom -> nearestPlace[atom]);
    List<Term> bounds = new ArrayList<>(rigid);
    List<Term> refinement = new ArrayList<>(rigid);
    refinement.addAll(flatSideOnAtoms());
    field.bounds().stream().filter(term -> canChange(term, pieces, pinned)).forEach(bounds::add);
    field.refinement().stream()
        .filter(term -> canChange(term, pieces, pinned))
        .forEach(refinement::add);
    preferences.stream()
        .filter(term -> shaken ? canChange(term, pieces, pinned) : endsOn(free, term))
        .forEach(bounds::add);
    Embedding embedding = new Embedding(graph, stereo, field, pinned, context);
    Predicate<Lbfgs.Point> cramped = point -> !hasRoom(point.x(), pinned, pieces);
    return Stream.generate(() -> embedding.fold(cloud(pinned, shaken), bounds, refinement))
        .limit(ATTEMPTS)
        .filter(point -> embedding.isSound(point.x()))
        .filter(point -> hasEasyAngles(point.x(), field, free, pieces))
        .min(Comparator.comparing(cramped::test).thenComparingDouble(Lbfgs.Point::value))
        .map(best -> new Growth(embedding.polish(best.x(), refinement), !cramped.test(best)));
  }

  /** The rules take a carbon of ferrocene, with its bond to the iron, for a tetrahedral one. */
  private List<Term> flatSideOnAtoms() {
    List<Term> terms = new ArrayList<>();
    for (int atom = 0; atom < graph.size(); atom++) {
      for (int metal : graph.neighbours(atom)) {
        if (graph.degree(atom) == 4
            && PeriodicTable.isMetal(graph.element(metal))
            && graph.ringThrough(atom, metal) == 3) {
          int[] others = graph.neighboursExcept(atom, metal);
          terms.add(new Term.Volume(atom, others[0], others[1], others[2], 0, 0, PLANE));
        }
      }
    }
    return terms;
  }

  /** Around the middle of the earlier molecule, so that it stays in view. */
  private Optional<List<Vector3>> afresh() {
    Vector3 middle = middle();
    return new Embedding(graph, stereo, new ForceField(graph, stereo, true), new BitSet(), context)
        .positions(List.of())
        .map(positions -> positions.stream().map(middle::plus).toList());
  }

  /** The atoms whose stated configuration is not the one that their neighbours' places give. */
  private BitSet contradictedCentres() {
    double[] x = cloud(new BitSet(), 0, 0);
    BitSet centres = new BitSet();
    for (Stereo.Chirality hand : stereo.chiralities()) {
      if (kept.points().keySet().containsAll(hand.atoms())
          && Term.Volume.of(x, hand.a(), hand.b(), hand.c(), hand.d()) <= 0) {
        IntStream.range(0, graph.size())
            .filter(
                atom ->
                    Arrays.stream(graph.neighbours(atom)).filter(hand.atoms()::contains).count()
                        > 1)
            .forEach(centres::set);
      }
    }
    for (Stereo.CisTrans bond : stereo.doubleBonds()) {
      if (kept.points().keySet().containsAll(List.of(bond.a(), bond.b(), bond.c(), bond.d()))
          && (Term.Torsion.cosine(x, bond.a(), bond.b(), bond.c(), bond.d()) > 0) != bond.cis()) {
        centres.set(bond.b());
        centres.set(bond.c());
      }
    }
    return centres;
  }

  private BitSet within(int bonds, BitSet atoms) {
    BitSet near = (BitSet) atoms.clone();
    for (int step = 0; step < bonds; step++) {
      for (int atom : near.stream().toArray()) {
        Arrays.stream(graph.neighbours(atom)).forEach(near::set);
      }
    }
    return near;
  }

  private double[] cloud(BitSet pinned, boolean shaken) {
    return cloud(pinned, shaken ? SHAKE : NUDGE, PER_BOND);
  }

  private double[] cloud(BitSet pinned, double scatter, double perBond) {
    double[] x = new double[Term.DIMENSIONS * graph.size()];
    for (int atom = 0; atom < graph.size(); atom++) {
      double width =
          pinned.get(atom) ? 0 : scatter + perBond * Math.min(bondsToPlace[atom], FARTHEST_BONDS);
      for (int axis = 0; axis < Term.DIMENSIONS; axis++) {
        x[Term.DIMENSIONS * atom + axis] =
            (axis < 3 ? nearestPlace[atom].get(axis) : 0) + width * random.nextGaussian();
      }
    }
    return x;
  }

  /** False for a distance that is held anyway, as most terms of a large molecule are. */
  private static boolean canChange(Term term, Pieces pieces, BitSet pinned) {
    return !(term instanceof Term.Distance it)
        || !((pinned.get(it.a()) && pinned.get(it.b())) || pieces.holdTogether(it.a(), it.b()));
  }

  private static boolean endsOn(BitSet atoms, Term term) {
    return term instanceof Term.Distance it && (atoms.get(it.a()) || atoms.get(it.b()));
  }

  private boolean hasEasyAngles(double[] x, ForceField field, BitSet free, Pieces pieces) {
    for (Term term : field.refinement()) {
      if (term instanceof Term.Angle it
          && !pieces.holdTogether(it.a(), it.centre(), it.b())
          && Arrays.stream(graph.neighbours(it.centre()))
              .allMatch(other -> graph.ringThrough(it.centre(), other) > 4)) {
        Vector3 centre = Term.position(x, it.centre());
        Vector3 first = Term.position(x, it.a()).minus(centre);
        Vector3 second = Term.position(x, it.b()).minus(centre);
        double angle = Math.atan2(first.cross(second).length(), first.dot(second));
        double strain = Math.toDegrees(Math.abs(angle - Math.acos(it.idealCosine())));
        if (strain > (free.get(it.centre()) ? WORST_ANGLE_DEGREES : WORST_KEPT_ANGLE_DEGREES)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A metal may touch atoms to which no bond is drawn. */
  private boolean hasRoom(double[] x, BitSet pinned, Pieces pieces) {
    for (int i = pinned.nextClearBit(0); i < graph.size(); i = pinned.nextClearBit(i + 1)) {
      int[] bondsAway = graph.bondsFrom(i);
      for (int j = 0; j < graph.size() && !PeriodicTable.isMetal(graph.element(i)); j++) {
        boolean heavy = graph.element(i) != Element.H && graph.element(j) != Element.H;
        double least =
            PeriodicTable.singleBondLength(graph.element(i), graph.element(j))
                + (heavy && bondsAway[j] > 3 ? LEAST_HEAVY_GAP : LEAST_GAP);
        if (bondsAway[j] > 2
            && Term.position(x, i).distance(Term.position(x, j)) < least
            && !PeriodicTable.isMetal(graph.element(j))
            && !pieces.holdTogether(i, j)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Summed in the atoms' order, so that the same input gives the same digits. */
  private Vector3 middle() {
    return new TreeMap<>(kept.points())
        .values().stream()
            .reduce(Vector3.ZERO, Vector3::plus)
            .times(1.0 / Math.max(1, kept.points().size()));
  }
}
