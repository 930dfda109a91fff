package org.initio.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.dense.row.CommonOps_DDRM;
import org.initio.engine.Fixtures;
import org.initio.engine.context.CancelledException;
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

  @Example
  void aLongDecompositionCanBeCancelled() {
    Products products = Fixtures.tools(Context.defaults().withCancellation(() -> true)).products();
    Matrix large = new Matrix(500, 500, new Random(1).doubles(500 * 500).toArray()).plusTranspose();

    assertThatThrownBy(() -> products.decompose(large, SymmetricEigen::of))
        .isInstanceOf(CancelledException.class);
  }
}
