package org.initio.engine.differences;

import java.util.ArrayList;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.initio.engine.context.Context;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.symmetry.SymmetryOperation;

/**
 * As many displacements of one species as its block of the Hessian has free elements, and the way
 * from their curvatures to that block. A degenerate species needs no more than a simple one.
 */
final class CurvaturePlan {
  /** Displacements that tell much that is new are taken first, lest noise be magnified. */
  private static final double[] NOVELTIES = {0.5, 0.1, 1e-3};

  private final Species species;
  private final List<double[]> displacements = new ArrayList<>();

  /** What is new in the pattern of each displacement, normalised. */
  private final List<Matrix> novelties = new ArrayList<>();

  /** Along one displacement: the second derivative of the energy, and the first of the dipole. */
  record Finding(double curvature, Vector3 dipoleSlope) {}

  CurvaturePlan(Species species, Context context) {
    this.species = species;
    List<double[]> trials = species.trials();
    for (double least : NOVELTIES) {
      List<double[]> rest = new ArrayList<>();
      for (double[] trial : trials) {
        context.checkCancelled();
        Matrix pattern = species.pattern(trial);
        double whole = Vectors.norm(pattern.data());
        novelties.forEach(known -> pattern.addScaled(-pattern.dot(known), known));
        double left = Vectors.norm(pattern.data());
        if (left > least * whole) {
          displacements.add(trial);
          novelties.add(pattern.times(1 / left));
        } else {
          rest.add(trial);
        }
      }
      trials = rest;
    }
  }

  List<double[]> displacements() {
    return displacements;
  }

  /** Adds this species' part, given one finding for each displacement. */
  void addTo(Matrix hessian, Matrix dipoleDerivatives, List<Finding> findings) {
    List<double[]> coordinates = species.coordinates();
    int size = coordinates.size();
    Matrix block = Matrix.zeros(size, size);
    // The normal equations of a least-squares fit of the dipole's slopes.
    Matrix normal = Matrix.zeros(size, size);
    Matrix sums = Matrix.zeros(size, 3);
    for (int n = 0; n < findings.size(); n++) {
      Matrix pattern = species.pattern(displacements.get(n));
      double unexplained = findings.get(n).curvature - pattern.dot(block);
      block.addScaled(unexplained / pattern.dot(novelties.get(n)), novelties.get(n));
      normal.addScaled(species.group().operations().size(), pattern);
      for (SymmetryOperation operation : species.group().operations()) {
        Vector3 slope = operation.apply(findings.get(n).dipoleSlope);
        RigidMotions.addOuter(
            sums,
            species.components(operation.applyToAtomVectors(displacements.get(n))),
            new double[] {slope.x(), slope.y(), slope.z()});
      }
    }
    Matrix slopes = Matrix.zeros(size, 3);
    if (size > 0 && !CommonOps_DDRM.solve(normal.asEjml(), sums.asEjml(), slopes.asEjml())) {
      throw new IllegalStateException("The displacements do not span their species");
    }
    for (int i = 0; i < size; i++) {
      double[] row = new double[hessian.columns()];
      for (int j = 0; j < size; j++) {
        Vectors.addScaled(row, block.get(i, j), coordinates.get(j));
      }
      RigidMotions.addOuter(hessian, coordinates.get(i), row);
      RigidMotions.addOuter(dipoleDerivatives, coordinates.get(i), slopes.row(i));
    }
  }
}
