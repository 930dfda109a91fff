package org.initio.engine.potentials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Monomial;
import org.initio.engine.functions.Shell;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Vector3;

/**
 * Integrals by summing the functions' values over a grid about the first atom. It shares no formula
 * with the engine: the radial rule is a mapped trapezoid, the polar one Fejer's, and projectors
 * come from the addition theorem.
 */
final class BruteForce {
  private static final int RINGS = 30;

  private final MolecularBasis basis;
  private final List<Vector3> directions = new ArrayList<>();
  private final double[] solidAngles = new double[RINGS * RINGS];

  BruteForce(MolecularBasis basis) {
    this.basis = basis;
    for (int i = 0; i < RINGS; i++) {
      double theta = Math.PI * (i + 0.5) / RINGS;
      double weight = 1;
      for (int k = 1; 2 * k <= RINGS; k++) {
        weight -= 2 * Math.cos(2 * k * theta) / (4 * k * k - 1);
      }
      for (int j = 0; j < RINGS; j++) {
        double phi = 2 * Math.PI * j / RINGS;
        solidAngles[directions.size()] = weight * 4 * Math.PI / (RINGS * RINGS);
        directions.add(
            new Vector3(
                Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)));
      }
    }
  }

  /** The matrix of a function of the offset from the first atom. */
  Matrix local(ToDoubleFunction<Vector3> function) {
    return overRadii(
        r -> {
          Matrix values = values(r);
          Matrix weighted = values.copy();
          for (int point = 0; point < directions.size(); point++) {
            double weight =
                solidAngles[point] * function.applyAsDouble(directions.get(point).times(r));
            for (int i = 0; i < basis.size(); i++) {
              weighted.set(point, i, weight * values.get(point, i));
            }
          }
          return Samples.TOOLS.products().transposedTimes(values, weighted);
        });
  }

  /** The matrix of a function of the distance, times the projector on l. */
  Matrix projected(int l, DoubleUnaryOperator function) {
    Matrix kernel = Matrix.zeros(directions.size(), directions.size());
    for (int i = 0; i < kernel.rows(); i++) {
      for (int j = 0; j < kernel.rows(); j++) {
        double legendre = legendre(l, directions.get(i).dot(directions.get(j)));
        kernel.set(i, j, solidAngles[i] * solidAngles[j] * (2 * l + 1) / (4 * Math.PI) * legendre);
      }
    }
    return overRadii(
        r -> {
          Matrix rows = values(r).transposed();
          return Samples.TOOLS
              .products()
              .between(rows, kernel, rows)
              .times(function.applyAsDouble(r));
        });
  }

  private Matrix overRadii(DoubleFunction<Matrix> onSphere) {
    Matrix sum = Matrix.zeros(basis.size(), basis.size());
    double step = 0.09;
    for (int i = -36; i < 28; i++) {
      double t = i * step;
      double r = Math.exp(t - Math.exp(-t));
      sum.addScaled(step * r * r * r * (1 + Math.exp(-t)), onSphere.apply(r));
    }
    return sum;
  }

  private Matrix values(double r) {
    Matrix values = Matrix.zeros(directions.size(), basis.size());
    for (int point = 0; point < directions.size(); point++) {
      Vector3 place = basis.molecule().position(0).plus(directions.get(point).times(r));
      for (Shell shell : basis.shells()) {
        Vector3 offset = place.minus(shell.centre());
        double[] radial = new double[shell.coefficients().length];
        for (int k = 0; k < shell.exponents().length; k++) {
          double gaussian = Math.exp(-shell.exponents()[k] * offset.dot(offset));
          for (int contraction = 0; contraction < radial.length; contraction++) {
            radial[contraction] += shell.coefficients()[contraction][k] * gaussian;
          }
        }
        for (int i = 0; i < shell.size(); i++) {
          for (Monomial term : shell.shape().polynomial(i)) {
            double value = term.weight() * radial[shell.shape().contractionOf(i)];
            for (int axis = 0; axis < 3; axis++) {
              for (int n = 0; n < term.power(axis); n++) {
                value *= offset.get(axis);
              }
            }
            values.add(point, shell.firstFunction() + i, value);
          }
        }
      }
    }
    return values;
  }

  private static double legendre(int l, double x) {
    return l == 0
        ? 1
        : l == 1 ? x : ((2 * l - 1) * x * legendre(l - 1, x) - (l - 1) * legendre(l - 2, x)) / l;
  }
}
