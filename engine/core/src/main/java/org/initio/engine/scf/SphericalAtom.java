package org.initio.engine.scf;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Shell;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Orthonormaliser;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.theory.Theory;

/**
 * A rough SCF of a free atom in spherical functions, with open shells shared evenly over m and
 * spin.
 */
final class SphericalAtom {
  private static final int MOST_CYCLES = 20;
  private static final double ACCURACY = 3e-3;
  private static final long MEMORY = 64 << 20;

  private final Hamiltonian hamiltonian;
  private final Products products;
  private final int[] electrons;

  SphericalAtom(Element element, ElementBasis set, Toolbox tools) {
    Molecule atom = Molecule.withLowestSpin(List.of(Atom.of(element, Vector3.ZERO)), 0);
    ElementBasis spherical = set.withSpherical(true);
    hamiltonian =
        Hamiltonian.of(Theory.HARTREE_FOCK, new MolecularBasis(atom, any -> spherical), tools);
    products = tools.products();
    electrons = GroundConfiguration.valenceByMomentum(element, set.coreElectrons());
  }

  MolecularBasis basis() {
    return hamiltonian.basis();
  }

  /** That of one spin. */
  Matrix density() {
    Matrix density = fill(hamiltonian.integrals().core());
    Diis diis = new Diis();
    long memory = Math.min(MEMORY, hamiltonian.tools().compute().context().memoryBytes());
    try (FockBuilder builder = new FockBuilder(hamiltonian, List.of(), ACCURACY / 100, memory)) {
      for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
        Matrix fock = builder.build(List.of(density)).matrices().get(0);
        Matrix half = products.between(fock, density, hamiltonian.integrals().overlap());
        Matrix error = half.minus(half.transposed());
        // The orbitals of the bare nucleus are too far off to be worth remembering.
        density = fill(cycle == 0 ? fock : diis.extrapolate(List.of(fock), List.of(error)).get(0));
        if (error.largestMagnitude() < ACCURACY) {
          break;
        }
      }
    }
    return density;
  }

  private Matrix fill(Matrix fock) {
    Matrix density = Matrix.zeros(fock.rows(), fock.rows());
    for (int l = 0; l < electrons.length; l++) {
      List<Integer> radial = firstFunctions(l);
      if (electrons[l] == 0 || radial.isEmpty()) {
        continue;
      }
      Matrix orthonormal =
          Orthonormaliser.of(block(hamiltonian.integrals().overlap(), radial), products).rows();
      Matrix orbitals =
          products.times(
              SymmetricEigen.of(products.between(orthonormal, block(fock, radial), orthonormal))
                  .vectors(),
              orthonormal);
      double subshells = electrons[l] / (4.0 * l + 2);
      for (int n = 0; n < Math.min(subshells, orbitals.rows()); n++) {
        addSubshell(density, radial, l, orbitals.row(n), Math.min(1, subshells - n));
      }
    }
    return density;
  }

  private static void addSubshell(
      Matrix density, List<Integer> radial, int l, double[] orbital, double occupation) {
    for (int m = 0; m <= 2 * l; m++) {
      for (int i = 0; i < orbital.length; i++) {
        for (int j = 0; j < orbital.length; j++) {
          density.add(radial.get(i) + m, radial.get(j) + m, occupation * orbital[i] * orbital[j]);
        }
      }
    }
  }

  /** The first of the 2l + 1 functions of each contraction with this angular momentum. */
  private List<Integer> firstFunctions(int l) {
    List<Integer> functions = new ArrayList<>();
    for (Shell shell : basis().shells()) {
      for (int contraction = 0; contraction < shell.shape().momenta().size(); contraction++) {
        if (shell.shape().momenta().get(contraction) == l) {
          functions.add(shell.firstFunction() + shell.shape().firstFunctionOf(contraction));
        }
      }
    }
    return functions;
  }

  private static Matrix block(Matrix matrix, List<Integer> indices) {
    Matrix block = Matrix.zeros(indices.size(), indices.size());
    for (int i = 0; i < indices.size(); i++) {
      for (int j = 0; j < indices.size(); j++) {
        block.set(i, j, matrix.get(indices.get(i), indices.get(j)));
      }
    }
    return block;
  }
}
