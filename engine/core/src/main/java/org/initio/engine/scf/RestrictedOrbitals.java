package org.initio.engine.scf;

import org.initio.engine.linear.Matrix;

/**
 * The orbitals that both spins of an RHF or ROHF determinant share, one in each row, over the basis
 * functions. Within each set they diagonalise the mean of the two Fock matrices (Guest and Saunders
 * 1974).
 *
 * @param energies of the closed, the open and then the virtual orbitals, each set in rising order
 */
public record RestrictedOrbitals(Matrix closed, Matrix open, Matrix virtual, double[] energies) {
  public Matrix all() {
    return closed.above(open).above(virtual);
  }
}
