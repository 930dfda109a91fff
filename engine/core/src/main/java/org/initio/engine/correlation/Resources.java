package org.initio.engine.correlation;

import java.util.List;
import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.notice.MemoryShortfall;
import org.initio.engine.repulsion.ShellPairs;
import org.initio.engine.scf.Determinant;
import org.initio.engine.theory.Theory;

/** The integrals and the memory that a correlation method has beside the SCF's. */
record Resources(Toolbox tools, double threshold) {
  /** Of the basis's size: the SCF's, the densities kept of earlier geometries, and our own. */
  private static final int MATRICES = 128;

  private static final int MATRICES_PER_THREAD = 16;

  /** Orbital coefficients up to this size do not magnify the errors of screening. */
  private static final double ORDINARY_COEFFICIENT = 5;

  /** A little more than the SCF's store takes for each pair of rows of its list. */
  private static final double STORE_BYTES = 2.5;

  /** Without symmetry. */
  ShellPairs pairs(Determinant reference) {
    return pairs(reference.hamiltonian().basis(), screening(reference));
  }

  ShellPairs pairs(MolecularBasis basis, double screening) {
    return new ShellPairs(basis, tools.expansions(), tools.compute(), screening, List.of());
  }

  /** The threshold, made tighter where the virtual orbitals are large. */
  double screening(Determinant reference) {
    double largest = reference.orbitals().get(0).virtual().largestMagnitude();
    double magnification = Math.max(1, Math.pow(largest / ORDINARY_COEFFICIENT, 2));
    return Math.max(1e-15, threshold / magnification);
  }

  int threads() {
    return tools.compute().context().threads();
  }

  long available(MolecularBasis basis) {
    return tools.compute().context().memoryBytes() - matrices(basis, threads());
  }

  /** Throws unless so many bytes are available. */
  void require(double bytes, MolecularBasis basis, Theory theory) {
    if (bytes > available(basis)) {
      throw new BadInputException(
          new MemoryShortfall(
              Optional.of(theory.name()),
              basis.size(),
              (long) bytes + matrices(basis, threads()),
              tools.compute().context().memoryBytes()));
    }
  }

  /** Lets the SCF's stored integrals go, unless they fit beside so many bytes. */
  void makeRoom(double bytes, Determinant reference) {
    makeRoom(
        bytes, STORE_BYTES * Math.pow(reference.fockBuilder().jk().pairs().rows(), 2), reference);
  }

  /** The same, given the most bytes that the stored integrals take. */
  void makeRoom(double bytes, double store, Determinant reference) {
    double left = available(reference.hamiltonian().basis()) - bytes;
    if (store > left) {
      reference.fockBuilder().close();
    } else {
      left -= store;
    }
    tools.compute().slabs().keepAtMost((long) Math.max(0, left));
  }

  static long matrices(MolecularBasis basis, int threads) {
    return (MATRICES + (long) MATRICES_PER_THREAD * threads)
        * basis.size()
        * basis.size()
        * Double.BYTES;
  }
}
