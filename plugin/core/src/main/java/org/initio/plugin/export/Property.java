package org.initio.plugin.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Integrals;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.write.JsonObject;

/**
 * A figure that travels with a structure, under the name of its field in the result JSON.
 *
 * @param values one, or several of a list
 */
record Property(String name, Kind kind, List<String> values) {
  enum Kind {
    WORDS,
    NUMBER,
    NUMBERS
  }

  static List<Property> of(JobResult job) {
    Result result = job.result();
    Vector3 dipole = result.dipole().times(Units.DEBYE_PER_ATOMIC_UNIT);
    List<Property> all = new ArrayList<>();
    all.add(words("method", result.method()));
    all.add(words("basis", Text.harmless(result.basisName())));
    if (result.theory().functional().isPresent()) {
      all.add(words("grid", result.theory().grid().keyword()));
    }
    if (result.theory().isFitted()) {
      all.add(words("integrals", Integrals.FITTED.keyword()));
    }
    all.add(words("point_group", result.pointGroup()));
    all.add(number("charge", result.molecule().charge(), 0));
    all.add(number("multiplicity", result.molecule().multiplicity(), 0));
    all.add(number("energy_hartree", result.energy(), 9));
    Optional.ofNullable(result.energyParts().get("dispersion"))
        .ifPresent(part -> all.add(number("dispersion_hartree", part, 9)));
    if (result.correlation().isPresent() && !result.hasCorrelatedDensity()) {
      all.add(words("density", Text.harmless(result.densityName())));
    }
    all.add(number("dipole_moment_debye", dipole.length(), 5));
    all.add(numbers("dipole_debye", Stream.of(dipole.x(), dipole.y(), dipole.z()), 5));
    all.add(numbers("mulliken_charges", result.mullikenCharges().stream(), 5));
    result.spinSquared().ifPresent(value -> all.add(number("s_squared", value, 5)));
    List<Mode> modes = result.modes().orElse(List.of());
    if (!modes.isEmpty()) {
      all.add(numbers("frequencies_cm-1", modes.stream().map(Mode::wavenumber), 2));
      all.add(numbers("ir_intensities_km_mol", modes.stream().map(Mode::irIntensity), 3));
    }
    job.thermochemistry()
        .ifPresent(
            gas -> {
              all.add(number("temperature_kelvin", gas.temperature(), 2));
              all.add(number("zero_point_energy_hartree", gas.zeroPointEnergy(), 7));
              all.add(number("enthalpy_hartree", result.energy() + gas.enthalpyCorrection(), 7));
              all.add(number("gibbs_energy_hartree", result.energy() + gas.gibbsCorrection(), 7));
            });
    job.quasiHarmonic()
        .map(gas -> result.energy() + gas.gibbsCorrection())
        .ifPresent(energy -> all.add(number("quasi_harmonic_gibbs_energy_hartree", energy, 7)));
    all.add(number("warning_count", job.warnings().size(), 0));
    return all;
  }

  static JsonObject json(JobResult job) {
    JsonObject json = new JsonObject();
    for (Property property : of(job)) {
      json.put(
          property.name,
          switch (property.kind) {
            case WORDS -> property.joined();
            case NUMBER -> new JsonObject.Digits(property.joined());
            case NUMBERS -> property.values.stream().map(JsonObject.Digits::new);
          });
    }
    return json;
  }

  String joined() {
    return String.join(" ", values);
  }

  private static Property words(String name, String text) {
    return new Property(name, Kind.WORDS, List.of(text));
  }

  private static Property number(String name, double value, int decimals) {
    return new Property(name, Kind.NUMBER, List.of(Text.fixed(value, decimals)));
  }

  private static Property numbers(String name, Stream<Double> values, int decimals) {
    return new Property(name, Kind.NUMBERS, values.map(it -> Text.fixed(it, decimals)).toList());
  }
}
