package org.initio.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.initio.engine.Fixtures;
import org.initio.engine.context.CancelledException;
import org.initio.engine.context.Context;

class CholeskyTest {
  private final Products products = Fixtures.tools(Context.defaults()).products();

  @Property(tries = 15, seed = "1")
  void theInverseFactorOrthonormalises(@ForAll @IntRange(min = 0, max = 400) int size) {
    Matrix overlap = products.gram(random(size, size + 20));

    Matrix inverse = Cholesky.of(overlap.copy(), 1e-12, products).inverseFactor();

    assertThat(products.inBasis(inverse, overlap).minus(Matrix.identity(size)).largestMagnitude())
        .isLessThan(1e-11);
  }

  @Example
  void dependentAndEmptyFunctionsAreDropped() {
    Matrix functions = random(130, 150);
    for (int j = 0; j < 150; j++) {
      functions.set(7, j, 0);
      functions.set(70, j, functions.get(3, j) - 2 * functions.get(50, j));
    }
    Matrix overlap = products.gram(functions);
    Matrix expected = Matrix.identity(130);
    expected.set(7, 7, 0);
    expected.set(70, 70, 0);

    Cholesky cholesky = Cholesky.of(overlap.copy(), 1e-12, products);
    Matrix inverse = cholesky.inverseFactor();

    assertThat(cholesky.dropped()).isEqualTo(2);
    assertThat(products.inBasis(inverse, overlap).minus(expected).largestMagnitude())
        .isLessThan(1e-11);
    assertThat(Vectors.largestMagnitude(inverse.transposed().row(70))).isZero();
    assertThat(cholesky.solve(overlap.row(70))[70]).isZero();
    assertThat(cholesky.solve(overlap.row(70))[50]).isBetween(-2 - 1e-10, -2 + 1e-10);
  }

  /** The overlaps of evenly spaced Gaussians, with a condition number near 1e12. */
  @Example
  void anIllConditionedSystemIsSolvedWithASmallResidual() {
    int size = 300;
    Matrix overlap = Matrix.zeros(size, size);
    Arrays.setAll(overlap.data(), at -> Math.exp(-0.087 * Math.pow(at / size - at % size, 2)));
    Matrix right = products.times(random(1, size), overlap);

    double[] solution = Cholesky.of(overlap.copy(), 1e-14, products).solve(right.data());

    Matrix residual = products.times(new Matrix(1, size, solution), overlap).minus(right);
    assertThat(residual.largestMagnitude()).isLessThan(1e-13);
  }

  @Example
  void aLongFactorisationCanBeCancelled() {
    Products stopped = Fixtures.tools(Context.defaults().withCancellation(() -> true)).products();

    assertThatThrownBy(() -> Cholesky.of(Matrix.identity(500), 1e-12, stopped))
        .isInstanceOf(CancelledException.class);
  }

  private static Matrix random(int rows, int columns) {
    return new Matrix(
        rows, columns, new Random(rows).doubles((long) rows * columns, -1, 1).toArray());
  }
}
