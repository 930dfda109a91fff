package org.initio.engine.correlation;

import org.initio.engine.linear.Matrix;

/**
 * What the relaxed density of one spin needs of the MP2 amplitudes t, summed over i and a of both
 * spins. The index m is a basis function.
 *
 * @param holes the second-order density over j and k
 * @param particles the same over b and c
 * @param byOccupied t(ij, ab) (ia|mb), over j and m
 * @param byVirtual t(ij, ab) (ia|jm), over b and m
 */
record AmplitudeSums(Matrix holes, Matrix particles, Matrix byOccupied, Matrix byVirtual) {
  static AmplitudeSums zeros(ActiveOrbitals orbitals) {
    int occupied = orbitals.occupied().rows();
    int virtual = orbitals.virtual().rows();
    int functions = orbitals.occupied().columns();
    return new AmplitudeSums(
        Matrix.zeros(occupied, occupied),
        Matrix.zeros(virtual, virtual),
        Matrix.zeros(occupied, functions),
        Matrix.zeros(virtual, functions));
  }

  void add(AmplitudeSums other) {
    holes.addScaled(1, other.holes);
    particles.addScaled(1, other.particles);
    byOccupied.addScaled(1, other.byOccupied);
    byVirtual.addScaled(1, other.byVirtual);
  }
}
