package org.initio.engine.optimise;

import java.util.Arrays;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.surface.EnergySurface;
import org.initio.engine.surface.SurfacePoint;
import org.initio.engine.symmetry.PointGroup;

/** Computes every gradient for the optimiser, so that each one is counted and reported. */
final class Evaluations {
  /** A step shrinks the force about fourfold, so this leaves it right to a few per cent. */
  private static final double RELATIVE_ERROR = 5e-3;

  private static final double LARGEST_ERROR = 1e-4;

  /** About a hundredth of the change that a probe makes in the forces. */
  private static final double PROBE_ERROR = 5e-6;

  private final EnergySurface surface;
  private final Constraints constraints;
  private final Context context;
  private int count;
  private Runnable backToBeforeStep = () -> {};
  private Runnable backToLatestProbe = () -> {};

  Evaluations(EnergySurface surface, Constraints constraints, Context context) {
    this.surface = surface;
    this.constraints = constraints;
    this.context = context;
  }

  /** The error that is worth allowing in a step from a point with this force. */
  double errorAllowedAfter(double force) {
    return surface.hasRoughGradients() ? Math.min(LARGEST_ERROR, RELATIVE_ERROR * force) : 0;
  }

  /** False for the methods whose path to a minimum a release has fixed. */
  boolean mayHurry() {
    return surface.hasRoughGradients();
  }

  int count() {
    return count;
  }

  PointGroup symmetryOfState(SurfacePoint point, PointGroup nuclear) {
    return surface.symmetryOfState(point.molecule(), nuclear);
  }

  /** Rejects the latest step: the next SCF starts from the orbitals from before it. */
  void rejectStep() {
    backToBeforeStep.run();
  }

  SurfacePoint step(Molecule molecule) {
    return step(molecule, 0);
  }

  /** A step whose forces may be wrong by so much. */
  SurfacePoint step(Molecule molecule, double error) {
    backToBeforeStep = surface.bookmark();
    SurfacePoint point = evaluate(molecule, error);
    report(point);
    return point;
  }

  /** A gradient just beside a converged point, which stays the one that the user is shown. */
  SurfacePoint probe(Molecule molecule, SurfacePoint converged) {
    Runnable back = surface.bookmark();
    SurfacePoint point = evaluate(molecule, PROBE_ERROR);
    backToLatestProbe = surface.bookmark();
    back.run();
    report(converged);
    return point;
  }

  /** Makes the next SCF start from the orbitals of the latest probe. */
  void followLatestProbe() {
    backToLatestProbe.run();
  }

  private SurfacePoint evaluate(Molecule molecule, double error) {
    context.checkCancelled();
    count++;
    SurfacePoint point = surface.roughGradient(molecule, error);
    if (!Double.isFinite(point.energy() + Vectors.largestMagnitude(point.gradient()))) {
      throw new NotConvergedException(
          "The energy or a force is not a finite number. Check the geometry and the basis set.");
    }
    return point;
  }

  private void report(SurfacePoint point) {
    context.report(
        new Progress.GeometryStep(
            count,
            Arrays.stream(point.molecule().coordinates()).boxed().toList(),
            point.energy(),
            Vectors.largestMagnitude(constraints.freeGradient(point))));
  }
}
