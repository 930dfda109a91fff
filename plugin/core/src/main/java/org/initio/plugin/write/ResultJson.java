package org.initio.plugin.write;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.Constraint;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Optimisation;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Spin;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.result.TrajectoryStep;
import org.initio.engine.result.Wavefunction;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.structure.Geometry;
import org.initio.plugin.structure.LewisStructure;

/** A result as one line of ASCII JSON. Fields may be added, but none is ever renamed. */
public final class ResultJson {
  public static final String SCHEMA = "initio.result/1";

  private ResultJson() {}

  /** With the trajectory, the orbitals, and the charges and bond orders that follow from them. */
  public static String complete(JobResult job, Context context) {
    JsonObject json = withSteps(job);
    job.result()
        .wavefunction()
        .ifPresent(it -> json.putAll(populations(it, context)).putAll(orbitals(it)));
    return json.line();
  }

  /** All that reopening needs: the trajectory and the orbitals, with no further calculation. */
  public static JsonObject restorable(JobResult job) {
    JsonObject json = withSteps(job);
    job.result().wavefunction().ifPresent(it -> json.putAll(orbitals(it)));
    return json;
  }

  private static JsonObject withSteps(JobResult job) {
    List<TrajectoryStep> steps = job.result().trajectory();
    JsonObject json =
        of(job).putIf(!steps.isEmpty(), "trajectory", steps.stream().map(ResultJson::step));
    List<TrajectoryStep> earlier = job.earlierTrajectory();
    return json.putIf(
        !earlier.isEmpty(), "earlier_trajectory", earlier.stream().map(ResultJson::step));
  }

  /** Without the bulky fields, and without any further calculation. */
  public static JsonObject of(JobResult job) {
    Result result = job.result();
    Molecule molecule = result.molecule();
    List<OrbitalLevel> beta = result.betaOrbitals();
    return JsonObject.ofSchema(SCHEMA)
        .put("name", job.name())
        .put("method", result.method())
        .put("theory", result.theory().fields())
        .put("basis", result.basisName())
        .put("basis_functions", result.basisFunctions())
        .putIf(
            !result.basis().potentials().isEmpty(),
            "core_potentials",
            BasisJson.cores(result.basis()))
        .put("fitting_sets", UsedFittingSets.of(result).map(UsedFittingSets::json))
        .put("point_group", result.pointGroup())
        .put("formula", Formula.of(molecule))
        .put("charge", molecule.charge())
        .put("multiplicity", molecule.multiplicity())
        .put("symbols", molecule.atoms().stream().map(atom -> atom.element().symbol()))
        .put("masses_dalton", molecule.atoms().stream().map(Atom::mass))
        .put("geometry_angstrom", Geometry.inAngstrom(molecule))
        .put("energy_hartree", result.energy())
        .put("energy_parts_hartree", result.energyParts())
        .put("scf_energy_hartree", result.scfEnergy())
        .put("correlation", result.correlation().map(ResultJson::correlation))
        .put("density", result.densityName())
        .put("gradient_hartree_bohr", result.gradient())
        .put("dipole_debye", result.dipole().times(Units.DEBYE_PER_ATOMIC_UNIT))
        .put("s_squared", result.spinSquared())
        .put("occupation", result.occupation().map(Object::toString))
        .put("stability", result.stability().name().toLowerCase(Locale.ROOT))
        .put("mulliken_charges", result.mullikenCharges())
        .put("orbitals", result.orbitals().stream().map(ResultJson::level))
        .putIf(!beta.isEmpty(), "beta_orbitals", beta.stream().map(ResultJson::level))
        .put(
            "optimisation", result.optimisation().map(it -> optimisation(it, result.constraints())))
        .put("modes", result.modes().map(modes -> modes.stream().map(ResultJson::mode)))
        .put("thermochemistry", job.thermochemistry().map(gas -> thermochemistry(gas, job)))
        .put("story", job.story().steps().stream().map(StoryJson::step))
        .put("drawn", job.drawn().map(ResultJson::drawn))
        .putNotices(job.notices())
        .put("seconds", Math.rint(job.seconds() * 1000) / 1000)
        .put("basis_set", BasisJson.of(result));
  }

  /** Files count atoms from 1. */
  public static List<Integer> atomNumbers(List<Integer> atoms) {
    return atoms.stream().map(atom -> atom + 1).toList();
  }

  private static JsonObject step(TrajectoryStep step) {
    return new JsonObject()
        .put("energy_hartree", step.energy())
        .put("largest_force_hartree_bohr", step.largestForce())
        .put("geometry_angstrom", Geometry.inAngstrom(step.molecule()));
  }

  private static JsonObject optimisation(Optimisation optimisation, List<Constraint> frozen) {
    return new JsonObject()
        .put("converged", true)
        .put("gradient_evaluations", optimisation.gradientEvaluations())
        .put("notes", optimisation.notes())
        .putIf(!frozen.isEmpty(), "frozen", frozen.stream().map(it -> atomNumbers(it.atoms())));
  }

  private static JsonObject correlation(Correlation correlation) {
    return new JsonObject()
        .put("energy_hartree", correlation.energy())
        .put("frozen_orbitals", correlation.frozenOrbitals())
        .put("reference_weight", correlation.referenceWeight())
        .put("davidson_hartree", correlation.davidsonCorrection())
        .put("renormalised_davidson_hartree", correlation.renormalisedDavidsonCorrection());
  }

  private static JsonObject level(OrbitalLevel level) {
    return new JsonObject()
        .put("energy_hartree", level.energy())
        .put("occupation", level.occupation())
        .put("symmetry", level.symmetry());
  }

  private static JsonObject mode(Mode mode) {
    return new JsonObject()
        .put("frequency_cm-1", mode.wavenumber())
        .put("ir_intensity_km_mol", mode.irIntensity())
        .put("symmetry", mode.symmetry())
        .put("reduced_mass_dalton", mode.reducedMass())
        .put("force_constant_mdyn_angstrom", mode.forceConstant())
        .put("displacements", mode.displacements());
  }

  private static JsonObject thermochemistry(Thermochemistry gas, JobResult job) {
    double energy = job.result().energy();
    Thermochemistry quasiHarmonic = job.quasiHarmonic().orElseThrow();
    return new JsonObject()
        .put("temperature_kelvin", gas.temperature())
        .put("pressure_pascal", gas.pressure())
        .put("symmetry_number", gas.symmetryNumber())
        .put("imaginary_modes", gas.imaginaryModes())
        .put("zero_point_energy_hartree", gas.zeroPointEnergy())
        .put("enthalpy_hartree", energy + gas.enthalpyCorrection())
        .put("gibbs_energy_hartree", energy + gas.gibbsCorrection())
        .put("entropy_hartree_kelvin", gas.entropy().total())
        .put("heat_capacity_hartree_kelvin", gas.heatCapacity())
        .put("quasi_harmonic_gibbs_energy_hartree", energy + quasiHarmonic.gibbsCorrection())
        .put("quasi_harmonic_entropy_hartree_kelvin", quasiHarmonic.entropy().total());
  }

  private static JsonObject populations(Wavefunction wavefunction, Context context) {
    return new JsonObject()
        .put("loewdin_charges", wavefunction.loewdinCharges(context))
        .put("fitted_charges", wavefunction.fittedCharges(context))
        .put(
            "mayer_bond_orders",
            wavefunction.bondOrders(context).stream()
                .map(it -> bond(it.first(), it.second(), it.order())));
  }

  private static JsonObject orbitals(Wavefunction wavefunction) {
    JsonObject json =
        new JsonObject().put("orbital_coefficients", coefficients(wavefunction, Spin.ALPHA));
    if (wavefunction.unrestricted()) {
      json.put("beta_orbital_coefficients", coefficients(wavefunction, Spin.BETA));
    }
    return json.put("correlated_density", wavefunction.correlatedDensity());
  }

  private static JsonObject drawn(LewisStructure drawn) {
    return new JsonObject()
        .put("bonds", drawn.bonds().stream().map(it -> bond(it.first(), it.second(), it.order())))
        .put("formal_charges", drawn.formalCharges())
        .put("unpaired_electrons", drawn.unpairedElectrons());
  }

  private static JsonObject bond(int first, int second, Number order) {
    return new JsonObject().put("atoms", atomNumbers(List.of(first, second))).put("order", order);
  }

  private static Stream<double[]> coefficients(Wavefunction wavefunction, Spin spin) {
    return IntStream.range(0, wavefunction.orbitals(spin).size())
        .mapToObj(orbital -> wavefunction.coefficients(spin, orbital));
  }
}
