package org.initio.plugin.atom;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.initio.engine.atomic.AtomProblem;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.atomic.LigandField;
import org.initio.engine.atomic.Parameter;
import org.initio.engine.atomic.Subshell;
import org.initio.engine.atomic.ValenceState;
import org.initio.plugin.write.JsonLine;

/** A solved atom as one line of JSON. */
final class AtomJson {
  private AtomJson() {}

  static String of(AtomSolution atom) {
    AtomProblem problem = atom.problem();
    return JsonLine.of(
        "initio.atom/1",
        json -> {
          json.writeStringField("element", problem.element().symbol());
          json.writeNumberField("charge", problem.charge());
          json.writeStringField("state", AtomWording.state(problem.state()));
          json.writeStringField("zeta", problem.isDoubleZeta() ? "double" : "single");
          json.writeNumberField("energy_rydberg", atom.energies().total());
          json.writeNumberField("promotion_rydberg", atom.promotion());
          json.writeNumberField("promotion_ev", atom.promotion() * AtomWording.EV_PER_RYDBERG);
          byShell(json, "exponents", atom, shell -> exponent(atom, shell));
          byShell(json, "mean_radius_bohr", atom, atom.orbitals()::meanRadius);
          byShell(json, "radial_maximum_bohr", atom, atom.orbitals()::radialMaximum);
          numbers(json, "parameters", otherParameters(atom));
          if (atom.virial().isPresent()) {
            json.writeNumberField("virial_ratio", atom.virial().get().ratio());
            json.writeNumberField("virial_scale", atom.virial().get().bestScale());
          }
          if (atom.coupling().isPresent()) {
            json.writeNumberField("coupling_rydberg", atom.coupling().getAsDouble());
          }
          if (problem.state() instanceof ValenceState state) {
            numbers(json, "weights", state.weights(atom.parameters()));
          }
          if (problem.field().isPresent()) {
            field(json, atom, problem.field().get());
          }
          JsonLine.strings(json, "warnings", atom.warnings());
        });
  }

  static double exponent(AtomSolution atom, Subshell shell) {
    return Objects.requireNonNull(atom.parameters().get(Parameter.exponentOf(shell)));
  }

  /** All but each subshell's first exponent. */
  static Map<String, Double> otherParameters(AtomSolution atom) {
    Map<String, Double> values = new LinkedHashMap<>();
    atom.parameters().forEach((parameter, value) -> values.put(parameter.label(), value));
    values.keySet().removeIf(label -> label.startsWith("zeta_"));
    return values;
  }

  private static void field(JsonGenerator json, AtomSolution atom, LigandField field)
      throws IOException {
    json.writeObjectFieldStart("ligand_field");
    json.writeNumberField("fluorines", field.directions().size());
    json.writeNumberField("distance_bohr", field.distance());
    json.writeNumberField("atom_rydberg", atom.energies().atom());
    json.writeNumberField("atom_ligand_rydberg", atom.energies().atomLigand());
    json.writeNumberField("ligand_ligand_rydberg", atom.energies().ligandLigand());
    if (atom.problem().hasExchange()) {
      json.writeNumberField("exchange_rydberg", atom.energies().exchange());
    }
    json.writeObjectFieldStart("overlaps");
    for (BondOverlaps row : BondOverlaps.of(atom, field.distance())) {
      numbers(
          json,
          row.orbital(),
          new TreeMap<>(Map.of("1s", row.with1s(), "2s", row.with2s(), "2p", row.with2p())));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void byShell(
      JsonGenerator json, String name, AtomSolution atom, ToDoubleFunction<Subshell> value)
      throws IOException {
    Map<String, Double> values = new LinkedHashMap<>();
    atom.orbitals()
        .subshells()
        .forEach(shell -> values.put(shell.label(), value.applyAsDouble(shell)));
    numbers(json, name, values);
  }

  private static void numbers(JsonGenerator json, String name, Map<?, Double> values)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<?, Double> entry : values.entrySet()) {
      json.writeNumberField(entry.getKey().toString(), entry.getValue());
    }
    json.writeEndObject();
  }
}
