package org.initio.engine.result;

/**
 * An ideal gas of rigid rotors and harmonic oscillators. Energies are in hartree for one molecule
 * and are to be added to its electronic energy; each correction includes the zero-point energy.
 *
 * @param temperature in kelvin
 * @param pressure in pascal
 * @param imaginaryModes how many modes were left out; if any, the structure is no minimum
 * @param heatCapacity at constant pressure, in hartree per kelvin
 */
public record Thermochemistry(
    double temperature,
    double pressure,
    int symmetryNumber,
    int imaginaryModes,
    double zeroPointEnergy,
    double enthalpyCorrection,
    double heatCapacity,
    Entropy entropy) {
  /** In kelvin. */
  public static final double STANDARD_TEMPERATURE = 298.15;

  /** One atmosphere, in pascal. */
  public static final double STANDARD_PRESSURE = 101_325;

  /** In hartree per kelvin. The electronic part counts spin degeneracy alone. */
  public record Entropy(
      double translational, double rotational, double vibrational, double electronic) {
    public double total() {
      return translational + rotational + vibrational + electronic;
    }
  }

  public double gibbsCorrection() {
    return enthalpyCorrection - temperature * entropy.total();
  }
}
