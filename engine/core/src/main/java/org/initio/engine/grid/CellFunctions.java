package org.initio.engine.grid;

/**
 * The share of each atom in one point: p_A = P_A / sum_C P_C, with the cell function P_A = prod_B
 * s(z_AB) (Becke 1988). One thread moves it from point to point.
 */
final class CellFunctions {
  /** A smaller cell function counts as 0. */
  static final double NEGLIGIBLE = 1e-11;

  /** In square bohr. Added to squared distances, it rounds off their cusps at the nuclei. */
  static final double ROUNDING = 1e-4;

  private final Partition partition;
  private final double[] distances;

  /** The atoms whose cell functions are not 0 at the point. */
  private final int[] cells;

  private final double[] products;
  private int cellCount;
  private double total;
  private int nearest;

  CellFunctions(Partition partition) {
    this.partition = partition;
    distances = new double[partition.atoms];
    cells = new int[partition.atoms];
    products = new double[partition.atoms];
  }

  /** Moves to a point and returns the owner's share. If that is 0, no cells are listed. */
  double moveTo(int owner, double x, double y, double z) {
    double[] nuclei = partition.coordinates;
    nearest = owner;
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < distances.length; a++) {
      double dx = x - nuclei[3 * a];
      double dy = y - nuclei[3 * a + 1];
      double dz = z - nuclei[3 * a + 2];
      distances[a] = Math.sqrt(dx * dx + dy * dy + dz * dz + ROUNDING);
      if (distances[a] < least) {
        least = distances[a];
        nearest = a;
      }
    }
    cellCount = 0;
    total = 0;
    double own = product(owner);
    if (own == 0) {
      return 0;
    }
    for (int a = 0; a < distances.length; a++) {
      double product = a == owner ? own : product(a);
      if (product > 0) {
        cells[cellCount] = a;
        products[cellCount++] = product;
        total += product;
      }
    }
    return own / total;
  }

  /** How many atoms have a share in the point. */
  int cellCount() {
    return cellCount;
  }

  int atom(int cell) {
    return cells[cell];
  }

  double share(int cell) {
    return products[cell] / total;
  }

  double distance(int atom) {
    return distances[atom];
  }

  /** z_AB: -1 or less on the side of A, 1 or more on the side of B. */
  double across(int a, int b) {
    return (distances[a] - distances[b]) * partition.steepness[a][b] + partition.shift[a][b];
  }

  private double product(int a) {
    if (across(a, nearest) >= 1) {
      return 0;
    }
    double[] steepness = partition.steepness[a];
    double[] shift = partition.shift[a];
    double product = 1;
    for (int b = 0; b < distances.length; b++) {
      double z = (distances[a] - distances[b]) * steepness[b] + shift[b];
      if (z >= 1) {
        return 0;
      }
      if (z > -1 && b != a) {
        product *= Partition.step(z);
        if (product < NEGLIGIBLE) {
          return 0;
        }
      }
    }
    return product;
  }
}
