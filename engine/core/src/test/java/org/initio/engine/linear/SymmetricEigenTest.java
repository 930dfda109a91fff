package org.initio.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.initio.engine.Fixtures;
import org.initio.engine.context.CancelledException;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;

class SymmetricEigenTest {
  private final Products products = Fixtures.tools(Context.defaults()).products();

  @Property(tries = 8, seed = "1")
  void aRandomMatrix(@ForAll @IntRange(min = 100, max = 260) int size) {
    Random random = new Random(size);
    check(symmetric(size, (i, j) -> random.nextGaussian()));
  }

  @Property(tries = 8, seed = "1")
  void levelsThatAreNearlyOrExactlyDegenerate(@ForAll @IntRange(min = 5, max = 20) int digits) {
    Random random = new Random(digits);
    Matrix turn = SymmetricEigen.of(symmetric(150, (i, j) -> random.nextGaussian())).vectors();
    double spread = Math.pow(10, -digits);
    Matrix levels = symmetric(150, (i, j) -> i.equals(j) ? i % 7 + spread * i : 0);
    check(products.inBasis(turn, levels));
    check(levels);
  }

  /** Wilkinson's matrices have pairs of very close levels; gluing them makes clusters of pairs. */
  @Example
  void gluedWilkinsonMatrices() {
    for (double glue : new double[] {1, 1e-4, 1e-8, 1e-14, 1e-200}) {
      check(
          symmetric(
              210,
              (i, j) ->
                  switch (i - j) {
                    case 0 -> Math.abs(i % 21 - 10);
                    case 1 -> i % 21 == 0 ? glue : 1;
                    default -> 0;
                  }));
    }
  }

  @Example
  void gradedSingularAndHugeMatrices() {
    check(symmetric(130, (i, j) -> Math.exp(-0.05 * (i - j) * (i - j))));
    check(symmetric(130, (i, j) -> Math.pow(0.3, i + j) * Math.cos(i * j)));
    check(symmetric(130, (i, j) -> 1e200));
    check(symmetric(130, (i, j) -> i - j == 1 ? -1e-200 : 0));
  }

  @Example
  void aMatrixThatIsNotFiniteIsRefused() {
    assertThatThrownBy(() -> SymmetricEigen.of(symmetric(120, (i, j) -> Double.NaN), products))
        .isInstanceOf(NotConvergedException.class);
  }

  @Example
  void aLongDecompositionCanBeCancelled() {
    Products stopped = Fixtures.tools(Context.defaults().withCancellation(() -> true)).products();

    assertThatThrownBy(() -> SymmetricEigen.of(Matrix.identity(500), stopped))
        .isInstanceOf(CancelledException.class);
  }

  /** Orthonormal vectors that diagonalise the matrix are its eigenvectors. */
  private void check(Matrix matrix) {
    int size = matrix.rows();
    SymmetricEigen eigen = SymmetricEigen.of(matrix, products);
    Matrix levels = symmetric(size, (i, j) -> i.equals(j) ? eigen.values()[i] : 0);

    assertThat(eigen.values()).isSorted();
    assertThat(products.gram(eigen.vectors()).minus(Matrix.identity(size)).largestMagnitude())
        .isLessThan(2e-14);
    assertThat(products.inBasis(eigen.vectors(), matrix).minus(levels).largestMagnitude())
        .isLessThan(2e-14 * levels.largestMagnitude());
  }

  private static Matrix symmetric(int size, ToDoubleBiFunction<Integer, Integer> lowerTriangle) {
    Matrix matrix = Matrix.zeros(size, size);
    Arrays.setAll(matrix.data(), at -> lowerTriangle.applyAsDouble(at / size, at % size));
    matrix.mirrorLowerTriangle();
    return matrix;
  }
}
