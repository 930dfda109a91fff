package org.initio.engine.atomic;

/** The kinetic and potential energy of a free atom. */
public record Virial(double kinetic, double potential) {
  public double total() {
    return kinetic + potential;
  }

  /** V/T, which is -2 for an exact wavefunction. */
  public double ratio() {
    return potential / kinetic;
  }

  /** The factor on all exponents that lowers the energy most, and makes the ratio -2. */
  public double bestScale() {
    return -ratio() / 2;
  }

  /** With every exponent multiplied by a factor. */
  public Virial scaled(double factor) {
    return new Virial(factor * factor * kinetic, factor * potential);
  }
}
