package org.initio.engine.correlation;

import java.util.Arrays;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;

/**
 * Products of two tensors, summed over the indices that they share, as in "iakc,kcjb->iajb". Each
 * is one matrix product. A tensor is copied unless those indices are its first or its last.
 */
record Contractions(Products products) {
  /** A tensor as a matrix: its other indices are the rows, or else the columns. */
  private record Factor(Matrix matrix, String free, int[] sizes, boolean freeRows) {
    static Factor of(Tensor tensor, String indices, String summed) {
      String free = keep(indices, summed, false);
      int[] sizes = free.chars().map(index -> tensor.shape()[indices.indexOf(index)]).toArray();
      if (indices.endsWith(summed)) {
        return new Factor(tensor.matrix(free.length()), free, sizes, true);
      }
      Tensor ordered =
          indices.startsWith(summed) ? tensor : tensor.reordered(indices, summed + free);
      return new Factor(ordered.matrix(summed.length()), free, sizes, false);
    }
  }

  private record Named(Tensor tensor, String indices) {}

  Tensor of(String formula, Tensor left, Tensor right) {
    Named product = multiply(formula, left, right);
    String wanted = resultIndices(formula);
    return wanted.equals(product.indices)
        ? product.tensor
        : product.tensor.reordered(product.indices, wanted);
  }

  void add(Tensor target, double factor, String formula, Tensor left, Tensor right) {
    Named product = multiply(formula, left, right);
    target.add(resultIndices(formula), factor, product.tensor, product.indices);
  }

  private Named multiply(String formula, Tensor left, Tensor right) {
    String first = formula.substring(0, formula.indexOf(','));
    String second = formula.substring(first.length() + 1, formula.indexOf('-'));
    String summed =
        left.data().length > right.data().length
            ? keep(first, second, true)
            : keep(second, first, true);
    Factor one = Factor.of(left, first, summed);
    Factor other = Factor.of(right, second, summed);
    return one.freeRows || !other.freeRows ? multiply(one, other) : multiply(other, one);
  }

  private Named multiply(Factor left, Factor right) {
    Matrix product;
    if (!left.freeRows) {
      product = products.transposedTimes(left.matrix, right.matrix);
    } else if (right.freeRows) {
      product = products.timesTransposed(left.matrix, right.matrix);
    } else {
      product = products.times(left.matrix, right.matrix);
    }
    int[] shape = Arrays.copyOf(left.sizes, left.sizes.length + right.sizes.length);
    System.arraycopy(right.sizes, 0, shape, left.sizes.length, right.sizes.length);
    return new Named(new Tensor(shape, product.data()), left.free + right.free);
  }

  private static String resultIndices(String formula) {
    return formula.substring(formula.indexOf('>') + 1);
  }

  /** The indices that are among some others, or those that are not. */
  private static String keep(String indices, String others, boolean among) {
    StringBuilder kept = new StringBuilder();
    indices.chars().filter(c -> (others.indexOf(c) >= 0) == among).forEach(kept::appendCodePoint);
    return kept.toString();
  }
}
