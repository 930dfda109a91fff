package org.initio.engine.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A growing orthonormal set of vectors with their images under a symmetric operator. */
public final class Subspace {
  /** A vector that loses all but this share of its length to the set adds nothing new. */
  private static final double NOVELTY = 1e-4;

  private final UnaryOperator<Matrix> operator;
  private final Products products;
  private Matrix vectors;
  private Matrix images;

  /** The operator takes vectors as the rows of a matrix, and returns their images likewise. */
  public Subspace(int length, UnaryOperator<Matrix> operator, Products products) {
    this.operator = operator;
    this.products = products;
    vectors = Matrix.zeros(0, length);
    images = vectors;
  }

  public int size() {
    return vectors.rows();
  }

  public Matrix vectors() {
    return vectors;
  }

  public Matrix images() {
    return images;
  }

  /** The operator within the set. */
  public Matrix projected() {
    return products.timesTransposed(vectors, images).plusTranspose().times(0.5);
  }

  /** Adds what is new in some vectors; false if nothing is. */
  public boolean extend(List<double[]> candidates) {
    List<double[]> unit = new ArrayList<>();
    for (double[] candidate : candidates) {
      if (Vectors.norm(candidate) > 0) {
        unit.add(Vectors.normalised(candidate));
      }
    }
    // The second round removes what rounding left of the first.
    for (int round = 0; round < 2 && !unit.isEmpty(); round++) {
      Matrix block = Matrix.ofRows(unit.toArray(new double[0][]));
      unit =
          independent(
              block.minus(products.times(products.timesTransposed(block, vectors), vectors)));
    }
    if (unit.isEmpty()) {
      return false;
    }
    Matrix added = Matrix.ofRows(unit.toArray(new double[0][]));
    images = images.above(operator.apply(added));
    vectors = vectors.above(added);
    return true;
  }

  private static List<double[]> independent(Matrix block) {
    List<double[]> kept = new ArrayList<>();
    for (double[] vector : block.toRows()) {
      for (double[] earlier : kept) {
        Vectors.addScaled(vector, -Vectors.dot(vector, earlier), earlier);
      }
      if (Vectors.norm(vector) > NOVELTY) {
        kept.add(Vectors.normalised(vector));
      }
    }
    return kept;
  }
}
