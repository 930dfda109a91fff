package org.initio.engine.optimise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.surface.SurfacePoint;

/**
 * Keeps each geometry exactly in its point group, takes up a higher group when one appears, and
 * lets go of a group that the forces or the constraints do not share.
 */
final class SymmetryKeeper {
  private static final double CONSTRAINT_TOLERANCE = 1e-7;

  private final Restrictions restrictions;
  private final boolean insist;
  private final Set<String> refused = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private Symmetry group = Symmetry.none();
  private boolean atStart = true;

  /** If it insists, only constraints can lower the symmetry. */
  SymmetryKeeper(Restrictions restrictions, boolean insist) {
    this.restrictions = restrictions;
    this.insist = insist && !restrictions.hasConstraints();
  }

  Symmetry group() {
    return group;
  }

  List<String> notes() {
    return notes;
  }

  /**
   * The exactly symmetric form of a geometry, if it is close to a group higher than the present.
   */
  Molecule adopt(Molecule molecule) {
    Symmetry found = Symmetry.of(molecule);
    if (found.exceeds(group) && !refused.contains(found.name())) {
      Molecule symmetric = found.symmetrise(molecule);
      if (restrictions.violation(symmetric.coordinates()) < CONSTRAINT_TOLERANCE) {
        group = found;
        return symmetric;
      }
    }
    return molecule;
  }

  /** The geometry after a step to about these coordinates. */
  Molecule next(Molecule from, double[] proposed) {
    atStart = false;
    double[] x = from.coordinates();
    double[] symmetric = Arithmetic.plus(x, 1, group.project(Arithmetic.minus(proposed, x)));
    if (group.isTrivial() || restrictions.violation(symmetric) < CONSTRAINT_TOLERANCE) {
      return adopt(from.withCoordinates(symmetric));
    }
    release();
    return adopt(from.withCoordinates(proposed));
  }

  /** Gives up the group of a saddle point for that of a geometry below it. */
  Molecule leaveFor(Molecule lower) {
    release();
    return adopt(lower);
  }

  /** Gives up the present group for the rest of the optimisation. */
  private void release() {
    refused.add(group.name());
    group = Symmetry.none();
  }

  /** Drops the group if forces that matter break it, and returns the point as the steps see it. */
  SurfacePoint review(SurfacePoint centre, double negligibleForce) {
    double[] x = centre.molecule().coordinates();
    if (Arithmetic.largestDifference(x, group.symmetrise(centre.molecule()).coordinates()) > 1e-6) {
      // The group was taken up by a step that was then rejected.
      group = Symmetry.none();
    }
    if (!insist && unsymmetricForce(centre) > negligibleForce / 2) {
      if (atStart && !restrictions.hasConstraints()) {
        notes.add(
            "The forces did not have the "
                + group.name()
                + " symmetry of the starting geometry, as in a Jahn-Teller distortion, so the"
                + " optimisation left that group.");
      }
      release();
    }
    return usable(centre);
  }

  /** The point without any forces that will be ignored. */
  SurfacePoint usable(SurfacePoint point) {
    if (!insist) {
      return point;
    }
    return new SurfacePoint(
        point.molecule(), point.energy(), group.project(point.gradient()), point.dipole());
  }

  double unsymmetricForce(SurfacePoint point) {
    double[] gradient = restrictions.freeGradient(point);
    return Arithmetic.largestDifference(gradient, group.project(gradient));
  }
}
