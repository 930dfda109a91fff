package org.initio.engine.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.initio.engine.linear.Vectors;
import org.initio.engine.result.Mode;
import org.initio.engine.scf.Determinant;

/** The sentences that say when a number deserves less trust. */
final class Warnings {
  /** In hartree per bohr; twice what an ordinary optimisation may leave. */
  private static final double STATIONARY = 1e-3;

  /** The usual rule of thumb for the excess of S squared. */
  private static final double CONTAMINATED = 0.1;

  private Warnings() {}

  static List<String> ofWavefunction(Determinant determinant) {
    List<String> warnings = new ArrayList<>();
    int dropped = determinant.hamiltonian().basis().size() - determinant.hamiltonian().orbitals();
    if (dropped > 0) {
      warnings.add(
          "The basis is nearly linearly dependent, so "
              + dropped
              + " combination(s) of its functions were left out. Another program may leave out more or fewer, and give a slightly different energy.");
    }
    int multiplicity = determinant.hamiltonian().basis().molecule().multiplicity();
    double pure = (multiplicity * multiplicity - 1) / 4.0;
    if (determinant.spins() == 2
        && determinant.spinSquared() - pure > CONTAMINATED * Math.max(pure, 1)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "<S^2> is %.3f where a pure spin state has %.3f. Higher spins are mixed in, so the energy and structure are less reliable than usual.",
              determinant.spinSquared(),
              pure));
    }
    return warnings;
  }

  static List<String> ofVibrations(List<Mode> modes, double[] gradient) {
    double force = Vectors.largestMagnitude(gradient);
    if (force > STATIONARY) {
      return List.of(
          String.format(
              Locale.ROOT,
              "The geometry is not stationary (largest force %.1e hartree/bohr), so these frequencies and the thermochemistry mean little. Optimise it first, at the same level.",
              force));
    }
    long imaginary = modes.stream().filter(mode -> mode.wavenumber() < 0).count();
    if (imaginary > 0) {
      return List.of(
          String.format(
              Locale.ROOT,
              "%d mode(s) are imaginary, down to %.0fi cm-1: this is a saddle point, not a minimum. Optimise without keeping the symmetry, with tight convergence if the value is small.",
              imaginary,
              -modes.get(0).wavenumber()));
    }
    return List.of();
  }
}
