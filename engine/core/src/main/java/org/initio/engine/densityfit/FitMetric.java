package org.initio.engine.densityfit;

import static org.initio.engine.linear.PanelMatrix.WIDTH;

import java.util.Arrays;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Cholesky;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.PanelMatrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Submatrix;
import org.initio.engine.repulsion.FittingFunctions;
import org.initio.engine.repulsion.RepulsionOperator;
import org.initio.engine.repulsion.TwoCentreEris;
import org.jspecify.annotations.Nullable;

/** The metric of one set of fitting functions under one operator, at one geometry. */
public final class FitMetric {
  /** A function that the earlier ones span so nearly would only magnify rounding errors. */
  private static final double SMALLEST_PIVOT = 1e-11;

  private static final int ROWS_AT_ONCE = 384;

  private final TwoCentreEris eris;
  private final Toolbox tools;
  private final Cholesky factor;
  private @Nullable Matrix inverseFactor;

  public FitMetric(FittingFunctions functions, RepulsionOperator operator, Toolbox tools) {
    this.tools = tools;
    eris = new TwoCentreEris(functions, operator, tools.compute());
    factor = Cholesky.of(eris.matrix(), SMALLEST_PIVOT, tools.products());
  }

  public FittingFunctions functions() {
    return eris.fitting();
  }

  RepulsionOperator operator() {
    return eris.operator();
  }

  /** The coefficients of the fit that has these projections on the functions. */
  double[] solve(double[] projections) {
    return factor.solve(projections);
  }

  /** The inverse of L. */
  public Matrix inverseFactor() {
    if (inverseFactor == null) {
      inverseFactor = factor.inverseFactor();
    }
    return inverseFactor;
  }

  /** Replaces each row of (ab|P) by L^-1 times it: the dot product of two such rows is an ERI. */
  public void orthonormalise(Matrix rows) {
    multiplyRows(rows, Submatrix.of(inverseFactor()).transposed());
  }

  /** Replaces each row by L^-T times it, which turns orthonormalised rows into coefficients. */
  public void toCoefficients(Matrix rows) {
    multiplyRows(rows, Submatrix.of(inverseFactor()));
  }

  /** Of the sum of weights(P, Q) (P|Q), for symmetric weights. */
  public double[] gradient(Matrix weights) {
    return eris.gradient(weights);
  }

  private void multiplyRows(Matrix rows, Submatrix right) {
    int size = rows.columns();
    tools
        .compute()
        .forEach(
            (rows.rows() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE,
            own -> new RowChunk(size, Products.serial(tools.compute(), own)),
            (chunk, index) -> {
              int first = index * ROWS_AT_ONCE;
              int count = Math.min(ROWS_AT_ONCE, rows.rows() - first);
              System.arraycopy(rows.data(), first * size, chunk.in.data(), 0, count * size);
              chunk.multiply(count, right);
              System.arraycopy(chunk.out.data(), 0, rows.data(), first * size, count * size);
            });
  }

  /** Likewise for so many rows of panels. The results fill the first columns without gaps. */
  void orthonormalise(PanelMatrix matrix, int rows) {
    Submatrix right = Submatrix.of(inverseFactor()).transposed();
    int size = functions().size();
    tools
        .compute()
        .forEach(
            (rows + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE,
            own -> new RowChunk(size, Products.serial(tools.compute(), own)),
            (chunk, index) -> {
              int first = index * ROWS_AT_ONCE;
              int count = Math.min(ROWS_AT_ONCE, rows - first);
              for (int panel = 0; panel < functions().panels(); panel++) {
                int from = matrix.offset(panel) + first * WIDTH;
                functions().toFunctionOrder(panel, matrix.array(panel), from, chunk.in, 0, count);
              }
              chunk.multiply(count, right);
              for (int panel = 0; panel < PanelMatrix.panelsFor(size); panel++) {
                chunk.store(
                    panel, count, matrix.array(panel), matrix.offset(panel) + first * WIDTH);
              }
            });
  }

  private record RowChunk(Matrix in, Matrix out, Products products) {
    RowChunk(int size, Products products) {
      this(Matrix.zeros(ROWS_AT_ONCE, size), Matrix.zeros(ROWS_AT_ONCE, size), products);
    }

    void multiply(int count, Submatrix right) {
      Arrays.fill(out.data(), 0);
      products.add(
          Submatrix.of(out).rowRange(0, count), 1, Submatrix.of(in).rowRange(0, count), right);
    }

    void store(int panel, int count, double[] target, int at) {
      int width = Math.min(WIDTH, out.columns() - panel * WIDTH);
      if (width < WIDTH) {
        Arrays.fill(target, at, at + count * WIDTH, 0);
      }
      for (int row = 0; row < count; row++) {
        System.arraycopy(
            out.data(), row * out.columns() + panel * WIDTH, target, at + row * WIDTH, width);
      }
    }
  }
}
