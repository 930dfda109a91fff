package org.initio.editor.session;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.CoreTexts;
import org.initio.plugin.write.Grid;

/** The headline numbers of a result, named and in order. */
public final class Facts {
  private Facts() {}

  public static Grid of(Outcome outcome) {
    Result result = outcome.result();
    Grid facts = new Grid("ll", "Quantity", "Value");
    facts.add("Energy", Columns.fixed(result.energy(), 6) + " hartree");
    result
        .correlation()
        .ifPresent(
            part -> {
              facts.add("SCF energy", Columns.fixed(result.scfEnergy(), 6) + " hartree");
              facts.add("Frozen orbitals", Integer.toString(part.frozenOrbitals()));
              part.referenceWeight()
                  .ifPresent(weight -> facts.add("Reference weight", Columns.fixed(weight, 3)));
              facts.add("Density", result.densityName());
            });
    String dipole = Columns.fixed(outcome.dipoleInDebye().length(), 2) + " D";
    facts.add("Dipole", dipole.equals("0.00 D") ? dipole : dipole + ", drawn from + to −");
    facts.add("Point group", result.pointGroup().replace("inf", "∞"));
    result.spinSquared().ifPresent(value -> facts.add("⟨S²⟩", spin(result, value)));
    List<OrbitalLevel> levels =
        Stream.concat(result.orbitals().stream(), result.betaOrbitals().stream()).toList();
    levels.stream()
        .filter(level -> level.occupation() > 0)
        .mapToDouble(OrbitalLevel::energy)
        .max()
        .ifPresent(energy -> facts.add("HOMO", Wording.electronVolts(energy)));
    levels.stream()
        .filter(level -> level.occupation() == 0)
        .mapToDouble(OrbitalLevel::energy)
        .min()
        .ifPresent(energy -> facts.add("LUMO", Wording.electronVolts(energy)));
    facts.add("Basis functions", Integer.toString(result.basisFunctions()));
    CoreTexts.potentials(result.basis()).ifPresent(cores -> facts.add("Core potentials", cores));
    CoreTexts.polarisations(result.basis())
        .ifPresent(cores -> facts.add("Core polarisation", cores));
    return facts;
  }

  private static String spin(Result result, double spinSquared) {
    double spin = (result.molecule().multiplicity() - 1) / 2.0;
    return String.format(Locale.ROOT, "%.4f (exact: %.2f)", spinSquared, spin * (spin + 1));
  }
}
