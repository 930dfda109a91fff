package org.initio.engine.optimise;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.notice.GeometryNotice;
import org.initio.engine.surface.SurfacePoint;

/**
 * Trust-region minimisation to a stationary point: it takes each step, accepts or rejects it, and
 * updates the trust radius.
 */
final class TrustRegion {
  private static final double FIRST_RADIUS = 0.5;
  private static final double LARGEST_RADIUS = 1.0;
  private static final double SMALLEST_RADIUS = 1e-5;
  private static final double ENERGY_NOISE = 5e-8;
  private static final int MOST_SURFACE_FAILURES = 3;

  /** The share of the largest force allowed by which the last gradient may be wrong. */
  private static final double FINAL_ERROR = 0.05;

  /** Fragments that have moved this much further apart, in bohr, will not come back. */
  private static final double ESCAPE_DISTANCE = 25;

  /** In bohr: longer than any bond or hydrogen bond. */
  private static final double LOOSE_GAP = 7;

  private final Evaluations evaluations;
  private final Constraints constraints;
  private final SymmetryKeeper symmetry;
  private final ConvergenceCriteria rule;
  private final Context context;

  private final List<SurfacePoint> history = new ArrayList<>();
  private double radius;
  private int surfaceFailures;

  TrustRegion(
      Evaluations evaluations,
      Constraints constraints,
      SymmetryKeeper symmetry,
      ConvergenceCriteria rule,
      Context context) {
    this.evaluations = evaluations;
    this.constraints = constraints;
    this.symmetry = symmetry;
    this.rule = rule;
    this.context = context;
  }

  /** The stationary point downhill of the start. Known points nearby improve the first steps. */
  SurfacePoint from(SurfacePoint start, List<SurfacePoint> known) {
    history.clear();
    history.addAll(known);
    radius = FIRST_RADIUS;
    SurfacePoint centre = start;
    double energyChange = Double.POSITIVE_INFINITY;
    double firstGap = new Connectivity(start.molecule()).widestGap();
    int mostSteps = 150 + 3 * start.molecule().size();
    int rejections = 0;
    double centreError = 0;
    for (int steps = 0; steps < mostSteps && radius > SMALLEST_RADIUS; steps++) {
      Molecule molecule = centre.molecule();
      SurfacePoint usable = symmetry.review(centre, rule.largestForce());
      ForceField field = new ForceField(molecule);
      Surrogate surrogate = new Surrogate(field, usable, history, context);
      RestrictedStep.Step step =
          new RestrictedStep(surrogate, constraints.around(molecule), context).within(radius);
      double force = Vectors.largestMagnitude(constraints.freeGradient(usable));
      if (rule.isMet(force, energyChange, field, step)) {
        if (centreError <= FINAL_ERROR * rule.largestForce()) {
          return centre;
        }
        centre = evaluations.step(molecule);
        centreError = 0;
        continue;
      }
      double gap = new Connectivity(molecule).widestGap();
      if (gap > firstGap + ESCAPE_DISTANCE) {
        throw new NotConvergedException(new GeometryNotice.FragmentsRepel(gap));
      }
      if (gap > Math.max(LOOSE_GAP, firstGap + 1) && symmetry.mayBreak()) {
        // A symmetry can hold fragments in a repulsive orientation, so that they never stop
        // parting.
        SaddleEscape escape = new SaddleEscape(centre, evaluations, constraints, context);
        centre = evaluations.step(symmetry.breakFor(escape.randomlyDisplaced()));
        energyChange = Double.POSITIVE_INFINITY;
        continue;
      }
      if (Collisions.any(molecule, step.end().x())
          || Collisions.any(molecule, symmetry.within(molecule, step.end().x()))) {
        radius = step.size() / 2;
        continue;
      }
      double error = evaluations.errorAllowedAfter(force);
      SurfacePoint trial;
      try {
        trial = evaluations.step(symmetry.next(molecule, step.end().x()), error);
      } catch (NotConvergedException failure) {
        symmetry.stepRejected();
        retreat(failure, step);
        continue;
      }
      double change = trial.energy() - centre.energy();
      resize(step, change);
      if (change < ENERGY_NOISE) {
        history.add(usable);
        centre = trial;
        centreError = error;
        energyChange = change;
        rejections = 0;
      } else {
        reject(trial, ++rejections);
      }
    }
    double force = Vectors.largestMagnitude(constraints.freeGradient(centre));
    throw new NotConvergedException(
        new GeometryNotice.GeometryNotConverged(
            evaluations.count(), force, radius <= SMALLEST_RADIUS));
  }

  private void reject(SurfacePoint trial, int rejections) {
    evaluations.rejectStep();
    symmetry.stepRejected();
    // Repeated failure suggests that some points belong to another electronic state.
    if (rejections % 3 == 0) {
      history.clear();
    } else {
      history.add(symmetry.usable(trial));
    }
  }

  private void resize(RestrictedStep.Step step, double change) {
    if (change >= ENERGY_NOISE) {
      radius = Math.min(radius, step.size()) * 0.6;
    } else if (step.gain() > 10 * ENERGY_NOISE && -change < 0.25 * step.gain()) {
      radius = Math.min(radius, Math.max(step.size(), 0.05));
    } else if (step.limited()) {
      radius = Math.min(LARGEST_RADIUS, 1.7 * radius);
    }
  }

  /** An SCF that fails to converge after a long step often succeeds after a shorter one. */
  private void retreat(NotConvergedException failure, RestrictedStep.Step step) {
    if (++surfaceFailures >= MOST_SURFACE_FAILURES) {
      throw failure;
    }
    radius = step.size() / 3;
  }
}
