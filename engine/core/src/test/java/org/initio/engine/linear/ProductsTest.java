package org.initio.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.dense.row.CommonOps_DDRM;
import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;

class ProductsTest {
  @Property(tries = 25, seed = "1")
  void agreeWithEjml(
      @ForAll @IntRange(min = 1, max = 300) int rows,
      @ForAll @IntRange(min = 1, max = 400) int depth,
      @ForAll @IntRange(min = 1, max = 200) int columns,
      @ForAll KernelPath path) {
    Random random = new Random(rows);
    Matrix a = new Matrix(rows, depth, random.doubles((long) rows * depth, -1, 1).toArray());
    Matrix b = new Matrix(depth, columns, random.doubles((long) depth * columns, -1, 1).toArray());
    Matrix expected = Matrix.zeros(rows, columns);
    CommonOps_DDRM.mult(a.asEjml(), b.asEjml(), expected.asEjml());
    Products products = Fixtures.tools(Context.defaults().withKernelPath(path)).products();

    assertThat(products.times(a, b).minus(expected).largestMagnitude()).isLessThan(1e-12);
    assertThat(products.timesTransposed(a, b.transposed()).minus(expected).largestMagnitude())
        .isLessThan(1e-12);
    assertThat(products.transposedTimes(a.transposed(), b).minus(expected).largestMagnitude())
        .isLessThan(1e-12);
  }

  @Property(tries = 15, seed = "1")
  void symmetricAndTriangularProductsAgreeWithEjml(
      @ForAll @IntRange(min = 1, max = 300) int rows,
      @ForAll @IntRange(min = 1, max = 300) int columns,
      @ForAll @IntRange(min = 1, max = 5) int threads) {
    Matrix a = Matrix.zeros(rows, columns);
    Random random = new Random(rows);
    for (int i = 0; i < rows; i++) {
      for (int j = i / 3; j < Math.min(columns, i + 1); j++) {
        a.set(i, j, random.nextDouble(-1, 1));
      }
    }
    Matrix expected = Matrix.zeros(rows, rows);
    CommonOps_DDRM.multTransB(a.asEjml(), a.asEjml(), expected.asEjml());
    Products products = Fixtures.tools(Context.defaults().withThreads(threads)).products();

    assertThat(products.gram(a).minus(expected).largestMagnitude()).isLessThan(1e-12);
    assertThat(products.transposedGram(a.transposed()).minus(expected).largestMagnitude())
        .isLessThan(1e-12);
    assertThat(products.timesTransposed(a, a).minus(expected).largestMagnitude()).isLessThan(1e-12);
  }
}
