package org.initio.engine.kohnsham;

import java.util.Arrays;
import org.initio.engine.compute.Workspace;
import org.initio.engine.grid.GridBlock;
import org.initio.kernels.Kernels;

/**
 * One thread's rows in its workspace, each of which holds one quantity at the points of a block and
 * is named by its offset. Sums of products of rows are queued, and done in order by one kernel.
 */
final class RowSums {
  static final int WIDTH = GridBlock.FULL;

  /** Enough to hide the cost of a call, and little enough to be quick before it is compiled. */
  private static final int TERMS_AT_ONCE = 48;

  final Kernels kernels;
  final Workspace workspace;

  /** A row of ones. */
  final int ones;

  private final int[] targets = new int[2 * TERMS_AT_ONCE];
  private int[] factors = new int[4 * TERMS_AT_ONCE];
  private double[] weights = new double[2 * TERMS_AT_ONCE];
  private int sums;
  private int terms;

  RowSums(Kernels kernels, Workspace workspace) {
    this.kernels = kernels;
    this.workspace = workspace;
    ones = allocate(1);
    Arrays.fill(workspace.array(), ones, ones + WIDTH, 1);
  }

  /** The first of so many consecutive rows. */
  int allocate(int rows) {
    return workspace.allocate(rows * (WIDTH / Kernels.LANES));
  }

  /** Adds a term to the sum that the next {@link #store} ends. */
  void add(double weight, int first, int second) {
    if (terms == weights.length) {
      weights = Arrays.copyOf(weights, 2 * terms);
      factors = Arrays.copyOf(factors, 4 * terms);
    }
    factors[2 * terms] = first;
    factors[2 * terms + 1] = second;
    weights[terms++] = weight;
  }

  /** Adds the products of so many consecutive rows with as many others. */
  void addEach(double weight, int first, int second, int rows) {
    for (int i = 0; i < rows; i++) {
      add(weight, first + i * WIDTH, second + i * WIDTH);
    }
  }

  void store(int row) {
    targets[2 * sums] = row;
    targets[2 * sums++ + 1] = terms;
    if (Math.max(sums, terms) >= TERMS_AT_ONCE) {
      flush();
    }
  }

  /** Does the queued sums, and returns the array that holds the rows. */
  double[] flush() {
    if (sums > 0) {
      kernels.rowProducts(workspace.array(), WIDTH, sums, targets, factors, weights);
      sums = 0;
      terms = 0;
    }
    return workspace.array();
  }

  /** Copies consecutive rows out. */
  void read(int first, double[][] rows) {
    double[] w = flush();
    for (int k = 0; k < rows.length; k++) {
      System.arraycopy(w, first + k * WIDTH, rows[k], 0, WIDTH);
    }
  }

  /** Copies consecutive rows in. */
  void write(double[][] rows, int first) {
    double[] w = flush();
    for (int k = 0; k < rows.length; k++) {
      System.arraycopy(rows[k], 0, w, first + k * WIDTH, WIDTH);
    }
  }

  /** The sum over the points of a row. */
  double total(int row) {
    double[] w = flush();
    double sum = 0;
    for (int p = row; p < row + WIDTH; p += 4) {
      sum += (w[p] + w[p + 1]) + (w[p + 2] + w[p + 3]);
    }
    return sum;
  }
}
