package org.initio.plugin.write;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Optimisation;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Stability;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.theory.Dispersion;
import org.initio.engine.theory.Functional;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.Story;
import org.initio.plugin.structure.Formula;

/** A result for people to read: the headline numbers first, then the tables. */
final class Report {
  private static final int OCCUPIED_SHOWN = 5;
  private static final int EMPTY_SHOWN = 3;
  private static final double JOULES_MOL_PER_HARTREE = 4184 * Units.KCAL_MOL_PER_HARTREE;

  private final StringBuilder text = new StringBuilder();
  private final Result result;
  private final Molecule molecule;

  private Report(Result result) {
    this.result = result;
    this.molecule = result.molecule();
  }

  static String of(JobResult job) {
    return new Report(job.result()).write(job);
  }

  private String write(JobResult job) {
    summary(job);
    job.warnings().forEach(warning -> line("\nWarning: " + warning));
    geometry();
    text.append(BondTable.of(molecule));
    result.gradient().filter(g -> result.optimisation().isEmpty()).ifPresent(this::gradient);
    boolean unrestricted = !result.betaOrbitals().isEmpty();
    String kind = isKohnSham() ? " Kohn-Sham orbitals" : " orbitals";
    orbitals((unrestricted ? "Alpha frontier" : "Frontier") + kind, result.orbitals());
    orbitals("Beta frontier" + kind, result.betaOrbitals());
    result.modes().ifPresent(this::modes);
    job.thermochemistry().ifPresent(this::thermochemistry);
    job.quasiHarmonic().filter(any -> result.molecule().size() > 1).ifPresent(this::quasiHarmonic);
    return text.append('\n').toString();
  }

  private void summary(JobResult job) {
    line(job.name() + ": " + Story.Level.of(result).label());
    line("");
    entry(
        "Molecule",
        Formula.of(molecule)
            + ", charge "
            + molecule.charge()
            + ", multiplicity "
            + molecule.multiplicity()
            + ", point group "
            + result.pointGroup());
    result.theory().functional().ifPresent(this::functional);
    UsedFittingSets.rows(result).forEach(this::entry);
    entry("Basis functions", String.valueOf(result.basisFunctions()));
    CoreTexts.potentials(result.basis()).ifPresent(cores -> entry("Core potentials", cores));
    CoreTexts.polarisations(result.basis()).ifPresent(cores -> entry("Core polarisation", cores));
    entry("Energy", Columns.fixed(result.energy(), 8) + " hartree");
    Optional.ofNullable(result.energyParts().get("dispersion")).ifPresent(this::dispersion);
    result.correlation().ifPresent(this::correlation);
    Vector3 dipole = result.dipole().times(Units.DEBYE_PER_ATOMIC_UNIT);
    entry(
        "Dipole moment",
        Columns.fixed(dipole.length(), 4)
            + " debye ("
            + Columns.vector(dipole, 0, 4, ", ")
            + (molecule.charge() == 0 ? ")" : "), about the centre of mass"));
    if (result.spinSquared().isPresent()) {
      double spin = (molecule.multiplicity() - 1) / 2.0;
      entry(
          "<S^2>",
          Columns.fixed(result.spinSquared().getAsDouble(), 4)
              + " (a pure state has "
              + Columns.fixed(spin * (spin + 1), 2)
              + ")");
    }
    result.occupation().ifPresent(electrons -> entry("Occupation", electrons + " (alpha/beta)"));
    if (result.stability() != Stability.NOT_EXAMINED) {
      String verdict = result.stability().name().toLowerCase(Locale.ROOT);
      entry("Stability", verdict.replace('_', ' ').replace("uhf", isKohnSham() ? "UKS" : "UHF"));
    }
    result.optimisation().ifPresent(this::optimisation);
    entry("Time", Columns.fixed(job.seconds(), 1) + " s");
  }

  private boolean isKohnSham() {
    return result.theory().functional().isPresent();
  }

  private void functional(Functional functional) {
    entry("Functional", functional.label() + " (" + functional.purpose() + ")");
    entry("Grid", result.theory().grid().keyword());
  }

  private void dispersion(double hartree) {
    entry(
        "Dispersion",
        Columns.fixed(hartree, 8)
            + " hartree of that energy, from "
            + result.theory().dispersion().map(Dispersion::label).orElse("the functional"));
  }

  private void correlation(Correlation correlation) {
    entry("SCF energy", Columns.fixed(result.scfEnergy(), 8) + " hartree");
    entry("Correlation", Columns.fixed(correlation.energy(), 8) + " hartree");
    if (correlation.referenceWeight().isPresent()) {
      entry("Reference weight", Columns.fixed(correlation.referenceWeight().getAsDouble(), 5));
      entry(
          "Davidson term",
          Columns.fixed(correlation.renormalisedDavidsonCorrection().orElseThrow(), 8)
              + " hartree renormalised (CISD+Q adds this), "
              + Columns.fixed(correlation.davidsonCorrection().orElseThrow(), 8)
              + " plain");
    }
    entry("Frozen orbitals", String.valueOf(correlation.frozenOrbitals()));
    entry("Density", result.densityName() + " for dipole and charges; orbitals are the SCF's");
  }

  private void optimisation(Optimisation optimisation) {
    int gradients = optimisation.gradientEvaluations();
    entry(
        "Optimisation",
        "converged after " + gradients + (gradients == 1 ? " gradient" : " gradients"));
    optimisation.notes().forEach(note -> entry("", note));
  }

  private void geometry() {
    line(
        result.optimisation().isPresent()
            ? "\nOptimised geometry (angstrom)"
            : "\nGeometry (angstrom)");
    line("  Atom             x           y           z   Mulliken charge");
    for (int i = 0; i < molecule.size(); i++) {
      line(
          atomRow(i, molecule.position(i).times(Units.ANGSTROM_PER_BOHR), 6)
              + Columns.fixed(result.mullikenCharges().get(i), 18, 4));
    }
  }

  private void gradient(List<Vector3> gradient) {
    line("\nGradient (hartree/bohr)");
    line("  Atom             x           y           z");
    for (int i = 0; i < molecule.size(); i++) {
      line(atomRow(i, gradient.get(i), 7));
    }
  }

  private String atomRow(int atom, Vector3 vector, int decimals) {
    return "  "
        + Columns.left(Columns.label(molecule, List.of(atom)), 6)
        + Columns.vector(vector, 12, decimals, "");
  }

  private void orbitals(String title, List<OrbitalLevel> levels) {
    if (levels.isEmpty()) {
      return;
    }
    line("\n" + title);
    line("  Number  Symmetry  Electrons     hartree         eV");
    int occupied = (int) levels.stream().filter(level -> level.occupation() > 0).count();
    int end = Math.min(levels.size(), occupied + EMPTY_SHOWN);
    for (int i = Math.max(0, occupied - OCCUPIED_SHOWN); i < end; i++) {
      OrbitalLevel level = levels.get(i);
      line(
          numbered(i, level.symmetry())
              + Columns.fixed(level.occupation(), 11, 0)
              + Columns.fixed(level.energy(), 12, 5)
              + Columns.fixed(level.energy() * Units.EV_PER_HARTREE, 11, 3)
              + (i == occupied - 1 ? "  HOMO" : i == occupied ? "  LUMO" : ""));
    }
  }

  private void modes(List<Mode> modes) {
    if (modes.isEmpty()) {
      line("\nAn atom has no vibrations.");
      return;
    }
    line("\nHarmonic vibrations");
    line("  Number  Symmetry       cm-1   IR (km/mol)   Force constant (mdyn/angstrom)");
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      line(
          numbered(i, mode.symmetry())
              + Columns.fixed(Math.abs(mode.wavenumber()), 11, 1)
              + (mode.wavenumber() < 0 ? "i" : " ")
              + Columns.fixed(mode.irIntensity(), 13, 2)
              + Columns.fixed(mode.forceConstant(), 17, 4));
    }
  }

  private void thermochemistry(Thermochemistry gas) {
    line(
        "\nIdeal gas at "
            + Columns.fixed(gas.temperature(), 2)
            + " K and "
            + Columns.fixed(gas.pressure() / Thermochemistry.STANDARD_PRESSURE, 3)
            + " atm, symmetry number "
            + gas.symmetryNumber()
            + (gas.imaginaryModes() > 0 ? ", without the imaginary modes" : ""));
    entry("Zero-point energy", Columns.fixed(gas.zeroPointEnergy(), 14, 6) + " hartree");
    entry(
        "Enthalpy", Columns.fixed(result.energy() + gas.enthalpyCorrection(), 14, 6) + " hartree");
    gibbsEnergyAndEntropy(gas);
    entry(
        "Heat capacity Cp",
        Columns.fixed(gas.heatCapacity() * JOULES_MOL_PER_HARTREE, 14, 2) + " J/(mol K)");
  }

  private void quasiHarmonic(Thermochemistry gas) {
    line("\nWith quasi-harmonic entropies for soft modes");
    gibbsEnergyAndEntropy(gas);
  }

  private void gibbsEnergyAndEntropy(Thermochemistry gas) {
    entry(
        "Gibbs energy", Columns.fixed(result.energy() + gas.gibbsCorrection(), 14, 6) + " hartree");
    entry(
        "Entropy",
        Columns.fixed(gas.entropy().total() * JOULES_MOL_PER_HARTREE, 14, 2) + " J/(mol K)");
  }

  private static String numbered(int index, String symmetry) {
    return Columns.fixed(index + 1, 8, 0) + "  " + Columns.left(symmetry, 8);
  }

  private void entry(String label, String value) {
    line("  " + Columns.left(label, 18) + value);
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
