package org.initio.editor.session;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.Mode;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Spin;
import org.initio.engine.result.Thermochemistry;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.literature.Experiments;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** The panel's tables, which are the same on the screen, on the clipboard and in a file. */
public enum Tables {
  SUMMARY,
  EXPERIMENT,
  CHARGES,
  BONDS,
  ANGLES,
  ORBITALS,
  VIBRATIONS,
  THERMOCHEMISTRY,
  STEPS,
  SCAN,
  HISTORY,
  FINDING;

  static final double JOULES_PER_CALORIE = 4.184;

  /** Such as "Vibrations". */
  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** It has no rows if there is nothing to show. */
  public Grid of(Session session) {
    Optional<Grid> table =
        switch (this) {
          case HISTORY -> Optional.of(session.history().table());
          case FINDING -> session.history().finding().map(History.Finding::table);
          case SCAN -> session.scan().map(Tables::scan);
          case STEPS -> Optional.of(steps(session.steps()));
          default -> session.outcome().map(outcome -> of(outcome, session));
        };
    return table.orElseGet(() -> new Grid("l", ""));
  }

  private Grid of(Outcome outcome, Session session) {
    Insight insight =
        session
            .display()
            .insight(outcome)
            .orElseGet(
                () ->
                    new Insight(
                        Map.of(ChargeScheme.MULLIKEN, outcome.result().mullikenCharges()),
                        List.of(),
                        List.of(),
                        List.of()));
    return switch (this) {
      case EXPERIMENT -> experiment(insight);
      case CHARGES -> charges(outcome, insight);
      case BONDS -> bonds(outcome, insight);
      case ANGLES -> angles(outcome);
      case ORBITALS -> orbitals(outcome.result());
      case VIBRATIONS -> vibrations(outcome, session.preferences().scale());
      case THERMOCHEMISTRY -> thermochemistry(outcome.result(), session.settings());
      default -> Facts.of(outcome);
    };
  }

  private static Grid experiment(Insight insight) {
    Grid table = new Grid("lrrr", "Quantity", "Here", "Measured", "Error");
    for (Experiments.Match match : insight.experiment()) {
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

  private static Grid charges(Outcome outcome, Insight insight) {
    Grid table = new Grid("lrrr", "Atom", "Mulliken", "Loewdin", "Fitted");
    for (int i = 0; i < outcome.drawing().atoms().size(); i++) {
      int atom = i;
      table.add(
          Stream.concat(
                  Stream.of(Wording.atoms(outcome.drawing(), List.of(atom))),
                  Stream.of(ChargeScheme.values())
                      .map(insight::charges)
                      .map(
                          charges -> charges.isEmpty() ? "" : Wording.change(charges.get(atom), 3)))
              .toArray(String[]::new));
    }
    return table;
  }

  private static Grid bonds(Outcome outcome, Insight insight) {
    Grid table = new Grid("lrrr", "Bond", "Length, Å", "Moved", "Mayer order");
    for (List<Integer> bond : Measures.bonds(outcome.drawing())) {
      table.add(
          Wording.atoms(outcome.drawing(), bond),
          Measures.text(outcome.drawing().positions(), bond),
          Measures.change(outcome, bond),
          insight.bondOrder(bond).map(order -> Columns.fixed(order, 2)).orElse(""));
    }
    return table;
  }

  private static Grid angles(Outcome outcome) {
    Grid table = new Grid("lrr", "Angle", "Degrees", "Moved");
    for (List<Integer> angle : Measures.angles(outcome.drawing())) {
      table.add(
          Wording.atoms(outcome.drawing(), angle),
          Measures.text(outcome.drawing().positions(), angle),
          Measures.change(outcome, angle));
    }
    return table;
  }

  private static Grid orbitals(Result result) {
    Grid table = new Grid("rllrr", "Orbital", "Spin", "Symmetry", "Electrons", "eV");
    boolean restricted = result.betaOrbitals().isEmpty();
    for (Spin spin : restricted ? List.of(Spin.ALPHA) : List.of(Spin.values())) {
      int number = 0;
      for (OrbitalLevel level : OrbitalChoice.levels(result, spin)) {
        table.add(
            Integer.toString(++number),
            restricted ? "both" : spin.name().toLowerCase(Locale.ROOT),
            level.symmetry(),
            Columns.brief(level.occupation()),
            Columns.fixed(level.energy() * Units.EV_PER_HARTREE, 3));
      }
    }
    return table;
  }

  private static Grid vibrations(Outcome outcome, double scale) {
    Grid table =
        scale == 1
            ? new Grid("rrrr", "Mode", "Symmetry", "cm⁻¹", "IR, km/mol")
            : new Grid("rrrrr", "Mode", "Symmetry", "cm⁻¹", "IR, km/mol", "Scaled");
    int number = 0;
    for (Mode mode : outcome.modes()) {
      String[] cells = {
        Integer.toString(++number),
        mode.symmetry(),
        Wording.wavenumber(mode),
        Columns.fixed(mode.irIntensity(), 1),
        mode.wavenumber() < 0 ? "" : Columns.fixed(scale * mode.wavenumber(), 1)
      };
      table.add(Arrays.copyOf(cells, scale == 1 ? 4 : 5));
    }
    return table;
  }

  private static Grid thermochemistry(Result result, JobSettings settings) {
    Grid table =
        new Grid(
            "lrl",
            "Ideal gas, "
                + Columns.brief(settings.temperature())
                + " K, "
                + Columns.brief(settings.pressure() / Thermochemistry.STANDARD_PRESSURE)
                + " atm",
            "Value",
            "Unit");
    double kcal = Units.KCAL_MOL_PER_HARTREE;
    result
        .thermochemistry(settings.temperature(), settings.pressure())
        .ifPresent(
            gas -> {
              table.add(
                  "Zero-point energy", Columns.fixed(gas.zeroPointEnergy() * kcal, 2), "kcal/mol");
              table.add(
                  "Enthalpy",
                  Columns.fixed(result.energy() + gas.enthalpyCorrection(), 6),
                  "hartree");
              table.add(
                  "Gibbs energy",
                  Columns.fixed(result.energy() + gas.gibbsCorrection(), 6),
                  "hartree");
              table.add(
                  "Entropy", Columns.fixed(gas.entropy().total() * kcal * 1000, 2), "cal/mol/K");
              table.add(
                  "Heat capacity, Cp",
                  Columns.fixed(gas.heatCapacity() * kcal * 1000, 2),
                  "cal/mol/K");
              table.add("Symmetry number", Integer.toString(gas.symmetryNumber()), "");
              if (gas.imaginaryModes() > 0) {
                table.add("Imaginary modes left out", Integer.toString(gas.imaginaryModes()), "");
              }
            });
    return table;
  }

  private static Grid steps(List<Step> steps) {
    Grid table = new Grid("rrr", "Step", "E, hartree", "Largest force, hartree/bohr");
    int number = 0;
    for (Step step : steps) {
      table.add(
          Integer.toString(++number),
          Columns.fixed(step.energy(), 7),
          Columns.fixed(step.largestForce(), 6));
    }
    return table;
  }

  private static Grid scan(ScanRecord record) {
    Grid table = new Grid("rrr", record.axis(), "E, hartree", "kcal/mol");
    record
        .points()
        .forEach(
            point ->
                table.add(
                    Columns.brief(point.value()),
                    Columns.fixed(point.result().energy(), 7),
                    Columns.fixed(record.height(point), 3)));
    return table;
  }
}
