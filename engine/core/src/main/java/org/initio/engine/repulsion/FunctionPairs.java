package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.initio.engine.linear.PanelMatrix;

/**
 * The significant pairs of basis functions, which are the rows of a matrix of three-centre ERIs.
 * Each pair is there once, in the order of a lower triangle, so that a pass over the functions
 * reads memory mostly in sequence.
 */
public final class FunctionPairs {
  final ShellPairs list;

  /** For each group of the list, the shell pairs that are kept. */
  final List<BraSelection> selections = new ArrayList<>();

  /** For each row of the list that is kept, its offset in a panel. */
  final int[] places;

  private final int[] firstPartner;
  private final int[] partners;
  private final int size;

  /**
   * Numbers the pairs.
   *
   * @param list without a point group
   * @param smallestBound shell pairs with a lower Schwarz bound are left out
   */
  public FunctionPairs(ShellPairs list, double smallestBound) {
    this.list = list;
    int functions = list.basis.size();
    int[] kept = keptRows(smallestBound);
    int[] triangle = new int[triangular(functions, 0)];
    Arrays.fill(triangle, -1);
    for (int row : kept) {
      triangle[triangular(row)] = 0;
    }
    int count = 0;
    for (int at = 0; at < triangle.length; at++) {
      triangle[at] = triangle[at] < 0 ? -1 : PanelMatrix.WIDTH * count++;
    }
    size = count;
    places = new int[list.rows()];
    for (int row : kept) {
      places[row] = triangle[triangular(row)];
    }
    firstPartner = new int[functions + 1];
    partners = new int[4 * size];
    int listed = 0;
    for (int function = 0; function < functions; function++) {
      for (int other = 0; other < functions; other++) {
        int place = triangle[triangular(function, other)];
        if (place >= 0) {
          partners[2 * listed] = TILE_ROWS * other;
          partners[2 * listed++ + 1] = place;
        }
      }
      firstPartner[function + 1] = listed;
    }
  }

  public int size() {
    return size;
  }

  public int functions() {
    return firstPartner.length - 1;
  }

  /** A function's partners run from this one to the first of the next function. */
  public int firstPartner(int function) {
    return firstPartner[function];
  }

  /**
   * Steps for the sparse tile kernel, rising for each function: the partner times the rows of a
   * tile, and the pair's offset in a panel.
   */
  public int[] partners() {
    return partners;
  }

  private int[] keptRows(double smallestBound) {
    int[] rows = new int[list.rows()];
    int count = 0;
    for (PairClass group : list.groups) {
      BraSelection selection = BraSelection.of(group, smallestBound, list.threshold);
      selections.add(selection);
      for (int i = 0; i < selection.count; i++) {
        for (int k = 0; k < group.functionPairs; k++) {
          rows[count++] = group.firstRow + selection.pairs[i] * group.functionPairs + k;
        }
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private int triangular(int row) {
    return triangular(list.functions[2 * row], list.functions[2 * row + 1]);
  }

  private static int triangular(int one, int other) {
    int larger = Math.max(one, other);
    return larger * (larger + 1) / 2 + Math.min(one, other);
  }
}
