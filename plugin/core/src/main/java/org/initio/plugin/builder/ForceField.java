package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.initio.plugin.structure.PeriodicTable;

/**
 * Two energies for one molecule: distance bounds, which embed random coordinates, and a small force
 * field that then refines it.
 */
final class ForceField {
  private static final double BOND = 300;
  private static final double ANGLE = 50;
  private static final double PLANE = 15;
  private static final double REPULSION = 3;
  private static final double COULOMB = 10;
  private static final double HANDEDNESS = 10;
  private static final double LEAST_CHIRAL_VOLUME = 1;
  private static final double BOUND = 30;
  private static final double CONTACT_BEYOND_COVALENT = 0.85;
  private static final double CONTACT_SHARE_ACROSS_THREE_BONDS = 0.85;

  private final BondGraph graph;
  private final List<Term> bounds = new ArrayList<>();
  private final List<Term> refinement = new ArrayList<>();
  private final List<Term.Distance> bonds = new ArrayList<>();

  /** Pairs whose distance a bond, an angle or a contact sets, and which therefore do not repel. */
  private final boolean[][] held;

  private int fragments = 1;

  /** Preferences for a conformation are left out where most atoms already have their places. */
  ForceField(BondGraph graph, Stereo stereo, boolean choosesConformation) {
    this.graph = graph;
    held = new boolean[graph.size()][graph.size()];
    VseprAngles shapes = new VseprAngles(graph, stereo);
    for (int atom = 0; atom < graph.size(); atom++) {
      addBondsAndAngles(atom, shapes);
    }
    for (Stereo.Chirality chirality : stereo.chiralities()) {
      addToBoth(
          new Term.Volume(
              chirality.a(),
              chirality.b(),
              chirality.c(),
              chirality.d(),
              LEAST_CHIRAL_VOLUME,
              Double.POSITIVE_INFINITY,
              HANDEDNESS));
    }
    refinement.addAll(new Torsions(graph, shapes).terms(stereo));
    if (choosesConformation) {
      bounds.addAll(new Conformation(graph, shapes).distances(stereo));
      Sandwich.of(graph).ifPresentOrElse(this::stack, this::joinFragments);
    }
    addRepulsion();
  }

  List<Term> bounds() {
    return List.copyOf(bounds);
  }

  List<Term> refinement() {
    return List.copyOf(refinement);
  }

  List<Term.Distance> bonds() {
    return List.copyOf(bonds);
  }

  int fragments() {
    return fragments;
  }

  private void addBondsAndAngles(int centre, VseprAngles shapes) {
    int[] around = graph.neighbours(centre);
    for (int i = 0; i < around.length; i++) {
      double length = graph.bondLength(centre, around[i]);
      if (around[i] > centre) {
        bonds.add(Term.Distance.exactly(centre, around[i], length, BOND));
        refinement.add(bonds.get(bonds.size() - 1));
        hold(centre, around[i], length, BOUND);
      }
      for (int j = 0; j < i; j++) {
        OptionalDouble angle = shapes.angle(around[i], centre, around[j]);
        if (angle.isPresent()) {
          double cosine = Math.cos(angle.getAsDouble());
          double other = graph.bondLength(centre, around[j]);
          double across = Math.sqrt(length * length + other * other - 2 * length * other * cosine);
          refinement.add(new Term.Angle(around[i], centre, around[j], cosine, ANGLE));
          hold(around[i], around[j], across, BOUND);
        }
      }
    }
    if (around.length == 3 && shapes.isFlat(centre)) {
      addToBoth(new Term.Volume(centre, around[0], around[1], around[2], 0, 0, PLANE));
    }
  }

  private void stack(Sandwich sandwich) {
    for (Sandwich.Span span : sandwich.spans(graph)) {
      hold(span.first(), span.second(), span.length(), BOUND);
      refinement.add(Term.Distance.exactly(span.first(), span.second(), span.length(), BOUND));
    }
  }

  /** Holds the fragments together, and lets the charges of ions spread them round each other. */
  private void joinFragments() {
    FragmentContacts parts = new FragmentContacts(graph);
    for (FragmentContacts.Contact contact : parts.contacts()) {
      int i = contact.first();
      int j = contact.second();
      boolean close = parts.coordinates(i, j);
      double length = close ? singleBondLength(i, j) : contactDistance(i, j);
      hold(i, j, length, REPULSION);
      refinement.add(Term.Distance.exactly(i, j, length, close ? BOUND : REPULSION));
      fragments++;
    }
    for (int i = 0; i < graph.size(); i++) {
      for (int j = 0; j < i; j++) {
        int product = parts.chargeProduct(i, j);
        if (product != 0) {
          refinement.add(new Term.Coulomb(i, j, COULOMB * product));
        }
        if (product < 0 && parts.coordinates(i, j)) {
          held[i][j] = true;
          held[j][i] = true;
          addToBoth(
              new Term.Distance(i, j, singleBondLength(i, j), Double.POSITIVE_INFINITY, BOND));
        }
      }
    }
  }

  private double singleBondLength(int first, int second) {
    return PeriodicTable.singleBondLength(graph.element(first), graph.element(second));
  }

  private void addRepulsion() {
    for (int i = 0; i < graph.size(); i++) {
      int[] bondsAway = graph.bondsFrom(i);
      for (int j = 0; j < i; j++) {
        if (!held[i][j]) {
          double share = bondsAway[j] <= 3 ? CONTACT_SHARE_ACROSS_THREE_BONDS : 1;
          addToBoth(
              new Term.Distance(
                  i, j, share * contactDistance(i, j), Double.POSITIVE_INFINITY, REPULSION));
        }
      }
    }
  }

  private double contactDistance(int first, int second) {
    return singleBondLength(first, second) + 2 * CONTACT_BEYOND_COVALENT;
  }

  private void hold(int first, int second, double length, double stiffness) {
    held[first][second] = true;
    held[second][first] = true;
    bounds.add(Term.Distance.exactly(first, second, length, stiffness));
  }

  private void addToBoth(Term term) {
    bounds.add(term);
    refinement.add(term);
  }
}
