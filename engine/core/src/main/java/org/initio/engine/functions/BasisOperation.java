package org.initio.engine.functions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.initio.engine.linear.Matrix;
import org.initio.engine.symmetry.SymmetryOperation;

/**
 * A symmetry operation as the sparse matrix T that takes an orbital's coefficients to its image's.
 */
public final class BasisOperation {
  private final List<Entry> entries = new ArrayList<>();

  private record Entry(int row, int column, double value) {}

  public BasisOperation(MolecularBasis basis, SymmetryOperation operation) {
    Map<ShellShape, List<Entry>> blocks = new HashMap<>();
    for (Shell shell : basis.shells()) {
      int image = basis.counterpart(shell, operation.image()[shell.atom()]).firstFunction();
      for (Entry entry :
          blocks.computeIfAbsent(shell.shape(), shape -> block(shape, operation.rotation()))) {
        entries.add(
            new Entry(image + entry.row, shell.firstFunction() + entry.column, entry.value));
      }
    }
  }

  /** T M, or with the transpose of T. */
  public Matrix times(Matrix matrix, boolean transposed) {
    Matrix product = Matrix.zeros(matrix.rows(), matrix.columns());
    int length = matrix.columns();
    double[] source = matrix.data();
    double[] target = product.data();
    for (Entry entry : entries) {
      int to = (transposed ? entry.column : entry.row) * length;
      int from = (transposed ? entry.row : entry.column) * length;
      for (int k = 0; k < length; k++) {
        target[to + k] += entry.value * source[from + k];
      }
    }
    return product;
  }

  /** T M T' for a symmetric matrix M, or T' M T. */
  public Matrix around(Matrix symmetric, boolean transposed) {
    return times(times(symmetric, transposed).transposed(), transposed);
  }

  /** For each k, column k of the left matrix, times T, times column k of the right. */
  public double[] between(Matrix left, Matrix right) {
    double[] sums = new double[left.columns()];
    for (Entry entry : entries) {
      for (int k = 0; k < sums.length; k++) {
        sums[k] += entry.value * left.get(entry.row, k) * right.get(entry.column, k);
      }
    }
    return sums;
  }

  private static List<Entry> block(ShellShape shape, double[][] rotation) {
    List<Entry> block = new ArrayList<>();
    for (int column = 0; column < shape.size(); column++) {
      List<Monomial> turned = turned(shape.polynomial(column), rotation);
      for (int row = 0; row < shape.size(); row++) {
        if (shape.contractionOf(row) == shape.contractionOf(column)) {
          double value = AngularParts.share(shape.polynomial(row), turned, shape.spherical());
          if (Math.abs(value) > 1e-14) {
            block.add(new Entry(row, column, value));
          }
        }
      }
    }
    return block;
  }

  /** The polynomial at the inversely rotated point, with like terms not collected. */
  private static List<Monomial> turned(List<Monomial> polynomial, double[][] rotation) {
    List<Monomial> sum = new ArrayList<>();
    for (Monomial term : polynomial) {
      List<Monomial> product = List.of(new Monomial(0, 0, 0, term.weight()));
      for (int axis = 0; axis < 3; axis++) {
        for (int power = 0; power < term.power(axis); power++) {
          List<Monomial> longer = new ArrayList<>();
          for (Monomial m : product) {
            longer.add(new Monomial(m.x() + 1, m.y(), m.z(), m.weight() * rotation[0][axis]));
            longer.add(new Monomial(m.x(), m.y() + 1, m.z(), m.weight() * rotation[1][axis]));
            longer.add(new Monomial(m.x(), m.y(), m.z() + 1, m.weight() * rotation[2][axis]));
          }
          product = longer;
        }
      }
      sum.addAll(product);
    }
    return sum;
  }
}
