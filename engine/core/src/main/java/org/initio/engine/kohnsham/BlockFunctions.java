package org.initio.engine.kohnsham;

import static org.initio.engine.kohnsham.RowSums.WIDTH;

import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Shell;
import org.initio.engine.grid.GridBlock;
import org.initio.engine.integrals.Hermite;
import org.initio.engine.molecule.Vector3;

/** One thread's values and derivatives of the basis functions that reach a grid block. */
final class BlockFunctions {
  private final BasisOnGrid shared;
  private final RowSums rows;
  private final int order;
  private final int derivatives;

  /** Rows: x, y and z of the points, and what is worked out for one atom or shell at a time. */
  private final int coordinates;

  private final int squares;
  private final int gaussians;
  private final int contractions;

  /** The row of each monomial, numbered as in {@link Hermite}. */
  private final int[] monomials = new int[Hermite.count(MolecularBasis.HIGHEST_MOMENTUM + 3)];

  /** By contraction and derivative, a shell's radial part is this multiple of this row. */
  private final double[] radialScale;

  private final int[] radialRow;
  private int monomialCount;
  private int values;
  private int spacing;

  /** The number in the basis of each function present, and its atom. */
  final int[] function;

  final int[] atom;
  int count;

  /** Takes the highest order of derivative that is wanted. */
  BlockFunctions(BasisOnGrid shared, int order, RowSums rows) {
    this.shared = shared;
    this.order = order;
    this.rows = rows;
    derivatives = Hermite.count(order);
    function = new int[shared.basis.size()];
    atom = new int[shared.basis.size()];
    radialRow = new int[shared.mostContractions * (order + 1)];
    radialScale = new double[radialRow.length];
    coordinates = rows.allocate(3);
    squares = rows.allocate(1);
    gaussians = rows.allocate(shared.mostPrimitives);
    contractions = rows.allocate(radialRow.length);
    for (int i = 0; i < monomials.length; i++) {
      monomials[i] = i == 0 ? rows.ones : rows.allocate(1);
    }
  }

  /** The first of the rows, one for each function present, of a derivative. */
  int row(int derivative) {
    return values + derivative * spacing;
  }

  /** Takes new rows from the workspace. */
  void moveTo(BlockReach reach) {
    GridBlock block = reach.block();
    spacing = BlockProducts.padded(reach.functions()) * WIDTH;
    values = rows.allocate(derivatives * spacing / WIDTH);
    rows.write(new double[][] {block.x(), block.y(), block.z()}, coordinates);
    count = 0;
    for (int i = 0; i < reach.atoms().length; i++) {
      measureFrom(shared.basis.molecule().position(reach.atoms()[i]));
      int free = gaussians;
      for (Shell shell : shared.shells[reach.atoms()[i]]) {
        if (reach.nearest()[i] < shared.shellReach[shell.index()]) {
          free = radialParts(shell, reach.nearest()[i], free);
          angularParts(shell);
        }
      }
    }
  }

  private void measureFrom(Vector3 centre) {
    for (int axis = 0; axis < 3; axis++) {
      rows.add(1, coordinates + axis * WIDTH, rows.ones);
      rows.add(-centre.get(axis), rows.ones, rows.ones);
      rows.store(monomials[ShellDerivatives.next(0, axis)]);
    }
    monomialCount = Hermite.count(1);
    rows.addEach(1, monomials[1], monomials[1], 3);
    rows.store(squares);
    rows.flush();
  }

  /** Puts the primitives that reach the block in rows from the first on; returns the next free. */
  private int radialParts(Shell shell, double nearest, int first) {
    double[] reach = shared.reach[shell.index()];
    double[] exponents = shell.exponents();
    int free = first;
    for (int i = 0; i < reach.length; i++) {
      if (nearest < reach[i]) {
        rows.kernels.rowGaussian(
            rows.workspace.array(), WIDTH, free, squares, exponents[i], reach[i]);
        free += WIDTH;
      }
    }
    boolean lone = free == first + WIDTH;
    int part = 0;
    for (double[] coefficients : shell.coefficients()) {
      for (int k = 0; k <= order; k++, part++) {
        radialRow[part] = lone ? first : contractions + part * WIDTH;
        for (int i = 0, row = first; i < reach.length; i++) {
          if (nearest < reach[i]) {
            radialScale[part] = timesPower(coefficients[i], -2 * exponents[i], k);
            if (!lone) {
              rows.add(radialScale[part], row, rows.ones);
              row += WIDTH;
            }
          }
        }
        if (!lone) {
          rows.store(radialRow[part]);
          radialScale[part] = 1;
        }
      }
    }
    return free;
  }

  private static double timesPower(double factor, double base, int power) {
    double product = factor;
    for (int k = 0; k < power; k++) {
      product *= base;
    }
    return product;
  }

  private void angularParts(Shell shell) {
    for (int wanted = Hermite.count(shell.shape().highestMomentum() + order);
        monomialCount < wanted;
        monomialCount++) {
      int axis = Hermite.loweringAxis(monomialCount);
      rows.add(
          1,
          monomials[Hermite.shifted(monomialCount, axis, -1)],
          monomials[ShellDerivatives.next(0, axis)]);
      rows.store(monomials[monomialCount]);
    }
    ShellDerivatives formulas = shared.derivatives[shell.index()];
    for (int own = 0; own < shell.size(); own++) {
      int parts = shell.shape().contractionOf(own) * (order + 1);
      for (int derivative = 0; derivative < derivatives; derivative++) {
        for (ShellDerivatives.Term term : formulas.terms(own, derivative)) {
          int part = parts + term.radial();
          rows.add(term.weight() * radialScale[part], monomials[term.monomial()], radialRow[part]);
        }
        rows.store(row(derivative) + count * WIDTH);
      }
      function[count] = shell.firstFunction() + own;
      atom[count++] = shell.atom();
    }
  }
}
