package org.initio.engine.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.initio.engine.compute.Compute;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Shell;
import org.initio.engine.integrals.HermiteExpansions;
import org.initio.engine.integrals.OneElectron;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;
import org.initio.engine.result.BondOrder;

/** Population analysis: Mulliken populations, Loewdin charges and Mayer bond orders. */
final class Populations {
  private static final double LEAST_BOND_ORDER = 0.05;

  private final MolecularBasis basis;
  private final Products products;
  private final Matrix overlap;

  Populations(MolecularBasis basis, Compute compute) {
    this.basis = basis;
    products = Products.parallel(compute);
    overlap = OneElectron.of(basis, new HermiteExpansions(), compute).overlap();
  }

  /**
   * The components of a Cartesian shell are first made orthonormal among themselves. Otherwise the
   * charges would change as the molecule is turned (Mayer 2004).
   */
  List<Double> loewdinCharges(Matrix density) {
    Matrix inward = withinShells(-0.5);
    Matrix root = power(products.between(inward, overlap, inward), 0.5);
    Matrix rows = products.times(root, withinShells(0.5));
    Matrix half = products.times(rows, density);
    List<Double> charges = new ArrayList<>();
    for (int atom = 0; atom < basis.molecule().size(); atom++) {
      int from = basis.firstFunction(atom);
      int to = basis.firstFunction(atom + 1);
      charges.add(basis.coreCharge(atom) - half.rowRange(from, to).dot(rows.rowRange(from, to)));
    }
    return List.copyOf(charges);
  }

  /** For each atom, the Mulliken populations by angular momentum. */
  List<List<Double>> byMomentum(Matrix density) {
    double[][] sums = new double[basis.molecule().size()][MolecularBasis.HIGHEST_MOMENTUM + 1];
    for (Shell shell : basis.shells()) {
      for (int i = 0; i < shell.size(); i++) {
        int l = shell.shape().momenta().get(shell.shape().contractionOf(i));
        int row = shell.firstFunction() + i;
        sums[shell.atom()][l] += Vectors.dot(density.row(row), overlap.row(row));
      }
    }
    return Arrays.stream(sums).map(atom -> Arrays.stream(atom).boxed().toList()).toList();
  }

  /** The sum of (PS)_ij (PS)_ji over two atoms, for the density and for the spin density. */
  List<BondOrder> bondOrders(Matrix density, Matrix spinDensity) {
    Matrix both = products.times(density, overlap);
    Matrix spin = products.times(spinDensity, overlap);
    List<BondOrder> bonds = new ArrayList<>();
    for (int a = 0; a < basis.molecule().size(); a++) {
      for (int b = a + 1; b < basis.molecule().size(); b++) {
        double order = 0;
        for (int i = basis.firstFunction(a); i < basis.firstFunction(a + 1); i++) {
          for (int j = basis.firstFunction(b); j < basis.firstFunction(b + 1); j++) {
            order += both.get(i, j) * both.get(j, i) + spin.get(i, j) * spin.get(j, i);
          }
        }
        if (order >= LEAST_BOND_ORDER) {
          bonds.add(new BondOrder(a, b, order));
        }
      }
    }
    return List.copyOf(bonds);
  }

  /** A power of the overlap among the components of each contraction, and zero elsewhere. */
  private Matrix withinShells(double exponent) {
    Matrix all = Matrix.identity(basis.size());
    for (Shell shell : basis.shells()) {
      List<Integer> momenta = shell.shape().momenta();
      for (int contraction = 0; contraction < momenta.size(); contraction++) {
        int l = momenta.get(contraction);
        if (l > 1 && !shell.shape().spherical()) {
          int first = shell.firstFunction() + shell.shape().firstFunctionOf(contraction);
          setPower(all, first, (l + 1) * (l + 2) / 2, exponent);
        }
      }
    }
    return all;
  }

  private void setPower(Matrix all, int first, int size, double exponent) {
    Matrix block = Matrix.zeros(size, size);
    for (int at = 0; at < size * size; at++) {
      block.data()[at] = overlap.get(first + at / size, first + at % size);
    }
    block = power(block, exponent);
    for (int at = 0; at < size * size; at++) {
      all.set(first + at / size, first + at % size, block.data()[at]);
    }
  }

  private Matrix power(Matrix symmetric, double exponent) {
    SymmetricEigen eigen = SymmetricEigen.of(symmetric, products);
    Matrix scaled = eigen.vectors().copy();
    for (int at = 0; at < scaled.data().length; at++) {
      scaled.data()[at] *= Math.pow(Math.max(0, eigen.values()[at / scaled.columns()]), exponent);
    }
    return products.transposedTimes(eigen.vectors(), scaled);
  }
}
