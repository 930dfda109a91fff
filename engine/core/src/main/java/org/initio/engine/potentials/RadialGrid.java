package org.initio.engine.potentials;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.initio.engine.basis.PotentialTerm;
import org.initio.engine.functions.Shell;
import org.initio.engine.molecule.Vector3;

/**
 * Distances from a core, with weights for dr. Gauss-Legendre panels are halved until they resolve
 * every Gaussian that matters in them: the terms of the potential, and the primitives of every atom
 * within its reach. The error, near 1e-11, is thus the same for any molecule.
 */
record RadialGrid(double[] radii, double[] weights) {
  private static final GaussLegendre PANEL = GaussLegendre.of(16);

  /** The widest panel, in units of one over the root of an exponent. */
  private static final double WIDEST = 2.5;

  private static final double NEGLIGIBLE = 1e-12;

  static RadialGrid of(List<PotentialTerm> terms, Vector3 centre, List<Shell> shells) {
    double reach = 1;
    while (bound(terms, reach, reach) > NEGLIGIBLE) {
      reach *= 1.1;
    }
    List<double[]> panels = new ArrayList<>();
    Deque<double[]> open = new ArrayDeque<>();
    open.push(new double[] {0, reach});
    while (!open.isEmpty()) {
      double[] panel = open.pop();
      if (resolves(panel[0], panel[1], terms, centre, shells)) {
        panels.add(panel);
      } else {
        double middle = (panel[0] + panel[1]) / 2;
        open.push(new double[] {middle, panel[1]});
        open.push(new double[] {panel[0], middle});
      }
    }
    int points = PANEL.nodes().length;
    double[] radii = new double[panels.size() * points];
    double[] weights = new double[radii.length];
    for (int i = 0; i < radii.length; i++) {
      double[] panel = panels.get(i / points);
      double half = (panel[1] - panel[0]) / 2;
      radii[i] = panel[0] + half * (1 + PANEL.nodes()[i % points]);
      weights[i] = half * PANEL.weights()[i % points];
    }
    return new RadialGrid(radii, weights);
  }

  int size() {
    return radii.length;
  }

  private static boolean resolves(
      double from, double to, List<PotentialTerm> terms, Vector3 centre, List<Shell> shells) {
    double tightestResolved = Math.pow(WIDEST / (to - from), 2);
    for (PotentialTerm term : terms) {
      if (term.exponent() > tightestResolved && bound(List.of(term), from, to) > NEGLIGIBLE) {
        return false;
      }
    }
    double allowedDecay = Math.log(bound(terms, from, to) / NEGLIGIBLE);
    for (Shell shell : shells) {
      double distance = shell.centre().distance(centre);
      double gap = Math.max(0, Math.max(from - distance, distance - to));
      for (double exponent : shell.exponents()) {
        if (exponent > tightestResolved && exponent * gap * gap < allowedDecay) {
          return false;
        }
      }
    }
    return true;
  }

  /** No less than r^2 times the potential, anywhere between two distances. */
  private static double bound(List<PotentialTerm> terms, double from, double to) {
    double sum = 0;
    for (PotentialTerm term : terms) {
      sum +=
          Math.abs(term.coefficient())
              * Math.pow(Math.max(1, to), term.power())
              * Math.exp(-term.exponent() * from * from);
    }
    return sum;
  }
}
