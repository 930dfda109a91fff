package org.initio.engine.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;
import org.initio.engine.request.Constraint;
import org.initio.engine.request.Occupation;
import org.initio.engine.theory.Theory;

/**
 * A converged calculation, in atomic units and in the input's frame and atom order. Only the engine
 * implements this interface, and it may gain methods.
 */
public interface Result {
  /** The geometry that the numbers belong to: the optimised one after an optimisation. */
  Molecule molecule();

  /** With its reference stated. */
  Theory theory();

  /** The name of the theory, such as "RHF". */
  String method();

  String basisName();

  /** The shells, core potentials and core polarisation of each element. */
  ResolvedBasis basis();

  int basisFunctions();

  /** In plain ASCII, such as "C2v" or "Dinfh". */
  String pointGroup();

  double energy();

  double scfEnergy();

  /**
   * The addends of {@link #energy} in order: "scf", and any "dispersion", "correlation" and
   * "davidson_correction".
   */
  Map<String, Double> energyParts();

  /** Empty for Hartree-Fock and Kohn-Sham theory. */
  Optional<Correlation> correlation();

  /**
   * The density that the dipole, the charges and any infrared intensities come from, such as "RHF"
   * or "relaxed MP2". Orbitals and S squared are always those of the SCF.
   */
  String densityName();

  /** False for an SCF, and for a fitted MP2 energy without a gradient, which keeps the SCF's. */
  boolean hasCorrelatedDensity();

  /** From negative to positive charge; for an ion, about the centre of mass. */
  Vector3 dipole();

  /** The expectation value of S squared, for an unrestricted wavefunction. */
  OptionalDouble spinSquared();

  /** The electrons of each spin by species; empty if the orbitals lack the nuclei's symmetry. */
  Optional<Occupation> occupation();

  Stability stability();

  List<Double> mullikenCharges();

  /**
   * The spatial orbitals if restricted, else those of alpha spin: by falling occupation, and then
   * in rising energy.
   */
  List<OrbitalLevel> orbitals();

  /** Empty unless the wavefunction is unrestricted. */
  List<OrbitalLevel> betaOrbitals();

  /** Empty only for a result that was saved without its coefficients. */
  Optional<Wavefunction> wavefunction();

  Optional<List<Vector3>> gradient();

  Optional<Optimisation> optimisation();

  /** The coordinates that an optimisation held fixed. */
  List<Constraint> constraints();

  /** The geometries of an optimisation, from its start to {@link #molecule}; else empty. */
  List<TrajectoryStep> trajectory();

  /** The 3N-6 (or 3N-5) vibrations in rising order, if frequencies were asked for. */
  Optional<List<Mode>> modes();

  /**
   * The ideal gas at a temperature in kelvin and a pressure in pascal, if there are frequencies.
   */
  Optional<Thermochemistry> thermochemistry(double temperature, double pressure);

  /**
   * As {@link #thermochemistry}, but soft modes have the quasi-harmonic entropy of Grimme 2012.
   * Only the vibrational entropy and the Gibbs energy differ.
   */
  Optional<Thermochemistry> quasiHarmonicThermochemistry(double temperature, double pressure);

  /** Anything that limits trust in the numbers. */
  List<Notice> notices();

  /** The sentences of {@link #notices}. */
  List<String> warnings();
}
