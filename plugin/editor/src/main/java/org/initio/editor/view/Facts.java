package org.initio.editor.view;

import org.initio.engine.result.Correlation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.initio.editor.session.Outcome;
import org.initio.editor.session.Wording;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.plugin.write.CoreTexts;

/** The headline numbers of a result, named and in order. */
final class Facts {
  private Facts() {}

  static Map<String, String> of(Outcome outcome) {
    Result result = outcome.result();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Level", outcome.level());
    facts.put("Basis functions", Integer.toString(result.basisFunctions()));
    CoreTexts.potentials(result.basis()).ifPresent(cores -> facts.put("Core potentials", cores));
    CoreTexts.polarisations(result.basis())
        .ifPresent(cores -> facts.put("Core polarisation", cores));
    facts.put("State", Wording.state(result.molecule()));
    facts.put(
        "Geometry",
        result
            .optimisation()
            .map(path -> "optimised in " + steps(path.gradientEvaluations()))
            .orElse("as on the canvas"));
    facts.put("Point group", result.pointGroup());
    facts.put("Energy", String.format(Locale.ROOT, "%.6f hartree", result.energy()));
    result.correlation().ifPresent(correlation -> addCorrelation(result, correlation, facts));
    facts.put("Dipole", dipole(outcome.dipoleInDebye().length()));
    result.spinSquared().ifPresent(value -> facts.put("\u27E8S\u00B2\u27E9", spin(result, value)));
    List<OrbitalLevel> levels =
        Stream.concat(result.orbitals().stream(), result.betaOrbitals().stream()).toList();
    OptionalDouble homo =
        levels.stream().filter(l -> l.occupation() > 0).mapToDouble(OrbitalLevel::energy).max();
    OptionalDouble lumo =
        levels.stream().filter(l -> l.occupation() == 0).mapToDouble(OrbitalLevel::energy).min();
    homo.ifPresent(energy -> facts.put("HOMO", electronVolts(energy)));
    lumo.ifPresent(energy -> facts.put("LUMO", electronVolts(energy)));
    return facts;
  }

  private static void addCorrelation(Result result, Correlation correlation, Map<String, String> facts) {
    facts.put("SCF energy", String.format(Locale.ROOT, "%.6f hartree", result.scfEnergy()));
    facts.put("Frozen orbitals", Integer.toString(correlation.frozenOrbitals()));
    correlation
        .referenceWeight()
        .ifPresent(weight -> facts.put("Reference weight", String.format(Locale.ROOT, "%.3f", weight)));
    facts.put("Density", result.densityName());
  }

  private static String dipole(double debye) {
    String value = String.format(Locale.ROOT, "%.2f D", debye);
    return value.equals("0.00 D") ? value : value + ", drawn from + to \u2212";
  }

  private static String steps(int count) {
    return count + (count == 1 ? " step" : " steps");
  }

  private static String spin(Result result, double spinSquared) {
    double spin = (result.molecule().multiplicity() - 1) / 2.0;
    return String.format(Locale.ROOT, "%.4f (exact: %.2f)", spinSquared, spin * (spin + 1));
  }

  private static String electronVolts(double hartree) {
    return String.format(Locale.ROOT, "%.2f eV", hartree * Units.EV_PER_HARTREE);
  }
}
