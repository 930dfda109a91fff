package org.initio.engine.grid;

import static org.initio.engine.grid.GridBlock.FULL;

import java.util.ArrayList;
import java.util.List;

/** Collects the points of one atom and cuts them into compact blocks, as a k-d tree does. */
final class BlockBuilder {
  /** Points are sorted by their coordinates in steps of the inverse of this many bohr. */
  private static final double SORTING_SCALE = 1e6;

  private final int atom;
  private final double[][] coordinates;
  private final double[] weights;

  /** A sorting key in the upper half of each entry, and the index of a point in the lower. */
  private final long[] order;

  private int count;

  BlockBuilder(int atom, int capacity) {
    this.atom = atom;
    coordinates = new double[3][capacity];
    weights = new double[capacity];
    order = new long[capacity];
  }

  void add(double x, double y, double z, double weight) {
    coordinates[0][count] = x;
    coordinates[1][count] = y;
    coordinates[2][count] = z;
    weights[count] = weight;
    order[count] = count;
    count++;
  }

  /** All but the last are full. */
  List<GridBlock> blocks() {
    List<GridBlock> blocks = new ArrayList<>();
    split(0, count, blocks);
    return blocks;
  }

  private void split(int from, int to, List<GridBlock> blocks) {
    int needed = (to - from + FULL - 1) / FULL;
    if (needed == 1) {
      blocks.add(block(from, to));
    } else if (needed > 1) {
      double[] along = widestCoordinate(from, to);
      for (int i = from; i < to; i++) {
        int point = (int) order[i];
        order[i] = (Math.round((along[point] - along[0]) * SORTING_SCALE) << Integer.SIZE) | point;
      }
      int middle = from + needed / 2 * FULL;
      putLeastBefore(middle, from, to - 1);
      split(from, middle, blocks);
      split(middle, to, blocks);
    }
  }

  /** Quickselect (Hoare 1961), which is several times quicker than sorting. */
  private void putLeastBefore(int middle, int first, int last) {
    int low = first;
    int high = last;
    while (low < high) {
      long pivot = order[middle];
      int i = low;
      int j = high;
      while (i <= j) {
        while (order[i] < pivot) {
          i++;
        }
        while (order[j] > pivot) {
          j--;
        }
        if (i <= j) {
          long swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }

  private double[] widestCoordinate(int from, int to) {
    double[] widest = coordinates[0];
    double greatest = 0;
    for (double[] along : coordinates) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = along[(int) order[i]];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      if (high - low > greatest) {
        greatest = high - low;
        widest = along;
      }
    }
    return widest;
  }

  private GridBlock block(int from, int to) {
    double[][] columns = new double[4][GridBlock.CAPACITY];
    for (int p = 0; p < GridBlock.CAPACITY; p++) {
      int point = (int) order[Math.min(from + p, to - 1)];
      for (int axis = 0; axis < 3; axis++) {
        columns[axis][p] = coordinates[axis][point];
      }
      columns[3][p] = from + p < to ? weights[point] : 0;
    }
    return new GridBlock(atom, to - from, columns[0], columns[1], columns[2], columns[3]);
  }
}
