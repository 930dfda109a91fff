package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.Result;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.reaction.Stoichiometry;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** Comparisons and reaction energies, from finished jobs. */
final class Findings {
  private Findings() {}

  static History.Finding comparison(List<String> numbers, Outcome first, Outcome second) {
    Grid table = new Grid("lrrr", "", "Job " + numbers.get(0), "Job " + numbers.get(1), "Change");
    List<String> remarks = new ArrayList<>();
    boolean isomers = first.formula().equals(second.formula());
    compare(table, "E, hartree", first, second, 5, outcome -> outcome.result().energy());
    if (isomers && sameLevel(first, second)) {
      table.add(
          "E, kcal/mol",
          "",
          "",
          Wording.change(
              (second.result().energy() - first.result().energy()) * Units.KCAL_MOL_PER_HARTREE,
              2));
    } else {
      remarks.add(
          "A difference of total energies means something only for the same atoms at the same level.");
    }
    compare(table, "Dipole, D", first, second, 2, outcome -> outcome.dipoleInDebye().length());
    table.add("Point group", first.result().pointGroup(), second.result().pointGroup(), "");
    if (first.drawing().isSameMolecule(second.drawing())) {
      for (List<Integer> atoms :
          Stream.concat(
                  Measures.bonds(first.drawing()).stream(),
                  Measures.angles(first.drawing()).stream())
              .toList()) {
        compare(
            table,
            Wording.atoms(first.drawing(), atoms) + ", " + Measures.unit(atoms).strip(),
            first,
            second,
            atoms.size() == 2 ? 3 : 1,
            outcome -> Measures.value(outcome.drawing().positions(), atoms));
      }
      for (int i = 0; i < Math.min(first.modes().size(), second.modes().size()); i++) {
        int mode = i;
        compare(
            table,
            "Mode " + (i + 1) + ", cm⁻¹",
            first,
            second,
            0,
            outcome -> outcome.modes().get(mode).wavenumber());
      }
    }
    return new History.Finding(first.level() + " and " + second.level(), table, remarks);
  }

  /** Balances the jobs' molecules, with the first as a reactant. */
  static ReactionResult reaction(List<Outcome> outcomes, JobSettings conditions) {
    if (outcomes.size() < 2) {
      throw new BadInputException("Choose the job of every reactant and every product.");
    }
    if (!outcomes.stream().allMatch(outcome -> sameLevel(outcome, outcomes.get(0)))) {
      throw new BadInputException(
          "These jobs are not at one level of theory, so their energies cannot be subtracted. Run them all with the same method and basis.");
    }
    List<Double> counts =
        Stoichiometry.of(outcomes.stream().map(outcome -> outcome.result().molecule()).toList());
    List<ReactionResult.Part> parts = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      List<String> warnings = new ArrayList<>(outcome.job().warnings());
      if (!outcome.isOptimised() && outcome.drawing().atoms().size() > 1) {
        warnings.add("Its geometry was not optimised at this level.");
      }
      parts.add(
          new ReactionResult.Part(
              counts.get(parts.size()),
              new JobResult(
                  outcome.formula(),
                  outcome.result(),
                  outcome.result().thermochemistry(conditions.temperature(), conditions.pressure()),
                  warnings,
                  outcome.job().seconds())));
    }
    return new ReactionResult(parts);
  }

  static History.Finding of(ReactionResult reaction) {
    Grid table = new Grid("lrr", "Change in", "kcal/mol", "kJ/mol");
    energy(table, "Electronic energy", reaction.energy());
    reaction
        .thermal()
        .ifPresent(
            thermal -> {
              String at = " at " + Columns.brief(thermal.temperature()) + " K";
              energy(table, "Energy with zero point", thermal.withZeroPoint());
              energy(table, "Enthalpy" + at, thermal.enthalpy());
              energy(table, "Gibbs energy" + at, thermal.gibbsEnergy());
            });
    Result any = reaction.parts().get(0).job().result();
    List<String> remarks =
        new ArrayList<>(
            List.of(
                "At "
                    + family(any)
                    + "/"
                    + any.basisName()
                    + "."
                    + (reaction.thermal().isEmpty()
                        ? " Enthalpy needs frequencies for every molecule."
                        : "")));
    remarks.addAll(reaction.warnings());
    return new History.Finding(reaction.equation().toString().replace("->", "→"), table, remarks);
  }

  private static void energy(Grid table, String name, double hartree) {
    double kilocalories = hartree * Units.KCAL_MOL_PER_HARTREE;
    table.add(
        name,
        Wording.change(kilocalories, 1),
        Wording.change(kilocalories * Tables.JOULES_PER_CALORIE, 1));
  }

  private static void compare(
      Grid table,
      String name,
      Outcome first,
      Outcome second,
      int decimals,
      ToDoubleFunction<Outcome> value) {
    double before = value.applyAsDouble(first);
    double after = value.applyAsDouble(second);
    table.add(
        name,
        Columns.fixed(before, decimals),
        Columns.fixed(after, decimals),
        Wording.change(after - before, decimals));
  }

  private static boolean sameLevel(Outcome first, Outcome second) {
    return family(first.result()).equals(family(second.result()))
        && first.result().basisName().equals(second.result().basisName())
        && first.settings().spherical().equals(second.settings().spherical())
        && first.settings().corePolarisation().equals(second.settings().corePolarisation())
        && (first.result().correlation().isEmpty()
            || first.settings().frozenOrbitals().equals(second.settings().frozenOrbitals()));
  }

  /** A radical's UHF belongs with a closed shell's RHF. */
  private static String family(Result result) {
    return result.method().replaceFirst("^(RO|R|U)", "");
  }
}
