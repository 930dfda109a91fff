package org.initio.engine.grid;

import static org.initio.engine.grid.GridBlock.FULL;

import java.util.Arrays;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Vector3;
import org.initio.kernels.Kernels;

/**
 * One thread's {@link CellFunctions} for all points of a block at once, and the first derivatives
 * of the weights by the nuclei, whose formula {@link WeightHessian} gives.
 */
public final class BlockWeights {
  /** Each atom has these rows: see {@link Kernels#cellStep} and {@link Kernels#cellSlope}. */
  private static final int CELL = FULL;

  private static final int PULL = 2 * FULL;
  private static final int PER_ATOM = 3 * FULL;

  /** A block with less of an integral has no gradient. Such distant ones have the most cells. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Partition partition;
  private final Kernels kernels;
  private final double[] rows;
  private final int stretchRow;

  /** For each atom: bounds on its distance from the points, and whether its rows are set. */
  private final double[] least;

  private final double[] most;
  private final boolean[] measured;

  /** The atoms whose cell functions may not be 0 on the block. */
  private final boolean[] hasCell;

  private final double[] scratch = new double[GridBlock.CAPACITY];
  private final double[] totals = new double[FULL];
  private final int[] nearest = new int[FULL];

  private interface PairAction {
    void run(int a, int b);
  }

  BlockWeights(Partition partition, Kernels kernels) {
    this.partition = partition;
    this.kernels = kernels;
    stretchRow = partition.atoms * PER_ATOM;
    rows = new double[stretchRow + FULL];
    least = new double[partition.atoms];
    most = new double[partition.atoms];
    measured = new boolean[partition.atoms];
    hasCell = new boolean[partition.atoms];
  }

  /** The share of the block's atom in each point. */
  double[] shares(GridBlock block) {
    moveTo(block);
    double[] shares = new double[FULL];
    for (int p = 0; hasCell[block.atom()] && p < FULL; p++) {
      shares[p] = rows[block.atom() * PER_ATOM + CELL + p] / totals[p];
    }
    return shares;
  }

  /** sum[x] += sum_p f[p] dw[p]/dx. */
  public void addGradient(GridBlock block, double[] f, double[] sum) {
    double size = 0;
    for (int p = 0; p < FULL; p++) {
      size += Math.abs(f[p] * block.weights()[p]);
    }
    if (size < NEGLIGIBLE) {
      return;
    }
    int owner = 3 * block.atom();
    findPulls(
        block,
        f,
        (a, b) -> {
          double stretch = 0;
          for (int p = stretchRow; p < stretchRow + FULL; p += 4) {
            stretch += (rows[p] + rows[p + 1]) + (rows[p + 2] + rows[p + 3]);
          }
          for (int axis = 0; axis < 3; axis++) {
            sum[3 * a + axis] += stretch * steepnessSlope(a, b, axis);
            sum[3 * b + axis] -= stretch * steepnessSlope(a, b, axis);
          }
        });
    double[][] points = {block.x(), block.y(), block.z()};
    for (int a = 0; a < partition.atoms; a++) {
      for (int axis = 0; measured[a] && axis < 3; axis++) {
        double nucleus = partition.coordinates[3 * a + axis];
        double pull = 0;
        for (int p = 0; p < FULL; p++) {
          pull += rows[a * PER_ATOM + PULL + p] * (nucleus - points[axis][p]);
        }
        sum[3 * a + axis] += pull;
        sum[owner + axis] -= pull;
      }
    }
  }

  /** dw[p]/dx, with 3N rows and {@link GridBlock#CAPACITY} columns. */
  public Matrix derivatives(GridBlock block) {
    Matrix derivatives = Matrix.zeros(3 * partition.atoms, GridBlock.CAPACITY);
    double[] ones = new double[FULL];
    Arrays.fill(ones, 1);
    findPulls(
        block,
        ones,
        (a, b) -> {
          for (int axis = 0; axis < 3; axis++) {
            double slope = steepnessSlope(a, b, axis);
            for (int p = 0; p < FULL; p++) {
              derivatives.add(3 * a + axis, p, slope * rows[stretchRow + p]);
              derivatives.add(3 * b + axis, p, -slope * rows[stretchRow + p]);
            }
          }
        });
    double[][] points = {block.x(), block.y(), block.z()};
    for (int a = 0; a < partition.atoms; a++) {
      for (int axis = 0; measured[a] && axis < 3; axis++) {
        double nucleus = partition.coordinates[3 * a + axis];
        for (int p = 0; p < FULL; p++) {
          double pull = rows[a * PER_ATOM + PULL + p] * (nucleus - points[axis][p]);
          derivatives.add(3 * a + axis, p, pull);
          derivatives.add(3 * block.atom() + axis, p, -pull);
        }
      }
    }
    return derivatives;
  }

  /** By a coordinate of the first atom. */
  private double steepnessSlope(int a, int b, int axis) {
    return partition.steepnessSlope[a][b]
        * (partition.coordinates[3 * a + axis] - partition.coordinates[3 * b + axis])
        / partition.separation[a][b];
  }

  /**
   * Sets each atom's last row to the derivative of f w by its distance from the point, over that
   * distance. The action is told of each pair while the derivative by its steepness is at hand.
   */
  private void findPulls(GridBlock block, double[] f, PairAction stretched) {
    moveTo(block);
    for (int p = 0; p < FULL; p++) {
      scratch[p] = f[p] * block.weights()[p];
      totals[p] = scratch[p] / totals[p];
    }
    for (int a = 0; a < partition.atoms; a++) {
      for (int p = 0, at = a * PER_ATOM + CELL; hasCell[a] && p < FULL; p++) {
        rows[at + p] = (a == block.atom() ? scratch[p] : 0) - rows[at + p] * totals[p];
      }
    }
    forEachPair(
        (a, b) -> {
          kernels.cellSlope(
              rows,
              FULL,
              a * PER_ATOM,
              b * PER_ATOM,
              partition.steepness[a][b],
              partition.shift[a][b],
              stretchRow);
          stretched.run(a, b);
        });
    for (int a = 0; a < partition.atoms; a++) {
      for (int p = a * PER_ATOM; measured[a] && p < a * PER_ATOM + FULL; p++) {
        rows[p + PULL] /= rows[p];
      }
    }
  }

  private void moveTo(GridBlock block) {
    int closest = boundDistances(block);
    Arrays.fill(nearest, closest);
    Arrays.fill(measured, false);
    measure(closest, block);
    for (int a = 0; a < partition.atoms; a++) {
      hasCell[a] = !isBeyond(a, closest);
      if (hasCell[a]) {
        measure(a, block);
        noteIfNearest(a);
      }
    }
    for (int a = 0; a < partition.atoms; a++) {
      hasCell[a] = hasCell[a] && reachesAPoint(a);
      if (hasCell[a]) {
        Arrays.fill(rows, a * PER_ATOM + CELL, a * PER_ATOM + PULL, 1);
      }
    }
    forEachPair(
        (a, b) -> {
          measure(b, block);
          kernels.cellStep(
              rows,
              FULL,
              a * PER_ATOM,
              b * PER_ATOM,
              partition.steepness[a][b],
              partition.shift[a][b]);
        });
    sumCells();
  }

  private void sumCells() {
    Arrays.fill(totals, Double.MIN_NORMAL);
    for (int a = 0; a < partition.atoms; a++) {
      for (int p = 0, at = a * PER_ATOM + CELL; hasCell[a] && p < FULL; p++) {
        rows[at + p] = rows[at + p] < CellFunctions.NEGLIGIBLE ? 0 : rows[at + p];
        totals[p] += rows[at + p];
      }
    }
  }

  /** Each atom with a cell, once with each other atom that may cut into that cell. */
  private void forEachPair(PairAction action) {
    for (int a = 0; a < partition.atoms; a++) {
      for (int b = 0; hasCell[a] && b < partition.atoms; b++) {
        if (hasCell[b] ? b < a : !isBeyond(b, a)) {
          action.run(a, b);
        }
      }
    }
  }

  /** True if at every point the step between two atoms leaves nothing to the first. */
  private boolean isBeyond(int a, int b) {
    return (least[a] - most[b]) * partition.steepness[a][b] + partition.shift[a][b] >= 1;
  }

  private boolean reachesAPoint(int a) {
    for (int p = 0; p < FULL; p++) {
      int b = nearest[p];
      double difference = rows[a * PER_ATOM + p] - rows[b * PER_ATOM + p];
      if (difference * partition.steepness[a][b] + partition.shift[a][b] < 1) {
        return true;
      }
    }
    return false;
  }

  private void noteIfNearest(int a) {
    for (int p = 0; p < FULL; p++) {
      if (rows[a * PER_ATOM + p] < rows[nearest[p] * PER_ATOM + p]) {
        nearest[p] = a;
      }
    }
  }

  /** From a sphere around the block. Returns the atom that is closest to its centre. */
  private int boundDistances(GridBlock block) {
    Vector3 centre = block.centre();
    double radius = block.radiusAbout(centre) + Math.sqrt(CellFunctions.ROUNDING);
    int closest = 0;
    for (int a = 0; a < partition.atoms; a++) {
      double distance = Vector3.ofAtom(partition.coordinates, a).distance(centre);
      least[a] = distance - radius;
      most[a] = distance + radius;
      closest = most[a] < most[closest] ? a : closest;
    }
    return closest;
  }

  private void measure(int a, GridBlock block) {
    if (!measured[a]) {
      measured[a] = true;
      block.squaredDistances(Vector3.ofAtom(partition.coordinates, a), scratch);
      for (int p = 0; p < scratch.length; p++) {
        scratch[p] = Math.sqrt(scratch[p] + CellFunctions.ROUNDING);
      }
      System.arraycopy(scratch, 0, rows, a * PER_ATOM, FULL);
      Arrays.fill(rows, a * PER_ATOM + CELL, (a + 1) * PER_ATOM, 0);
    }
  }
}
