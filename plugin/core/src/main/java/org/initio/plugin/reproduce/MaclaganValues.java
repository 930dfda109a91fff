package org.initio.plugin.reproduce;

import java.util.Objects;
import org.initio.engine.atomic.AtomEnergies;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.atomic.Parameter;
import org.initio.engine.atomic.SlaterOrbitals;
import org.initio.engine.atomic.Subshell;
import org.initio.engine.atomic.Virial;

/**
 * The energies, parameters and radii of a solved atom, by the names that the thesis's table has.
 */
final class MaclaganValues {
  private static final String SCALED = "_scaled";

  private MaclaganValues() {}

  static double of(String name, AtomSolution atom) {
    if (name.matches("(T_total|V_total|T\\+E|V/T|virial_scale).*") || name.contains(SCALED)) {
      return ofVirial(name, atom);
    }
    AtomEnergies energies = atom.energies();
    SlaterOrbitals orbitals = atom.orbitals();
    Subshell outer = orbitals.subshells().get(orbitals.subshells().size() - 1);
    return switch (name) {
      case "E_total" -> energies.total();
      case "E_rel" -> atom.promotion();
      case "E_rel_without_exchange" -> atom.promotion() - energies.exchange();
      case "E_exchange" -> energies.exchange();
      case "E_atom" -> energies.atom();
      case "E_AF" -> energies.atomLigand();
      case "E_FF" -> energies.ligandLigand();
      case "CI_coupling" -> atom.coupling().orElseThrow();
      case "r_mean" -> orbitals.meanRadius(outer);
      case "r_max" -> orbitals.radialMaximum(outer);
      case "r_max_inner" -> orbitals.radialMaxima(outer).get(0);
      case "r_mean/r_max" -> orbitals.meanRadius(outer) / orbitals.radialMaximum(outer);
      default ->
          name.startsWith("T(")
              ? orbitals.kinetic(Subshell.named(name.substring(2, 4)))
              : parameter(name, atom);
    };
  }

  private static double parameter(String name, AtomSolution atom) {
    Parameter parameter = Parameter.named(name).orElseThrow();
    boolean merged =
        parameter == Parameter.BETA_3D && atom.parameters().containsKey(Parameter.LIMIT_3D);
    return Objects.requireNonNull(atom.parameters().get(merged ? Parameter.ZETA_3D : parameter));
  }

  /** A name may end in "_scaled", for the best factor, or in "_scaled_" and a factor. */
  private static double ofVirial(String name, AtomSolution atom) {
    Virial unscaled = atom.virial().orElseThrow();
    String[] parts = name.split(SCALED, -1);
    double factor =
        parts.length == 1
            ? 1
            : parts[1].isEmpty() ? unscaled.bestScale() : Double.parseDouble(parts[1].substring(1));
    Virial virial = unscaled.scaled(factor);
    return switch (parts[0]) {
      case "T_total" -> virial.kinetic();
      case "V_total" -> virial.potential();
      case "E_total" -> virial.total();
      case "T+E" -> virial.kinetic() + virial.total();
      case "V/T" -> virial.ratio();
      case "virial_scale" -> virial.bestScale();
      default -> factor * parameter(parts[0], atom);
    };
  }
}
