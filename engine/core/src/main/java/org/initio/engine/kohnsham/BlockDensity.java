package org.initio.engine.kohnsham;

import static org.initio.engine.kohnsham.RowSums.WIDTH;
import static org.initio.engine.kohnsham.ShellDerivatives.next;

import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;

/**
 * Goes between matrices and fields on one grid block. A field has up to five rows, which for a
 * density are rho, its gradient and tau. Each is a bilinear form of two functions a and b: a b,
 * grad(a b), and grad a . grad b / 2. A potential is a field of coefficients of those forms.
 */
final class BlockDensity {
  static final int TAU = 4;

  final BlockFunctions functions;
  final BlockProducts products;

  /** The rows of a field: one, four or five. */
  final int components;

  /** Those of them that come before tau. */
  private final int beforeTau;

  private final RowSums rows;
  private final Workspace workspace;

  /** The first rows of the field being formed, and of the potential being applied. */
  private final int fieldRows;

  private final int potentialRows;
  private final int emptyMark;

  /** Takes how many derivatives by the nuclei will be wanted. */
  BlockDensity(
      BasisOnGrid basis, int components, int nuclearOrder, Compute compute, Workspace workspace) {
    this.components = components;
    this.workspace = workspace;
    beforeTau = Math.min(components, TAU);
    rows = new RowSums(compute.kernels(), workspace);
    functions = new BlockFunctions(basis, nuclearOrder + (components > 1 ? 1 : 0), rows);
    products = new BlockProducts(rows, functions);
    fieldRows = rows.allocate(components);
    potentialRows = rows.allocate(components);
    emptyMark = workspace.mark();
  }

  /** Frees all that the workspace held for the last block. */
  void moveTo(BlockReach reach) {
    workspace.release(emptyMark);
    functions.moveTo(reach);
  }

  /** The field of a multiple of a density matrix. */
  double[][] field(FactoredDensity density, double factor) {
    int mark = workspace.mark();
    double[][] field;
    if (components > TAU && density.rank() < functions.count) {
      int[] orbitals = products.orbitals(density.orbitals().orElseThrow(), TAU);
      field = field(orbitals, orbitals, density.rank(), factor);
    } else {
      field = field(contract(density, false), factor);
    }
    workspace.release(mark);
    return field;
  }

  /** Likewise, from the matrix's {@link #contract}ion. */
  double[][] field(int[] contracted, double factor) {
    return field(firstRows(beforeTau), contracted, functions.count, factor);
  }

  private int[] firstRows(int derivatives) {
    int[] first = new int[derivatives];
    for (int k = 0; k < derivatives; k++) {
      first[k] = functions.row(k);
    }
    return first;
  }

  private double[][] field(int[] left, int[] right, int count, double factor) {
    for (int k = 0; k < components; k++) {
      rows.store(fieldRows + k * WIDTH);
    }
    // A few functions at a time, so that the rows on the right are still in the cache.
    for (int first = 0; first < count; first += 8) {
      int few = Math.min(8, count - first);
      int at = first * WIDTH;
      for (int k = 0; k < components; k++) {
        rows.add(1, fieldRows + k * WIDTH, rows.ones);
        if (k < TAU) {
          rows.addEach(k == 0 ? factor : 2 * factor, left[k] + at, right[0] + at, few);
        }
        for (int axis = 1; k == TAU && axis < TAU; axis++) {
          rows.addEach(factor / 2, left[axis] + at, right[axis] + at, few);
        }
        rows.store(fieldRows + k * WIDTH);
      }
    }
    return readField();
  }

  /**
   * The first rows of the density matrix times the functions, and times their gradients if tau or
   * {@link #forms} will need them.
   */
  int[] contract(FactoredDensity density, boolean forForms) {
    return products.contract(density, firstRows(forForms || components > TAU ? beforeTau : 1));
  }

  /** The forms of a derivative of some functions with the same rows of a {@link #contract}ion. */
  double[][] forms(double factor, int derivative, int from, int to, int[] contracted) {
    int at = from * WIDTH;
    int value = functions.row(derivative) + at;
    rows.addEach(factor, value, contracted[0] + at, to - from);
    rows.store(fieldRows);
    for (int k = 1; k < beforeTau; k++) {
      int slope = functions.row(next(derivative, k - 1)) + at;
      rows.addEach(factor, slope, contracted[0] + at, to - from);
      rows.addEach(factor, value, contracted[k] + at, to - from);
      rows.store(fieldRows + k * WIDTH);
    }
    storeTauForm(factor, derivative, from, to, contracted);
    return readField();
  }

  /**
   * Makes this the potential of {@link #integralOfForms} until the next {@link #halfMatrix}.
   * Returns the first row of the density matrix times (v + v_gradient . grad) of the functions.
   */
  int applyPotential(double[][] potential, FactoredDensity density, int[] contracted) {
    rows.write(potential, potentialRows);
    boolean atHand = contracted.length == beforeTau;
    int[] sets = atHand ? contracted : firstRows(beforeTau);
    int applied = rows.allocate(functions.count);
    for (int at = 0; at < functions.count * WIDTH; at += WIDTH) {
      for (int k = 0; k < beforeTau; k++) {
        rows.add(1, potentialRows + k * WIDTH, sets[k] + at);
      }
      rows.store(applied + at);
    }
    return atHand ? applied : products.contract(density, applied)[0];
  }

  /** The sum over the points of the potential times the {@link #forms}. */
  double integralOfForms(int derivative, int from, int to, int[] contracted, int applied) {
    int at = from * WIDTH;
    for (int k = 1; k < beforeTau; k++) {
      rows.addEach(1, functions.row(next(derivative, k - 1)) + at, contracted[0] + at, to - from);
      rows.store(fieldRows + k * WIDTH);
    }
    storeTauForm(1, derivative, from, to, contracted);
    rows.addEach(1, functions.row(derivative) + at, applied + at, to - from);
    rows.addEach(1, fieldRows + WIDTH, potentialRows + WIDTH, components - 1);
    rows.store(fieldRows);
    return rows.total(fieldRows);
  }

  private void storeTauForm(double factor, int derivative, int from, int to, int[] contracted) {
    if (components > TAU) {
      for (int k = 1; k < TAU; k++) {
        int slope = functions.row(next(derivative, k - 1));
        rows.addEach(factor / 2, slope + from * WIDTH, contracted[k] + from * WIDTH, to - from);
      }
      rows.store(fieldRows + TAU * WIDTH);
    }
  }

  BlockProducts.Local newMatrix() {
    return products.new Local();
  }

  /**
   * Sets half the matrix of a potential between two derivatives of the functions: the whole is this
   * plus the transpose of the half with the derivatives exchanged.
   */
  void halfMatrix(double[][] potential, int left, int right, BlockProducts.Local half) {
    rows.write(potential, potentialRows);
    half.clear();
    products.addOverlaps(
        functions.row(left),
        (i, row) -> {
          rows.add(0.5, potentialRows, functions.row(right) + i * WIDTH);
          for (int k = 1; k < beforeTau; k++) {
            rows.add(1, potentialRows + k * WIDTH, functions.row(next(right, k - 1)) + i * WIDTH);
          }
          rows.store(row);
        },
        half);
    for (int axis = 0; components > TAU && axis < 3; axis++) {
      int slopes = functions.row(next(right, axis));
      products.addOverlaps(
          functions.row(next(left, axis)),
          (i, row) -> {
            rows.add(0.25, potentialRows + TAU * WIDTH, slopes + i * WIDTH);
            rows.store(row);
          },
          half);
    }
  }

  private double[][] readField() {
    double[][] field = Rows.zeros(components);
    rows.read(fieldRows, field);
    return field;
  }
}
