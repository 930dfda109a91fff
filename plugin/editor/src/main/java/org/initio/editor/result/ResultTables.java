package org.initio.editor.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Comparison;
import org.initio.editor.model.Measurements;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.plugin.literature.Experiments;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.CoreTexts;
import org.initio.plugin.write.Grid;
import org.initio.plugin.write.UsedFittingSets;

/** The main numbers of a result, and their comparison with experiment. */
public final class ResultTables {
  private ResultTables() {}

  public static Grid summary(Outcome outcome) {
    Result result = outcome.result();
    Grid table = new Grid("ll", "Quantity", "Value");
    table.add("Energy", Columns.fixed(result.energy(), 6) + " hartree");
    Optional.ofNullable(result.energyParts().get("dispersion"))
        .ifPresent(part -> table.add("Of that, dispersion", Columns.fixed(part, 6) + " hartree"));
    result
        .correlation()
        .ifPresent(
            part -> {
              table.add("SCF energy", Columns.fixed(result.scfEnergy(), 6) + " hartree");
              table.add("Frozen orbitals", Integer.toString(part.frozenOrbitals()));
              part.referenceWeight()
                  .ifPresent(weight -> table.add("Reference weight", Columns.fixed(weight, 3)));
              table.add("Density", result.densityName());
            });
    double dipole = outcome.dipoleInDebye().length();
    table.add(
        "Dipole", Columns.fixed(dipole, 2) + (dipole < 0.005 ? " D" : " D, drawn from + to −"));
    table.add("Point group", result.pointGroup().replace("inf", "∞"));
    result.spinSquared().ifPresent(value -> table.add("⟨S²⟩", spin(result, value)));
    List<OrbitalLevel> levels =
        Stream.concat(result.orbitals().stream(), result.betaOrbitals().stream()).toList();
    levels.stream()
        .filter(level -> level.occupation() > 0)
        .mapToDouble(OrbitalLevel::energy)
        .max()
        .ifPresent(energy -> table.add("HOMO", Wording.electronVolts(energy)));
    levels.stream()
        .filter(level -> level.occupation() == 0)
        .mapToDouble(OrbitalLevel::energy)
        .min()
        .ifPresent(energy -> table.add("LUMO", Wording.electronVolts(energy)));
    table.add("Basis functions", Integer.toString(result.basisFunctions()));
    UsedFittingSets.rows(result).forEach((name, text) -> table.add(name, text));
    CoreTexts.potentials(result.basis()).ifPresent(cores -> table.add("Core potentials", cores));
    CoreTexts.polarisations(result.basis())
        .ifPresent(cores -> table.add("Core polarisation", cores));
    return table;
  }

  /** What Refine changed; empty for a result of any other job. */
  static Optional<Comparison> refinement(Outcome refined) {
    return refined.refinedFrom().map(coarse -> changes(coarse, refined));
  }

  private static Comparison changes(Outcome coarse, Outcome refined) {
    Comparison pair =
        Comparison.of(
            coarse.namedLevel().map(Wording::level).orElse("Before"),
            coarse,
            refined.namedLevel().map(Wording::level).orElse("Now"),
            refined);
    if (refined.result().optimisation().isPresent()) {
      pair.addGeometry();
    }
    pair.addDipoleAndSymmetry();
    pair.addModes();
    return pair;
  }

  /** What a reader of that table must know, and its largest changes. */
  static String remark(Comparison refinement) {
    Drawing drawing = refinement.first().drawing();
    String largest =
        Stream.of(Measurements.bonds(drawing), Measurements.angles(drawing))
            .filter(any -> refinement.second().result().optimisation().isPresent())
            .flatMap(coordinates -> refinement.largestChange(coordinates).stream())
            .collect(Collectors.joining(", and "));
    return "Refined from "
        + refinement.first().level()
        + "."
        + (largest.isEmpty() ? "" : " Most changed: " + largest + ".")
        + (refinement.first().modes().isEmpty() ? "" : " Frequencies are unscaled.");
  }

  static Grid experiment(DerivedProperties properties) {
    Grid table = new Grid("lrrr", "Quantity", "Here", "Measured", "Error");
    for (Experiments.Match match : properties.experiment()) {
      int decimals = Math.max(0, match.quantity().decimals() - 1);
      table.add(
          match.label() + ", " + Verdict.unit(match.quantity()).strip(),
          Columns.fixed(match.ours(), decimals),
          match.measured().toPlainString(),
          Wording.change(
              match.ours() - match.measured().doubleValue(),
              Math.max(0, Math.min(decimals, match.measured().scale()))));
    }
    return table;
  }

  private static String spin(Result result, double spinSquared) {
    double spin = (result.molecule().multiplicity() - 1) / 2.0;
    return String.format(Locale.ROOT, "%.4f (exact: %.2f)", spinSquared, spin * (spin + 1));
  }
}
