package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.initio.engine.context.Context;
import org.initio.engine.minimise.Lbfgs;
import org.initio.engine.molecule.Vector3;

/** Distance-geometry embedding from seeded random coordinates; keeps the best valid conformer. */
final class Embedding {
  private static final long SEED = 1957;
  private static final int MOST_ATTEMPTS = 40;
  private static final double WORST_BOND_STRAIN = 0.25;

  private final BondGraph graph;
  private final Stereo stereo;
  private final ForceField field;
  private final BitSet pinned;
  private final Context context;

  /** The pinned atoms stay where they start. */
  Embedding(BondGraph graph, Stereo stereo, ForceField field, BitSet pinned, Context context) {
    this.graph = graph;
    this.stereo = stereo;
    this.field = field;
    this.pinned = pinned;
    this.context = context;
  }

  /**
   * Empty if no attempt has its bonds and its stereochemistry right.
   *
   * @param fixed the positions of the first atoms, which are the pinned ones; any others must then
   *     be hydrogens on them
   */
  Optional<List<Vector3>> positions(List<Vector3> fixed) {
    Random random = new Random(SEED);
    int wanted = Math.max(2, Math.min(10, 600 / graph.size()));
    List<Lbfgs.Point> sound = new ArrayList<>();
    for (int attempt = 0; attempt < MOST_ATTEMPTS && sound.size() < wanted; attempt++) {
      Lbfgs.Point point = fold(cloud(fixed, random), field.bounds(), field.refinement());
      if (isSound(point.x())) {
        sound.add(point);
      }
    }
    return sound.stream()
        .min(Comparator.comparingDouble(Lbfgs.Point::value))
        .map(best -> polish(best.x(), field.refinement()))
        .map(positions -> fixed.isEmpty() ? PrincipalAxes.align(positions) : positions);
  }

  private double[] cloud(List<Vector3> fixed, Random random) {
    double[] x = new double[Term.DIMENSIONS * graph.size()];
    double width = fixed.isEmpty() ? 2 * Math.cbrt(graph.size()) : 0.5;
    for (int atom = 0; atom < graph.size(); atom++) {
      boolean moves = atom >= fixed.size();
      Vector3 centre =
          fixed.isEmpty() ? Vector3.ZERO : fixed.get(moves ? graph.neighbours(atom)[0] : atom);
      for (int axis = 0; axis < Term.DIMENSIONS; axis++) {
        x[Term.DIMENSIONS * atom + axis] =
            (axis < 3 ? centre.get(axis) : 0) + (moves ? width * random.nextGaussian() : 0);
      }
    }
    return x;
  }

  /** Meets the bounds in four dimensions, presses the fourth flat, and refines roughly. */
  Lbfgs.Point fold(double[] cloud, List<Term> bounds, List<Term> refinement) {
    double[] x = cloud;
    for (double flattening : new double[] {0, 0.1, 10}) {
      List<Term> terms = new ArrayList<>(bounds);
      terms.add(new Term.Flattening(flattening));
      x = minimise(terms, x, 0.02).x();
    }
    for (int i = Term.DIMENSIONS - 1; i < x.length; i += Term.DIMENSIONS) {
      x[i] = 0;
    }
    return minimise(refinement, x, 0.005);
  }

  private Lbfgs.Point minimise(List<Term> terms, double[] start, double largestForce) {
    return Lbfgs.minimise(x -> energy(terms, x), start, largestForce);
  }

  private Lbfgs.Point energy(List<Term> terms, double[] x) {
    context.checkCancelled();
    double[] gradient = new double[x.length];
    double energy = 0;
    for (Term term : terms) {
      energy += term.add(x, gradient);
    }
    for (int atom = pinned.nextSetBit(0); atom >= 0; atom = pinned.nextSetBit(atom + 1)) {
      Arrays.fill(gradient, Term.DIMENSIONS * atom, Term.DIMENSIONS * (atom + 1), 0);
    }
    return new Lbfgs.Point(x, energy, gradient);
  }

  boolean isSound(double[] x) {
    for (Term.Distance bond : field.bonds()) {
      double length = Term.position(x, bond.a()).distance(Term.position(x, bond.b()));
      boolean built = !pinned.get(bond.a()) || !pinned.get(bond.b());
      if (built && !(Math.abs(length / bond.least() - 1) < WORST_BOND_STRAIN)) {
        return false;
      }
    }
    return stereo.isKeptBy(x)
        && stereo.chiralities().stream().noneMatch(chirality -> isInsideOut(x, chirality));
  }

  /** Impossible stereochemistry can still be met, by a centre that lies outside its ligands. */
  private boolean isInsideOut(double[] x, Stereo.Chirality chirality) {
    int[] ligands = {chirality.a(), chirality.b(), chirality.c(), chirality.d()};
    for (int centre : graph.neighbours(chirality.a())) {
      if (graph.degree(centre) == 4
          && !stereo.coordinations().containsKey(centre)
          && !isInSmallRing(centre)
          && Arrays.stream(ligands).allMatch(n -> graph.bondsFrom(centre)[n] == 1)) {
        return Term.Volume.of(x, centre, chirality.b(), chirality.c(), chirality.d()) < 0
            || Term.Volume.of(x, chirality.a(), centre, chirality.c(), chirality.d()) < 0
            || Term.Volume.of(x, chirality.a(), chirality.b(), centre, chirality.d()) < 0
            || Term.Volume.of(x, chirality.a(), chirality.b(), chirality.c(), centre) < 0;
      }
    }
    return false;
  }

  /** Such centres really can be inverted, as the bridgeheads of bicyclobutane are. */
  private boolean isInSmallRing(int atom) {
    return Arrays.stream(graph.neighbours(atom)).anyMatch(n -> graph.ringThrough(atom, n) <= 4);
  }

  /** Refines a folded geometry to the end. */
  List<Vector3> polish(double[] folded, List<Term> refinement) {
    double[] x = minimise(refinement, folded, 1e-6).x();
    List<Vector3> positions = new ArrayList<>();
    for (int atom = 0; atom < graph.size(); atom++) {
      positions.add(Term.position(x, atom));
    }
    return positions;
  }
}
