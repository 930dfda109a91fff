package org.initio.editor.notebook;

import java.util.ArrayList;
import java.util.List;
import org.initio.editor.model.Comparison;
import org.initio.editor.model.EditorRemedies;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.engine.notice.Notice;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Reference;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.notebook.NotebookEntry;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.reaction.Stoichiometry;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** Comparisons and reaction energies, from finished jobs. */
final class Findings {
  private static final double JOULES_PER_CALORIE = 4.184;

  /** A table with a heading and remarks. */
  record Finding(String title, Grid table, List<String> remarks) {}

  private Findings() {}

  static Finding comparison(List<String> headings, Outcome first, Outcome second) {
    Comparison pair = Comparison.of(headings.get(0), first, headings.get(1), second);
    Grid table = pair.table();
    List<String> remarks = new ArrayList<>();
    pair.addRow("E, hartree", 5, outcome -> outcome.result().energy());
    if (!first.formula().equals(second.formula())
        || !whatMustAgree(first).equals(whatMustAgree(second))) {
      remarks.add(
          "A difference of total energies means something only for the same atoms at the same level.");
    } else if (first.result().theory().isFitted() != second.result().theory().isFitted()) {
      remarks.add(
          "One job has fitted integrals and the other exact ones, so their difference includes the error of the fit. Run both with the same \"Integrals\" on the Settings page.");
    } else {
      double change = second.result().energy() - first.result().energy();
      table.add("E, kcal/mol", "", "", Wording.change(change * Units.KCAL_MOL_PER_HARTREE, 2));
    }
    pair.addDipoleAndSymmetry();
    if (first.drawing().isSameMolecule(second.drawing())) {
      pair.addGeometry();
      pair.addModes();
    }
    return new Finding(first.level() + " and " + second.level(), table, remarks);
  }

  /** Balances the jobs' molecules, with the first as a reactant. */
  static ReactionResult reaction(List<Outcome> outcomes, JobSettings conditions) {
    if (outcomes.size() < 2) {
      throw new BadInputException("Choose the job of every reactant and every product.");
    }
    if (outcomes.stream().map(Findings::whatMustAgree).distinct().count() > 1) {
      throw new BadInputException(
          "These jobs are not at one level of theory, so their energies cannot be subtracted. Run them all with the same method, basis and grid.");
    }
    List<Double> counts =
        Stoichiometry.of(outcomes.stream().map(outcome -> outcome.result().molecule()).toList());
    List<ReactionResult.Part> parts = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      JobResult job = outcome.job().at(conditions.temperature(), conditions.pressure());
      if (!outcome.isOptimised() && outcome.drawing().atoms().size() > 1) {
        job =
            job.withNotice(
                Notice.of("not-optimised", "Its geometry was not optimised at this level."));
      }
      parts.add(new ReactionResult.Part(counts.get(parts.size()), job.withName(outcome.formula())));
    }
    return new ReactionResult(parts);
  }

  static Finding of(ReactionResult reaction) {
    Grid table = new Grid("lrr", "Change in", "kcal/mol", "kJ/mol");
    energy(table, "Electronic energy", reaction.energy());
    String level =
        "At " + level(reaction) + (reaction.isFitted() ? ", with fitted integrals." : ".");
    if (reaction.thermal().isPresent()) {
      ReactionResult.Thermal thermal = reaction.thermal().get();
      String at = " at " + Columns.brief(thermal.temperature()) + " K";
      energy(table, "Energy with zero point", thermal.withZeroPoint());
      energy(table, "Enthalpy" + at, thermal.enthalpy());
      energy(table, "Gibbs energy" + at, thermal.gibbsEnergy());
      energy(table, "Gibbs, quasi-harmonic", reaction.quasiHarmonic().orElseThrow().gibbsEnergy());
    } else {
      level += " Enthalpy needs frequencies for every molecule.";
    }
    List<String> remarks = new ArrayList<>(List.of(level));
    remarks.addAll(EditorRemedies.texts(reaction.notices()));
    return new Finding(equation(reaction), table, remarks);
  }

  static String equation(ReactionResult reaction) {
    return reaction.equation().toString().replace(" -> ", NotebookEntry.ARROW);
  }

  /** Such as "HF/3-21G(*)". */
  static String level(ReactionResult reaction) {
    Result any = reaction.parts().get(0).job().result();
    return any.theory().family() + "/" + any.basisName();
  }

  private static void energy(Grid table, String name, double hartree) {
    double kcal = hartree * Units.KCAL_MOL_PER_HARTREE;
    table.add(name, Wording.change(kcal, 1), Wording.change(kcal * JOULES_PER_CALORIE, 1));
  }

  /**
   * What must agree for energies to be subtracted, apart from the integrals, which get a message of
   * their own. A radical's UHF goes with a singlet's RHF.
   */
  private static List<Object> whatMustAgree(Outcome outcome) {
    Result result = outcome.result();
    JobSettings settings = outcome.settings();
    return List.of(
        result.theory().withIntegrals(Integrals.AUTO).parts().stream()
            .filter(part -> !(part instanceof Reference))
            .toList(),
        result.basisName(),
        settings.get(Options.SPHERICAL),
        settings.get(Options.CORE_POLARISATION),
        result.correlation().map(any -> settings.get(Options.FROZEN_ORBITALS)));
  }
}
