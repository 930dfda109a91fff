package org.initio.engine.optimise;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.initio.engine.context.Context;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.numerics.Arithmetic;
import org.initio.engine.surface.SurfacePoint;
import org.initio.engine.symmetry.PointGroup;

/**
 * Displaces a stationary point: slightly, for products of the Hessian with a vector, or further, to
 * leave a saddle point along its imaginary mode.
 */
final class SaddleEscape {
  /** The largest Cartesian displacement of a test, in bohr. */
  private static final double PROBE = 0.01;

  /** The sizes of the steps that are tried along an unstable mode, in radians or bohr. */
  private static final double[] STEP_SIZES = {0.4, 0.12, 0.035};

  private static final double REAL_GAIN = 5e-8;

  private final SurfacePoint point;
  private final Evaluations evaluations;
  private final Constraints constraints;
  private final Context context;
  private final ForceField field;
  private final WilsonB origin;
  private final List<HeldCoordinate> held;

  SaddleEscape(
      SurfacePoint point, Evaluations evaluations, Constraints constraints, Context context) {
    this.point = point;
    this.evaluations = evaluations;
    this.constraints = constraints;
    this.context = context;
    field = new ForceField(point.molecule());
    origin = field.at(field.origin());
    held = constraints.around(point.molecule());
  }

  /** A direction of negative curvature among those that break the group. */
  Optional<double[]> downhillOutOf(PointGroup group) {
    if (group.order() == 1) {
      return Optional.empty();
    }
    TangentSpace allowed = allowed();
    UnaryOperator<double[]> unexplored =
        vector -> allowed.free(Arithmetic.minus(vector, group.symmetriseVectors(vector)));
    // The image of a displacement under an operation need not respect the constraints.
    PointGroup images =
        constraints.hasConstraints()
            ? PointGroup.trivial(point.molecule())
            : evaluations.symmetryOfState(point, group);
    SaddleCheck check = new SaddleCheck(field, images, unexplored, context);
    boolean mayTurn = group.isLinear() && !images.isLinear() && !constraints.hasConstraints();
    Optional<double[]> bend = mayTurn ? check.downhillMode(this::hessianTimes) : Optional.empty();
    if (bend.isPresent()) {
      // Under a slight bend the state turns into its lower component. A long step from the
      // unturned orbitals can land in the upper one, and hide the way down.
      evaluations.followLatestProbe();
    }
    return bend.or(() -> check.downhill(this::hessianTimes, evaluations.mayHurry()));
  }

  /** A direction of negative curvature among all. */
  Optional<double[]> downhill(double[][] hessian) {
    PointGroup none = PointGroup.trivial(point.molecule());
    return new SaddleCheck(field, none, allowed()::free, context).downhill(hessian);
  }

  /** A lower point in this direction. Empty if there is none, and the curvature was only noise. */
  Optional<SurfacePoint> stepDownhill(double[] direction, UnaryOperator<Molecule> tidy) {
    double reach = reach(direction);
    double sense = Vectors.dot(direction, point.gradient()) > 0 ? -1 : 1;
    for (double size : STEP_SIZES) {
      Molecule moved = displaced(Arithmetic.times(sense * size / reach, direction));
      SurfacePoint trial = evaluations.step(tidy.apply(moved));
      if (trial.energy() < point.energy() - REAL_GAIN) {
        return Optional.of(trial);
      }
      evaluations.rejectStep();
    }
    return Optional.empty();
  }

  /** The geometry after an arbitrary push, to which mostly the softest coordinates yield. */
  Molecule randomlyDisplaced() {
    double[] push = new Random(1).doubles(origin.x().length, -1, 1).toArray();
    double[] direction =
        new TangentSpace(field.hessian(), held, origin.x(), context).newtonStep(push);
    return displaced(Arithmetic.times(STEP_SIZES[0] / reach(direction), direction));
  }

  /** The size of a step, to first order. */
  private double reach(double[] step) {
    return Math.max(
        Vectors.largestMagnitude(origin.toInternal(step)),
        Vectors.largestMagnitude(step) / ForceField.CARTESIAN_SPAN);
  }

  private TangentSpace allowed() {
    return new TangentSpace(Matrix.identity(origin.x().length), held, origin.x(), context);
  }

  private double[] hessianTimes(double[] vector) {
    double scale = PROBE / Vectors.largestMagnitude(vector);
    SurfacePoint probe = evaluations.probe(displaced(Arithmetic.times(scale, vector)), point);
    return Arithmetic.times(
        1 / scale,
        Arithmetic.minus(constraints.freeGradient(probe), constraints.freeGradient(point)));
  }

  private Molecule displaced(double[] step) {
    TangentSpace tangent = new TangentSpace(field.hessian(), held, origin.x(), context);
    WilsonB end = BackTransformation.follow(field, origin, step, field.stiffnesses(), tangent);
    return Collisions.any(point.molecule(), end.x())
        ? displaced(Arithmetic.times(0.5, step))
        : constraints.satisfy(point.molecule().withCoordinates(end.x()));
  }
}
