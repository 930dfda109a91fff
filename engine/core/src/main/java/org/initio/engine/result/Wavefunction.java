package org.initio.engine.result;

import java.util.List;
import java.util.Optional;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;

/**
 * Orbitals and a density, and what follows from them. Immutable and safe to share between threads.
 * Only the engine implements this interface, and it may gain methods.
 *
 * <p>A method that takes a context computes its answer afresh, in parallel, and can be cancelled.
 * Points are in bohr, as x, y and z of each in turn, and values are in atomic units. The electrons
 * inside a core potential are in no density, and cancel part of the nuclear charge.
 *
 * <p>Basis functions run by atom, shell, contraction and component, and each has norm one.
 * Cartesian components are in alphabetical order (xx, xy, xz, yy, yz, zz) and spherical ones run
 * from m = -l to l without the Condon-Shortley phase, but p is always x, y, z.
 */
public interface Wavefunction {
  Molecule molecule();

  ResolvedBasis basis();

  /** The nuclear charge of an atom, less the electrons in its core potential. */
  int coreCharge(int atom);

  /** Whether each spin has orbitals of its own. */
  boolean unrestricted();

  /** The SCF orbitals, in the order of {@link Result#orbitals}. */
  List<OrbitalLevel> orbitals(Spin spin);

  /** One for each basis function, in a new array. Orbitals are counted from 0. */
  double[] coefficients(Spin spin, int orbital);

  /**
   * The lower triangle, row by row, of the density matrix of both spins, if it is not that of the
   * SCF orbitals. Density, potential, charges and bond orders then come from it.
   */
  Optional<double[]> correlatedDensity();

  /** The same orbitals and density, expanded in Cartesian functions alone. */
  Wavefunction cartesian();

  double[] orbitalAt(Spin spin, int orbital, double[] points, Context context);

  double[] densityAt(double[] points, Context context);

  /** Alpha less beta, always of the SCF orbitals. */
  double[] spinDensityAt(double[] points, Context context);

  /**
   * The electrostatic potential of nuclei and electrons, to about 1e-5. A nucleus adds nothing at
   * its own position.
   */
  double[] potentialAt(double[] points, Context context);

  /** For each atom, the Mulliken populations of its s, p, d, f and g functions. */
  List<List<Double>> shellPopulations(Context context);

  /** Loewdin 1950. */
  List<Double> loewdinCharges(Context context);

  /** The charges that best give the potential outside the molecule (Singh and Kollman 1984). */
  List<Double> fittedCharges(Context context);

  /** Mayer 1983, for each pair of atoms whose order is 0.05 or more. */
  List<BondOrder> bondOrders(Context context);
}
