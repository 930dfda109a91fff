package org.initio.plugin.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.initio.engine.basis.CorePolarisation;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Constraint;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Optimisation;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.result.TrajectoryStep;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.structure.Formula;

/** A result as one line of ASCII JSON. Fields may be added, but none is ever renamed. */
public final class ResultJson {
  private static final String SCHEMA = "initio.result/1";

  private final JsonGenerator json;

  private ResultJson(JsonGenerator json) {
    this.json = json;
  }

  /** Without the bulky fields, and without any further calculation. */
  static String of(JobResult job) {
    return JsonLine.of(SCHEMA, json -> new ResultJson(json).write(job));
  }

  /** With the trajectory, the orbitals, and the charges and bond orders that follow from them. */
  public static String complete(JobResult job, Context context) {
    Result result = job.result();
    return JsonLine.of(
        SCHEMA,
        json -> {
          ResultJson writer = new ResultJson(json);
          writer.write(job);
          writer.trajectory(result.trajectory());
          if (result.wavefunction().isPresent()) {
            WavefunctionJson.write(json, result.wavefunction().get(), context);
          }
        });
  }

  private void write(JobResult job) throws IOException {
    Result result = job.result();
    json.writeStringField("name", job.name());
    json.writeStringField("method", result.method());
    json.writeStringField("basis", result.basisName());
    json.writeNumberField("basis_functions", result.basisFunctions());
    cores(result.basis());
    json.writeStringField("point_group", result.pointGroup());
    molecule(result.molecule());
    json.writeNumberField("energy_hartree", result.energy());
    json.writeNumberField("scf_energy_hartree", result.scfEnergy());
    if (result.correlation().isPresent()) {
      correlation(result.correlation().get());
    }
    json.writeStringField("density", result.densityName());
    if (result.gradient().isPresent()) {
      vectors("gradient_hartree_bohr", result.gradient().get());
    }
    json.writeFieldName("dipole_debye");
    vector(result.dipole().times(Units.DEBYE_PER_ATOMIC_UNIT));
    if (result.spinSquared().isPresent()) {
      json.writeNumberField("s_squared", result.spinSquared().getAsDouble());
    }
    if (result.occupation().isPresent()) {
      json.writeStringField("occupation", result.occupation().get().toString());
    }
    json.writeStringField("stability", result.stability().name().toLowerCase(Locale.ROOT));
    numbers("mulliken_charges", result.mullikenCharges());
    orbitals("orbitals", result.orbitals());
    orbitals("beta_orbitals", result.betaOrbitals());
    if (result.optimisation().isPresent()) {
      optimisation(result.optimisation().get(), result.constraints());
    }
    if (result.modes().isPresent()) {
      modes(result.modes().get());
    }
    if (job.thermochemistry().isPresent()) {
      thermochemistry(job.thermochemistry().get(), result.energy());
    }
    strings("warnings", job.warnings());
    json.writeNumberField("seconds", Math.rint(job.seconds() * 1000) / 1000);
    BasisJson.write(json, result);
  }

  private void cores(ResolvedBasis basis) throws IOException {
    if (basis.potentials().isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("core_potentials");
    for (Element element : basis.potentials().keySet()) {
      json.writeObjectFieldStart(element.symbol());
      json.writeNumberField("core_electrons", basis.of(element).coreElectrons());
      CorePolarisation polarisation = basis.polarisations().get(element);
      if (polarisation != null) {
        json.writeNumberField("polarisability_bohr3", polarisation.polarisability());
        json.writeNumberField("cutoff_bohr-2", polarisation.cutoff());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void molecule(Molecule molecule) throws IOException {
    List<Atom> atoms = molecule.atoms();
    json.writeStringField("formula", Formula.of(molecule));
    json.writeNumberField("charge", molecule.charge());
    json.writeNumberField("multiplicity", molecule.multiplicity());
    strings("symbols", atoms.stream().map(atom -> atom.element().symbol()).toList());
    numbers("masses_dalton", atoms.stream().map(Atom::mass).toList());
    geometry(molecule);
  }

  private void geometry(Molecule molecule) throws IOException {
    vectors(
        "geometry_angstrom",
        molecule.atoms().stream()
            .map(atom -> atom.position().times(Units.ANGSTROM_PER_BOHR))
            .toList());
  }

  private void trajectory(List<TrajectoryStep> steps) throws IOException {
    if (steps.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("trajectory");
    for (TrajectoryStep step : steps) {
      json.writeStartObject();
      json.writeNumberField("energy_hartree", step.energy());
      json.writeNumberField("largest_force_hartree_bohr", step.largestForce());
      geometry(step.molecule());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void optimisation(Optimisation optimisation, List<Constraint> held) throws IOException {
    json.writeObjectFieldStart("optimisation");
    json.writeBooleanField("converged", true);
    json.writeNumberField("gradient_evaluations", optimisation.gradientEvaluations());
    strings("notes", optimisation.notes());
    if (!held.isEmpty()) {
      json.writeArrayFieldStart("frozen");
      for (Constraint constraint : held) {
        int[] numbers = constraint.atoms().stream().mapToInt(atom -> atom + 1).toArray();
        json.writeArray(numbers, 0, numbers.length);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void correlation(Correlation correlation) throws IOException {
    json.writeObjectFieldStart("correlation");
    json.writeNumberField("energy_hartree", correlation.energy());
    json.writeNumberField("frozen_orbitals", correlation.frozenOrbitals());
    if (correlation.referenceWeight().isPresent()) {
      json.writeNumberField("reference_weight", correlation.referenceWeight().getAsDouble());
      json.writeNumberField("davidson_hartree", correlation.davidsonCorrection().orElseThrow());
      json.writeNumberField(
          "renormalised_davidson_hartree",
          correlation.renormalisedDavidsonCorrection().orElseThrow());
    }
    json.writeEndObject();
  }

  private void orbitals(String name, List<OrbitalLevel> levels) throws IOException {
    if (levels.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart(name);
    for (OrbitalLevel level : levels) {
      json.writeStartObject();
      json.writeNumberField("energy_hartree", level.energy());
      json.writeNumberField("occupation", level.occupation());
      json.writeStringField("symmetry", level.symmetry());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void modes(List<Mode> modes) throws IOException {
    json.writeArrayFieldStart("modes");
    for (Mode mode : modes) {
      json.writeStartObject();
      json.writeNumberField("frequency_cm-1", mode.wavenumber());
      json.writeNumberField("ir_intensity_km_mol", mode.irIntensity());
      json.writeStringField("symmetry", mode.symmetry());
      json.writeNumberField("reduced_mass_dalton", mode.reducedMass());
      json.writeNumberField("force_constant_mdyn_angstrom", mode.forceConstant());
      vectors("displacements", mode.displacements());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void thermochemistry(Thermochemistry gas, double energy) throws IOException {
    json.writeObjectFieldStart("thermochemistry");
    json.writeNumberField("temperature_kelvin", gas.temperature());
    json.writeNumberField("pressure_pascal", gas.pressure());
    json.writeNumberField("symmetry_number", gas.symmetryNumber());
    json.writeNumberField("imaginary_modes", gas.imaginaryModes());
    json.writeNumberField("zero_point_energy_hartree", gas.zeroPointEnergy());
    json.writeNumberField("enthalpy_hartree", energy + gas.enthalpyCorrection());
    json.writeNumberField("gibbs_energy_hartree", energy + gas.gibbsCorrection());
    json.writeNumberField("entropy_hartree_kelvin", gas.entropy().total());
    json.writeNumberField("heat_capacity_hartree_kelvin", gas.heatCapacity());
    json.writeEndObject();
  }

  private void strings(String name, List<String> strings) throws IOException {
    JsonLine.strings(json, name, strings);
  }

  private void numbers(String name, List<Double> numbers) throws IOException {
    JsonLine.numbers(json, name, numbers);
  }

  private void vectors(String name, List<Vector3> vectors) throws IOException {
    json.writeArrayFieldStart(name);
    for (Vector3 vector : vectors) {
      vector(vector);
    }
    json.writeEndArray();
  }

  private void vector(Vector3 vector) throws IOException {
    json.writeArray(new double[] {vector.x(), vector.y(), vector.z()}, 0, 3);
  }
}
