package org.initio.engine.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;
import org.initio.engine.numerics.Arithmetic;
import org.initio.engine.symmetry.PointGroup;
import org.initio.engine.symmetry.SymmetryOperation;

/**
 * Looks for negative curvature in the directions that break a symmetry, with a few products of the
 * Hessian and a vector.
 *
 * <p>It solves H z = b in a growing Krylov space, in coordinates that make the force field's
 * Hessian the identity. While that space shows no negative curvature, the residual keeps at least
 * the whole share of b along any unstable mode. So a small residual rules such modes out. The
 * images of each product under the group's operations come free, and serve every irrep at once.
 */
final class SaddleCheck {
  /** In hartree per square bohr: about 16i cm-1 for hydrogen. */
  private static final double FLAT_CURVATURE = 1e-5;

  /** Keeps the noise of differenced gradients from being magnified along very soft modes. */
  private static final double SOFTEST = 1e-3;

  /** Modes stiffer than this in the force field are less and less likely to be unstable. */
  private static final double SUSPECT = 0.05;

  /** A negative curvature, relative to that of the force field, which cannot be noise. */
  private static final double PLAINLY_UNSTABLE = 0.05;

  private static final double SMALL_RESIDUAL = 0.15;
  private static final double INDEPENDENT = 0.1;
  private static final int MOST_PRODUCTS = 14;

  private final PointGroup group;
  private final Context context;
  private final int size;
  private final List<double[]> modes = new ArrayList<>();
  private final List<Double> curvatures = new ArrayList<>();
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> products = new ArrayList<>();

  /**
   * Prepares the force field's modes.
   *
   * @param unexplored projects a displacement on the directions to examine
   */
  SaddleCheck(
      ForceField field, PointGroup group, UnaryOperator<double[]> unexplored, Context context) {
    this.group = group;
    this.context = context;
    size = field.origin().length;
    Matrix projected = field.at(field.origin()).metric(field.stiffnesses(), SOFTEST);
    for (int side = 0; side < 2; side++) {
      double[][] rows = projected.toRows();
      for (int i = 0; i < size; i++) {
        context.checkCancelled();
        rows[i] = unexplored.apply(rows[i]);
      }
      projected = Matrix.ofRows(rows).transposed();
    }
    SymmetricEigen eigen = SymmetricEigen.of(projected.plusTranspose().times(0.5));
    for (int i = 0; i < size; i++) {
      if (eigen.values()[i] > SOFTEST / 2) {
        modes.add(eigen.vectors().row(i));
        curvatures.add(eigen.values()[i]);
      }
    }
  }

  /** A Cartesian direction of negative curvature, from a Hessian that is at hand. */
  Optional<double[]> downhill(double[][] hessian) {
    for (int j = 0; j < modes.size(); j++) {
      context.checkCancelled();
      double[] mode = modes.get(j);
      double[] product = new double[size];
      Arrays.setAll(product, i -> Vectors.dot(hessian[i], mode));
      include(mode, product);
    }
    return unstable(reduced());
  }

  /**
   * The same, from a Hessian whose product with a displacement costs a gradient.
   *
   * @param hurried to stop at the first plain instability, before the direction has settled
   */
  Optional<double[]> downhill(UnaryOperator<double[]> hessian, boolean hurried) {
    Random signs = new Random(1);
    double[] load = new double[modes.size()];
    Arrays.setAll(
        load,
        j ->
            (signs.nextBoolean() ? 1 : -1)
                * (0.8 + 0.4 * signs.nextDouble())
                * Math.min(1, Math.sqrt(SUSPECT / curvatures.get(j))));
    double enough = SMALL_RESIDUAL * Vectors.largestMagnitude(load);
    double[] residual = load;
    SymmetricEigen eigen = reduced();
    for (int done = 0; done < MOST_PRODUCTS && Vectors.norm(residual) > enough; done++) {
      context.report(new Progress.Phase("Checking for a minimum", done, 0));
      double[] displacement = cartesian(residual);
      double[] answer = hessian.apply(displacement);
      for (SymmetryOperation operation : group.operations()) {
        include(operation.applyToAtomVectors(displacement), operation.applyToAtomVectors(answer));
      }
      eigen = reduced();
      if (hurried && !basis.isEmpty() && eigen.values()[0] < -PLAINLY_UNSTABLE) {
        break;
      }
      residual = residual(load, eigen);
    }
    return unstable(eigen);
  }

  /**
   * Tries the force field's softest modes one by one. A pi state turns about its axis to follow a
   * bend, into either of its two components (Renner and Teller), so mixed bends have no Hessian. It
   * stops at the first unstable mode.
   */
  Optional<double[]> downhillMode(UnaryOperator<double[]> hessian) {
    return modes.stream()
        .limit(MOST_PRODUCTS)
        .filter(mode -> Vectors.dot(mode, hessian.apply(mode)) < -FLAT_CURVATURE)
        .findFirst();
  }

  private void include(double[] displacement, double[] product) {
    double[] vector = new double[modes.size()];
    double[] answer = new double[modes.size()];
    for (int j = 0; j < vector.length; j++) {
      double scale = Math.sqrt(curvatures.get(j));
      vector[j] = Vectors.dot(modes.get(j), displacement) * scale;
      answer[j] = Vectors.dot(modes.get(j), product) / scale;
    }
    Arithmetic.gramSchmidt(vector, basis, answer, products, INDEPENDENT);
  }

  private SymmetricEigen reduced() {
    Matrix reduced = Matrix.zeros(basis.size(), basis.size());
    for (int i = 0; i < basis.size(); i++) {
      context.checkCancelled();
      for (int j = 0; j < basis.size(); j++) {
        reduced.set(i, j, Vectors.dot(basis.get(i), products.get(j)) / 2);
      }
    }
    return SymmetricEigen.of(reduced.plusTranspose());
  }

  private double[] residual(double[] load, SymmetricEigen eigen) {
    double[] residual = load.clone();
    for (int k = 0; k < basis.size(); k++) {
      double[] shares = eigen.vectors().row(k);
      double curvature =
          Math.copySign(Math.max(1e-3, Math.abs(eigen.values()[k])), eigen.values()[k]);
      double amount = Vectors.dot(combine(shares, basis), load) / curvature;
      Vectors.addScaled(residual, -amount, combine(shares, products));
    }
    Arithmetic.projectOut(residual, basis);
    return residual;
  }

  /** The sum of all unstable modes, so that one descent leaves them all. */
  private Optional<double[]> unstable(SymmetricEigen eigen) {
    double[] sum = new double[size];
    for (int k = 0; k < basis.size() && eigen.values()[k] < 0; k++) {
      double[] mode = cartesian(combine(eigen.vectors().row(k), basis));
      if (eigen.values()[k] < -FLAT_CURVATURE * Vectors.dot(mode, mode)) {
        Vectors.addScaled(sum, eigen.values()[k] / Vectors.norm(mode), mode);
      }
    }
    return Vectors.norm(sum) > 0 ? Optional.of(sum) : Optional.empty();
  }

  private double[] combine(double[] shares, List<double[]> vectors) {
    double[] sum = new double[modes.size()];
    for (int k = 0; k < shares.length; k++) {
      Vectors.addScaled(sum, shares[k], vectors.get(k));
    }
    return sum;
  }

  private double[] cartesian(double[] whitened) {
    double[] displacement = new double[size];
    for (int j = 0; j < whitened.length; j++) {
      Vectors.addScaled(displacement, whitened[j] / Math.sqrt(curvatures.get(j)), modes.get(j));
    }
    return displacement;
  }
}
