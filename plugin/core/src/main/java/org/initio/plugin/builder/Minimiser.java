package org.initio.plugin.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.initio.engine.context.Context;

/** Minimises a sum of terms by limited-memory BFGS (Nocedal 1980), with backtracking. */
final class Minimiser {
  private static final int MEMORY = 10;
  private static final int MOST_STEPS = 1500;
  private static final int MOST_HALVINGS = 30;
  private static final double LONGEST_STEP = 0.5;

  /** Coordinates with their energy and gradient. */
  record Point(double[] x, double energy, double[] gradient) {}

  private record Change(double[] step, double[] gradient, double curvature) {}

  private final int fixedCoordinates;
  private final Context context;

  /** The first few atoms stay where they are. */
  Minimiser(int fixedAtoms, Context context) {
    this.fixedCoordinates = Term.DIMENSIONS * fixedAtoms;
    this.context = context;
  }

  Point minimise(List<Term> terms, double[] start, double largestForce) {
    Point point = evaluate(terms, start);
    List<Change> history = new ArrayList<>();
    for (int step = 0; step < MOST_STEPS && largest(point.gradient) > largestForce; step++) {
      context.checkCancelled();
      Point next = descend(terms, point, uphill(point.gradient, history));
      if (next.energy >= point.energy) {
        break;
      }
      double[] moved = plus(next.x, -1, point.x);
      double[] change = plus(next.gradient, -1, point.gradient);
      if (dot(moved, change) > 0) {
        history.add(0, new Change(moved, change, dot(moved, change)));
        history.subList(Math.min(MEMORY, history.size()), history.size()).clear();
      }
      point = next;
    }
    return point;
  }

  /** The two-loop recursion, with the newest change first. */
  private static double[] uphill(double[] gradient, List<Change> history) {
    double[] direction = gradient;
    double[] weights = new double[history.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = dot(history.get(i).step, direction) / history.get(i).curvature;
      direction = plus(direction, -weights[i], history.get(i).gradient);
    }
    if (!history.isEmpty()) {
      Change newest = history.get(0);
      double scale = newest.curvature / dot(newest.gradient, newest.gradient);
      direction = plus(new double[direction.length], scale, direction);
    }
    for (int i = weights.length - 1; i >= 0; i--) {
      double back = dot(history.get(i).gradient, direction) / history.get(i).curvature;
      direction = plus(direction, weights[i] - back, history.get(i).step);
    }
    return direction;
  }

  private Point descend(List<Term> terms, Point from, double[] uphill) {
    double slope = dot(from.gradient, uphill);
    double length = Math.min(1, LONGEST_STEP / largest(uphill));
    for (int i = 0; i < MOST_HALVINGS; i++) {
      Point trial = evaluate(terms, plus(from.x, -length, uphill));
      if (trial.energy <= from.energy - 1e-4 * length * slope) {
        return trial;
      }
      length /= 2;
    }
    return from;
  }

  private Point evaluate(List<Term> terms, double[] x) {
    double[] gradient = new double[x.length];
    double energy = 0;
    for (Term term : terms) {
      energy += term.add(x, gradient);
    }
    Arrays.fill(gradient, 0, fixedCoordinates, 0);
    return new Point(x, energy, gradient);
  }

  private static double[] plus(double[] base, double factor, double[] added) {
    double[] sum = new double[base.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = base[i] + factor * added[i];
    }
    return sum;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
