package org.initio.plugin.reaction;

import org.initio.engine.molecule.Units;
import org.initio.engine.result.Result;
import org.initio.engine.result.Thermochemistry;
import org.initio.plugin.job.Story;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;
import org.initio.plugin.write.JsonObject;
import org.initio.plugin.write.ResultJson;

/** A reaction's result for people, and as JSON. */
public final class ReactionText {
  private static final double KCAL = Units.KCAL_MOL_PER_HARTREE;
  private static final double JOULES_PER_CALORIE = 4.184;

  private ReactionText() {}

  public static String report(ReactionResult reaction) {
    Grid changes = new Grid("lrr", "Products minus reactants", "kcal/mol", "kJ/mol");
    add(changes, "Electronic energy", reaction.energy());
    String closing = "";
    if (reaction.thermal().isPresent()) {
      ReactionResult.Thermal gas = reaction.thermal().get();
      add(changes, "With zero-point energy", gas.withZeroPoint());
      add(changes, "Enthalpy", gas.enthalpy());
      add(changes, "Gibbs energy", gas.gibbsEnergy());
      add(changes, "Gibbs, quasi-harmonic", reaction.quasiHarmonic().orElseThrow().gibbsEnergy());
      closing =
          "\n  Ideal gases at %s K and %s atm. The entropy changes by %s J/(mol K).\n"
              .formatted(
                  Columns.brief(gas.temperature()),
                  Columns.brief(gas.pressure() / Thermochemistry.STANDARD_PRESSURE),
                  Columns.fixed(1000 * JOULES_PER_CALORIE * KCAL * gas.entropy(), 2));
    }
    String integrals = reaction.isFitted() ? "  All the energies are from fitted integrals.\n" : "";
    return reaction.equation()
        + "\n"
        + changes.text()
        + closing
        + molecule(reaction).text()
        + integrals
        + "\n";
  }

  private static void add(Grid changes, String name, double hartree) {
    changes.add(
        name,
        Columns.fixed(KCAL * hartree, 2),
        Columns.fixed(JOULES_PER_CALORIE * KCAL * hartree, 2));
  }

  private static Grid molecule(ReactionResult reaction) {
    Grid grid =
        new Grid(
            "rllrrllr",
            "Count",
            "Species",
            "Formula",
            "Charge",
            "Multiplicity",
            "Group",
            "Level",
            "Energy (hartree)");
    for (ReactionResult.Part part : reaction.parts()) {
      Result result = part.job().result();
      grid.add(
          Columns.brief(part.count()),
          part.job().name(),
          Formula.of(result.molecule()),
          "" + result.molecule().charge(),
          "" + result.molecule().multiplicity(),
          result.pointGroup(),
          Story.Level.of(result).label(),
          Columns.fixed(result.energy(), 6));
    }
    return grid;
  }

  public static String json(ReactionResult reaction) {
    return JsonObject.ofSchema("initio.reaction/1")
        .put("equation", reaction.equation().toString())
        .put("reaction_energy_hartree", reaction.energy())
        .put("reaction_energy_kcal_mol", KCAL * reaction.energy())
        .put("thermochemistry", reaction.thermal().map(gas -> thermal(gas, reaction)))
        .put("species", reaction.parts().stream().map(ReactionText::part))
        .putNotices(reaction.notices())
        .line();
  }

  private static JsonObject part(ReactionResult.Part part) {
    return new JsonObject().put("count", part.count()).put("result", ResultJson.of(part.job()));
  }

  private static JsonObject thermal(ReactionResult.Thermal gas, ReactionResult reaction) {
    ReactionResult.Thermal quasiHarmonic = reaction.quasiHarmonic().orElseThrow();
    return new JsonObject()
        .put("temperature_kelvin", gas.temperature())
        .put("pressure_pascal", gas.pressure())
        .put("with_zero_point_kcal_mol", KCAL * gas.withZeroPoint())
        .put("enthalpy_kcal_mol", KCAL * gas.enthalpy())
        .put("entropy_cal_mol_kelvin", 1000 * KCAL * gas.entropy())
        .put("gibbs_energy_kcal_mol", KCAL * gas.gibbsEnergy())
        .put("quasi_harmonic_entropy_cal_mol_kelvin", 1000 * KCAL * quasiHarmonic.entropy())
        .put("quasi_harmonic_gibbs_energy_kcal_mol", KCAL * quasiHarmonic.gibbsEnergy());
  }
}
