package org.initio.engine.grid;

import java.util.Arrays;
import org.initio.engine.linear.Matrix;

/**
 * Second nuclear derivatives of the weights of one block (Johnson, Gill and Pople 1993). With the
 * shares p_C, the owner A, c_C = delta_CA - p_C, and g_C and h_C the gradient and Hessian of ln
 * P_C:
 *
 * <pre>
 * dw  = w sum_C c_C g_C
 * d2w = w sum_C c_C [h_C + (g_C - g)(g_C - g)^T],   g = sum_C p_C g_C
 * </pre>
 *
 * <p>These hold for a fixed point. The points move with the owner, so its derivatives are instead
 * minus the sum of those of all other atoms.
 */
final class WeightHessian {
  /**
   * In hartree: a cell whose coefficient times the point's part of the integral is less is left
   * out.
   */
  private static final double NEGLIGIBLE = 1e-14;

  private final Partition partition;
  private final GridBlock block;
  private final CellFunctions cells;
  private final int size;

  /** dr_A/dR_A for each atom: the unit vector from the point to the nucleus. */
  private final double[] directions;

  /** dz_AB by the coordinates of A and then B. */
  private final double[] slope = new double[6];

  /** The unit vector from B to A. */
  private final double[] axis = new double[3];

  WeightHessian(Partition partition, GridBlock block) {
    this.partition = partition;
    this.block = block;
    cells = new CellFunctions(partition);
    size = 3 * partition.atoms;
    directions = new double[size];
  }

  void addHessian(double[] factors, Matrix sum) {
    Matrix hessian = Matrix.zeros(size, size);
    double[][] logGradients = new double[partition.atoms][size];
    for (int p = 0; p < block.size(); p++) {
      if (Math.abs(factors[p] * block.weights()[p]) > NEGLIGIBLE && moveTo(p)) {
        addFixedPointHessian(factors[p] * block.weights()[p], logGradients, hessian);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        hessian.set(j, i, hessian.get(i, j));
      }
    }
    for (int row = 0; row < size; row++) {
      moveWithOwner(hessian.data(), row * size, 1);
    }
    for (int column = 0; column < size; column++) {
      moveWithOwner(hessian.data(), column, size);
    }
    sum.addScaled(1, hessian);
  }

  /** Returns false if the point belongs wholly to its owner, so that its weight is constant. */
  private boolean moveTo(int p) {
    cells.moveTo(block.atom(), block.x()[p], block.y()[p], block.z()[p]);
    if (cells.cellCount() < 2) {
      return false;
    }
    for (int a = 0; a < partition.atoms; a++) {
      double inverse = 1 / cells.distance(a);
      directions[3 * a] = (partition.coordinates[3 * a] - block.x()[p]) * inverse;
      directions[3 * a + 1] = (partition.coordinates[3 * a + 1] - block.y()[p]) * inverse;
      directions[3 * a + 2] = (partition.coordinates[3 * a + 2] - block.z()[p]) * inverse;
    }
    return true;
  }

  private double coefficient(int cell) {
    return (cells.atom(cell) == block.atom() ? 1 : 0) - cells.share(cell);
  }

  /** Only the lower triangle is complete. */
  private void addFixedPointHessian(double factor, double[][] logGradients, Matrix sum) {
    double[] mean = new double[size];
    for (int cell = 0; cell < cells.cellCount(); cell++) {
      Arrays.fill(logGradients[cell], 0);
      addLogGradient(cells.atom(cell), 1, logGradients[cell]);
      double share = cells.share(cell);
      for (int i = 0; i < size; i++) {
        mean[i] += share * logGradients[cell][i];
      }
    }
    double[] data = sum.data();
    for (int cell = 0; cell < cells.cellCount(); cell++) {
      double scale = factor * coefficient(cell);
      if (Math.abs(scale) < NEGLIGIBLE) {
        continue;
      }
      addLogHessian(cells.atom(cell), scale, sum);
      double[] deviation = logGradients[cell];
      for (int i = 0; i < size; i++) {
        deviation[i] -= mean[i];
      }
      for (int i = 0; i < size; i++) {
        double left = scale * deviation[i];
        if (left != 0) {
          for (int j = 0; j <= i; j++) {
            data[i * size + j] += left * deviation[j];
          }
        }
      }
    }
  }

  private void addLogGradient(int a, double factor, double[] sum) {
    for (int b = 0; b < partition.atoms; b++) {
      double z = cells.across(a, b);
      if (z > -1 && b != a) {
        setPair(a, b);
        double scale = factor * Partition.logSlope(z);
        for (int i = 0; i < 3; i++) {
          sum[3 * a + i] += scale * slope[i];
          sum[3 * b + i] += scale * slope[3 + i];
        }
      }
    }
  }

  private void addLogHessian(int a, double factor, Matrix sum) {
    for (int b = 0; b < partition.atoms; b++) {
      double z = cells.across(a, b);
      if (z > -1 && b != a) {
        setPair(a, b);
        addPairHessian(
            a, b, factor * Partition.logSlope(z), factor * Partition.logCurvature(z), sum);
      }
    }
  }

  private void setPair(int a, int b) {
    double k = partition.steepness[a][b];
    double stretch = (cells.distance(a) - cells.distance(b)) * partition.steepnessSlope[a][b];
    double inverse = 1 / partition.separation[a][b];
    for (int i = 0; i < 3; i++) {
      axis[i] = (partition.coordinates[3 * a + i] - partition.coordinates[3 * b + i]) * inverse;
      slope[i] = k * directions[3 * a + i] + stretch * axis[i];
      slope[3 + i] = -k * directions[3 * b + i] - stretch * axis[i];
    }
  }

  /** Adds first d2z + second dz dz^T for z = (r_A - r_B) k(R_AB) + shift. */
  private void addPairHessian(int a, int b, double first, double second, Matrix sum) {
    double difference = cells.distance(a) - cells.distance(b);
    double kSlope = first * partition.steepnessSlope[a][b];
    double along = first * difference * partition.steepnessCurvature[a][b];
    double sideways = difference * kSlope / partition.separation[a][b];
    double bendA = first * partition.steepness[a][b] / cells.distance(a);
    double bendB = first * partition.steepness[a][b] / cells.distance(b);
    for (int i = 0; i < 3; i++) {
      double ai = directions[3 * a + i];
      double bi = directions[3 * b + i];
      for (int j = 0; j < 3; j++) {
        double aj = directions[3 * a + j];
        double bj = directions[3 * b + j];
        double unit = i == j ? 1 : 0;
        double bond = (along - sideways) * axis[i] * axis[j] + sideways * unit;
        double aa = bond + bendA * (unit - ai * aj) + kSlope * (ai * axis[j] + axis[i] * aj);
        double bb = bond - bendB * (unit - bi * bj) + kSlope * (bi * axis[j] + axis[i] * bj);
        double ab = -bond - kSlope * (ai * axis[j] + axis[i] * bj);
        ab += second * slope[i] * slope[3 + j];
        sum.add(3 * a + i, 3 * a + j, aa + second * slope[i] * slope[j]);
        sum.add(3 * b + i, 3 * b + j, bb + second * slope[3 + i] * slope[3 + j]);
        sum.add(3 * a + i, 3 * b + j, ab);
        sum.add(3 * b + j, 3 * a + i, ab);
      }
    }
  }

  /** Sets the owner's three entries of a strided vector by translational invariance. */
  private void moveWithOwner(double[] values, int start, int stride) {
    for (int i = 0; i < 3; i++) {
      double others = 0;
      for (int a = 0; a < partition.atoms; a++) {
        if (a != block.atom()) {
          others += values[start + (3 * a + i) * stride];
        }
      }
      values[start + (3 * block.atom() + i) * stride] = -others;
    }
  }
}
