package org.initio.engine.properties;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.initio.engine.compute.Compute;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Monomial;
import org.initio.engine.functions.Shell;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;

/** The basis functions at one block of points, and the orbitals and densities made of them. */
final class PointValues {
  private static final int BLOCK = 64;

  /** A primitive below exp(-this) is dropped. */
  private static final double NEGLIGIBLE_DECAY = 30;

  private static final double NEGLIGIBLE_TERM = 1e-12;

  private final MolecularBasis basis;
  private final double[][] functions;
  private final double[] largest;
  private final double[][][] powers = new double[3][MolecularBasis.HIGHEST_MOMENTUM + 1][BLOCK];
  private final double[] squares = new double[BLOCK];
  private final double[] partial = new double[BLOCK];

  private PointValues(MolecularBasis basis) {
    this.basis = basis;
    functions = new double[basis.size()][BLOCK];
    largest = new double[basis.size()];
  }

  static double[] orbital(
      MolecularBasis basis, double[] coefficients, double[] points, Compute compute) {
    return inBlocks(
        basis,
        points,
        compute,
        (block, values) -> {
          for (int i = 0; i < coefficients.length; i++) {
            Vectors.addScaled(values, coefficients[i], block.functions[i]);
          }
        });
  }

  static double[] density(MolecularBasis basis, Matrix density, double[] points, Compute compute) {
    return inBlocks(basis, points, compute, (block, values) -> block.addDensity(density, values));
  }

  private static double[] inBlocks(
      MolecularBasis basis,
      double[] points,
      Compute compute,
      BiConsumer<PointValues, double[]> combine) {
    double[] all = new double[points.length / 3];
    compute.forEach(
        (all.length + BLOCK - 1) / BLOCK,
        workspace -> new PointValues(basis),
        (block, task) -> {
          int first = task * BLOCK;
          block.moveTo(Arrays.copyOfRange(points, 3 * first, 3 * (first + BLOCK)));
          double[] values = new double[BLOCK];
          combine.accept(block, values);
          System.arraycopy(values, 0, all, first, Math.min(BLOCK, all.length - first));
        });
    return all;
  }

  private void addDensity(Matrix density, double[] values) {
    for (int i = 0; i < functions.length; i++) {
      Arrays.fill(partial, 0);
      for (int j = 0; j <= i; j++) {
        double weight = (i == j ? 1 : 2) * density.get(i, j);
        if (Math.abs(weight) * largest[i] * largest[j] > NEGLIGIBLE_TERM) {
          Vectors.addScaled(partial, weight, functions[j]);
        }
      }
      for (int p = 0; p < BLOCK; p++) {
        values[p] += partial[p] * functions[i][p];
      }
    }
  }

  private void moveTo(double[] points) {
    for (int atom = 0; atom < basis.molecule().size(); atom++) {
      Arrays.fill(squares, 0);
      for (int axis = 0; axis < 3; axis++) {
        double centre = basis.molecule().position(atom).get(axis);
        for (int p = 0; p < BLOCK; p++) {
          double offset = points[3 * p + axis] - centre;
          squares[p] += offset * offset;
          double power = 1;
          for (double[] row : powers[axis]) {
            row[p] = power;
            power *= offset;
          }
        }
      }
      basis.shellsOn(atom).forEach(this::evaluate);
    }
  }

  private void evaluate(Shell shell) {
    double[][] radial = radialParts(shell);
    for (int function = 0; function < shell.size(); function++) {
      double[] values = functions[shell.firstFunction() + function];
      double[] own = radial[shell.shape().contractionOf(function)];
      Arrays.fill(values, 0);
      for (Monomial term : shell.shape().polynomial(function)) {
        double[] x = powers[0][term.x()];
        double[] y = powers[1][term.y()];
        double[] z = powers[2][term.z()];
        for (int p = 0; p < BLOCK; p++) {
          values[p] += term.weight() * x[p] * y[p] * z[p] * own[p];
        }
      }
      largest[shell.firstFunction() + function] = Vectors.largestMagnitude(values);
    }
  }

  private double[][] radialParts(Shell shell) {
    double[][] radial = new double[shell.coefficients().length][BLOCK];
    for (int primitive = 0; primitive < shell.exponents().length; primitive++) {
      for (int p = 0; p < BLOCK; p++) {
        double decay = shell.exponents()[primitive] * squares[p];
        partial[p] = decay < NEGLIGIBLE_DECAY ? Math.exp(-decay) : 0;
      }
      for (int contraction = 0; contraction < radial.length; contraction++) {
        Vectors.addScaled(
            radial[contraction], shell.coefficients()[contraction][primitive], partial);
      }
    }
    return radial;
  }
}
