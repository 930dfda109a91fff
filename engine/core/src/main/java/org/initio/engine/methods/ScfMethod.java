package org.initio.engine.methods;

import java.util.Arrays;
import java.util.Optional;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.derivatives.ScfGradient;
import org.initio.engine.derivatives.ScfHessian;
import org.initio.engine.differences.RigidMotions;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.properties.ChargeDistribution;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.ScfOptions;
import org.initio.engine.scf.ScfSolver;
import org.initio.engine.surface.SecondDerivatives;
import org.initio.engine.surface.SurfacePoint;
import org.initio.engine.symmetry.PointGroup;
import org.initio.engine.terms.HessianSymmetry;
import org.initio.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * The energy surface of a self-consistent field: restricted, unrestricted or restricted open-shell.
 */
public final class ScfMethod implements ElectronicMethod {
  /**
   * In bohr. Coordinates rounded this little are moved onto their point group, so that the
   * integrals can use it; the energy changes only in second order, and no force by more than a few
   * 1e-6.
   */
  private static final double ROUNDING = 4e-6;

  private final ResolvedBasis basis;
  private final Theory theory;
  private final ScfSolver solver;
  private final double accuracy;
  private @Nullable Point last;

  /** One geometry, and what has been asked about it so far. */
  private static final class Point {
    final Molecule molecule;
    final PointGroup group;
    final Determinant determinant;
    final double accuracy;
    @Nullable SurfacePoint first;
    @Nullable SecondDerivatives second;

    Point(Molecule molecule, PointGroup group, Determinant determinant, double accuracy) {
      this.accuracy = accuracy;
      this.molecule = molecule;
      this.group = group;
      this.determinant = determinant;
    }
  }

  public ScfMethod(ResolvedBasis basis, ScfOptions options, Toolbox tools) {
    this.basis = basis;
    theory = options.theory();
    accuracy = options.accuracy();
    solver = new ScfSolver(tools, options);
  }

  @Override
  public Theory theory() {
    return theory;
  }

  @Override
  public Determinant reference(Molecule molecule) {
    return at(molecule).determinant;
  }

  @Override
  public Runnable bookmark() {
    return solver.bookmark();
  }

  @Override
  public ChargeDistribution charges(Molecule molecule) {
    return chargesOf(reference(molecule));
  }

  private static ChargeDistribution chargesOf(Determinant determinant) {
    return new ChargeDistribution(determinant.hamiltonian(), determinant.totalDensity());
  }

  @Override
  public double energy(Molecule molecule) {
    return reference(molecule).energy();
  }

  @Override
  public SurfacePoint gradient(Molecule molecule) {
    return gradientAt(at(molecule));
  }

  @Override
  public boolean hasRoughGradients() {
    return theory.functional().isPresent();
  }

  /** The error of a force is about that of the orbital gradient. */
  @Override
  public SurfacePoint roughGradient(Molecule molecule, double error) {
    return hasRoughGradients()
        ? gradientAt(at(molecule, Math.max(accuracy, error)))
        : gradient(molecule);
  }

  private SurfacePoint gradientAt(Point point) {
    Molecule molecule = point.molecule;
    if (point.first == null) {
      double[] gradient = ScfGradient.of(point.determinant);
      if (!point.determinant.hamiltonian().isInvariant()) {
        gradient =
            RigidMotions.removedFrom(sharedGroup(point).symmetriseVectors(gradient), molecule);
      } else if (!point.determinant.fockBuilder().jk().operations().isEmpty()) {
        gradient = point.group.symmetriseVectors(gradient);
      }
      point.first =
          new SurfacePoint(
              molecule,
              point.determinant.energy(),
              gradient,
              chargesOf(point.determinant).dipole());
    }
    return point.first;
  }

  @Override
  public Optional<SecondDerivatives> secondDerivatives(Molecule molecule) {
    Point point = at(molecule);
    if (point.second == null && theory.hasAnalyticHessian()) {
      point.second =
          ScfHessian.of(point.determinant)
              .map(
                  raw ->
                      point.determinant.hamiltonian().isInvariant()
                          ? raw
                          : averaged(raw, sharedGroup(point)))
              .orElse(null);
    }
    return Optional.ofNullable(point.second);
  }

  /** The operations that keep both the nuclei and the electrons. */
  private PointGroup sharedGroup(Point point) {
    PointGroup nuclear = PointGroup.detect(point.molecule, 4 * ROUNDING);
    return nuclear.order() == 1 ? nuclear : nuclear.subgroup(point.determinant::isKeptBy);
  }

  /** A grid would otherwise split degenerate modes. */
  private static SecondDerivatives averaged(SecondDerivatives raw, PointGroup group) {
    return new SecondDerivatives(
        HessianSymmetry.averaged(Matrix.ofRows(raw.hessian()), group.operations()).toRows(),
        raw.dipoleDerivatives());
  }

  private Point at(Molecule molecule) {
    return at(molecule, accuracy);
  }

  private Point at(Molecule molecule, double wanted) {
    if (last == null || !last.molecule.equals(molecule) || last.accuracy > wanted) {
      PointGroup group = exactGroup(molecule);
      MolecularBasis functions = new MolecularBasis(group.symmetrise(molecule), basis::of);
      last =
          new Point(molecule, group, solver.solve(functions, group.operations(), wanted), wanted);
    }
    return last;
  }

  /** Trivial unless the group exchanges atoms, since otherwise it spares no integral. */
  private static PointGroup exactGroup(Molecule molecule) {
    PointGroup group = PointGroup.detect(molecule, 4 * ROUNDING);
    double[] shifts = group.symmetrise(molecule).coordinates();
    Vectors.addScaled(shifts, -1, molecule.coordinates());
    boolean exchanges =
        group.operations().stream()
            .anyMatch(
                operation -> !Arrays.equals(operation.image(), group.operations().get(0).image()));
    return exchanges && Vectors.largestMagnitude(shifts) <= ROUNDING
        ? group
        : PointGroup.trivial(molecule);
  }
}
