package org.initio.editor.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.Correlation;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Level;
import org.initio.engine.theory.Theory;
import org.initio.plugin.job.Options;
import org.initio.plugin.literature.Experiments;
import org.initio.plugin.literature.Quantity;
import org.initio.plugin.write.Columns;

/** What a result is and how far to trust it, in plain words. */
public record Verdict(Standing standing, String headline, String geometry) {
  /** In hartree per bohr. A few times what an optimisation leaves. */
  private static final double STATIONARY_FORCE = 1e-3;

  /** How much is known about the geometry. */
  public enum Standing {
    CONFIRMED,
    UNCONFIRMED,
    DOUBTFUL
  }

  public static Verdict of(Outcome outcome) {
    Verdict verdict = ofGeometry(outcome);
    if (!outcome.job().noticesCoded("poor-level").isEmpty()) {
      String doubt =
          " This level is known to be poor for such a molecule"
              + (outcome.nextLevel().isPresent() ? ": Refine tries a better one." : ".");
      verdict = new Verdict(Standing.DOUBTFUL, verdict.headline, verdict.geometry + doubt);
    }
    if (outcome.job().bondingChange().isEmpty()) {
      return verdict;
    }
    return new Verdict(
        Standing.DOUBTFUL,
        outcome.job().noticesCoded("fell-apart").isEmpty() ? "its bonding changed" : "fell apart",
        "This is no longer the molecule you began with, whose bonds are still drawn. "
            + verdict.geometry);
  }

  /**
   * The verdict for a page that has no list of warnings. In place of the short account that {@link
   * #of} gives of some of them, it has their own words.
   */
  static Verdict inFull(Outcome outcome) {
    Verdict brief = of(outcome);
    List<String> sentences =
        new ArrayList<>(outcome.warningsCoded("fell-apart", "bonding-changed"));
    if (!sentences.isEmpty()) {
      sentences.add("The bonds that you began with are still drawn.");
    }
    sentences.add(ofGeometry(outcome).geometry);
    sentences.addAll(outcome.warningsCoded("poor-level"));
    return new Verdict(brief.standing, brief.headline, String.join(" ", sentences));
  }

  /** The warnings that {@link #inFull} makes needless. */
  static List<String> statedWarnings(Outcome outcome) {
    List<String> stated =
        new ArrayList<>(outcome.warningsCoded("fell-apart", "bonding-changed", "poor-level"));
    if (ofGeometry(outcome).standing == Standing.DOUBTFUL && isStationary(outcome)) {
      stated.addAll(outcome.warningsCoded("imaginary-modes"));
    } else if (ofGeometry(outcome).standing == Standing.DOUBTFUL) {
      stated.addAll(outcome.warningsCoded("not-stationary"));
    }
    return stated;
  }

  private static boolean isStationary(Outcome outcome) {
    return outcome.isOptimised()
        || outcome
            .result()
            .gradient()
            .map(forces -> forces.stream().allMatch(force -> force.length() < STATIONARY_FORCE))
            .orElse(false);
  }

  private static Verdict ofGeometry(Outcome outcome) {
    Result result = outcome.result();
    long imaginary = outcome.imaginaryModes();
    String path =
        outcome.steps().isEmpty()
            ? ""
            : "Optimised in " + Wording.count(outcome.steps().size(), "step") + ". ";
    path +=
        result.optimisation().stream()
            .flatMap(it -> it.notes().stream())
            .map(note -> note + " ")
            .collect(Collectors.joining());
    if (result.molecule().size() == 1) {
      return new Verdict(Standing.CONFIRMED, "a single atom", "It has no geometry to optimise.");
    } else if (!result.constraints().isEmpty() && outcome.isOptimised()) {
      return new Verdict(
          Standing.UNCONFIRMED,
          "optimised with constraints",
          path
              + "With "
              + Wording.count(result.constraints().size(), "coordinate")
              + " held fixed, this need not be a true minimum.");
    } else if (!isStationary(outcome)) {
      return new Verdict(
          result.modes().isPresent() ? Standing.DOUBTFUL : Standing.UNCONFIRMED,
          "not optimised",
          "The numbers are for the geometry as it stands. Press Optimise to find the minimum.");
    } else if (result.modes().isEmpty()) {
      return new Verdict(
          Standing.UNCONFIRMED,
          "optimised",
          path + "Press Frequencies to confirm that it is a true minimum.");
    } else if (imaginary > 0) {
      return new Verdict(
          Standing.DOUBTFUL,
          imaginary == 1 ? "a transition state" : "a saddle point",
          path
              + "It is no minimum: the energy falls along "
              + Wording.count(imaginary, "imaginary mode")
              + ". The Vibrations page can follow one downhill.");
    }
    return new Verdict(
        Standing.CONFIRMED,
        "a true minimum",
        path + "Every frequency is real. Another conformer or isomer may still lie lower.");
  }

  /** Which level, charge and spin were used, and why. */
  static String choices(Outcome outcome) {
    return level(outcome) + " " + state(outcome);
  }

  /** The measured mean errors of a named level; empty for any other. */
  public static String accuracy(Outcome outcome) {
    return outcome
        .namedLevel()
        .map(Level::errors)
        .map(
            errors ->
                "On test sets this level is off on average by %s Å in bonds to heavy elements, %s kcal/mol in barriers and %s kcal/mol in binding between molecules."
                    .formatted(
                        Columns.fixed(errors.bondsAngstrom(), 3),
                        Columns.fixed(errors.barriersKcalMol(), 1),
                        Columns.fixed(errors.bindingKcalMol(), 1)))
        .orElse("");
  }

  /** Where the measured values come from, or else how far off this level usually is. */
  public static String trust(Outcome outcome, DerivedProperties properties) {
    if (!properties.experiment().isEmpty()) {
      String[] paper = properties.experiment().get(0).paper().split("-", -1);
      String authors =
          Stream.of(paper)
              .limit(paper.length - 1)
              .map(name -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
              .collect(Collectors.joining(" and "));
      boolean vibrations =
          properties.experiment().stream()
              .anyMatch(match -> match.quantity().equals(Quantity.FREQUENCY));
      return "Measured values as quoted by "
          + authors
          + (paper.length == 2 ? " et al. " : " ")
          + paper[paper.length - 1]
          + ", in a model-made transcription of the scanned paper: check a figure before you cite it."
          + (vibrations ? " Our frequencies are harmonic and unscaled." : "")
          + notes(properties.experiment());
    }
    // The accuracy of a named level already has the error of its bonds.
    boolean named = outcome.namedLevel().isPresent();
    List<Experiments.TypicalError> errors =
        properties.typicalErrors().stream()
            .filter(error -> !named || !error.quantity().equals(Quantity.DISTANCE))
            .toList();
    if (errors.isEmpty()) {
      return named
          ? ""
          : "The errors of "
              + outcome.level()
              + " have not been measured here, so no typical error can be given.";
    }
    return "Once optimised, "
        + outcome.level()
        + " misses experiment on average by "
        + errors.stream().map(Verdict::error).collect(Collectors.joining(", "))
        + ". These are small molecules with an element beyond argon; yours may differ.";
  }

  /** Each note once, after the labels of the values that it is about. */
  private static String notes(List<Experiments.Match> matches) {
    return matches.stream()
        .filter(match -> !match.note().isEmpty())
        .collect(
            Collectors.groupingBy(
                Experiments.Match::note,
                LinkedHashMap::new,
                Collectors.mapping(Experiments.Match::label, Collectors.joining(", "))))
        .entrySet()
        .stream()
        .map(note -> " Note on " + note.getValue() + ": " + note.getKey())
        .collect(Collectors.joining());
  }

  static String unit(Quantity quantity) {
    return switch (quantity.unit()) {
      case "angstrom" -> " Å";
      case "degree" -> "°";
      case "debye" -> " D";
      default -> " cm⁻¹";
    };
  }

  private static String error(Experiments.TypicalError error) {
    Quantity quantity = error.quantity();
    return quantity.equals(Quantity.FREQUENCY)
        ? Columns.fixed(error.mean(), 0) + "% in " + error.count() + " frequencies"
        : Columns.fixed(error.mean(), quantity.equals(Quantity.DISTANCE) ? 3 : 1)
            + unit(quantity)
            + " in "
            + Wording.count(error.count(), quantity.name());
  }

  private static String level(Outcome outcome) {
    String method = method(outcome.result());
    String basis = outcome.settings().isDefault(Options.BASIS) ? "default" : "chosen";
    return outcome.level()
        + outcome
            .namedLevel()
            .map(level -> ", the " + level.keyword() + " level: " + method + ".")
            .orElse(": " + method + ", in the " + basis + " basis.");
  }

  private static String method(Result result) {
    Theory theory = result.theory();
    if (theory.correlation().isPresent()) {
      boolean frozenCore = result.correlation().map(Correlation::frozenOrbitals).orElse(0) > 0;
      return "with electron correlation" + (frozenCore ? " outside the cores" : "");
    }
    String name = theory.isHartreeFock() ? "Hartree-Fock" : "density-functional theory";
    return switch (theory.reference().orElseThrow()) {
      case RESTRICTED -> name + " with all electrons paired";
      case UNRESTRICTED -> name + " with separate orbitals for each spin";
      case RESTRICTED_OPEN -> "restricted open-shell " + name;
    };
  }

  private static String state(Outcome outcome) {
    Molecule molecule = outcome.result().molecule();
    boolean formal =
        outcome.drawing().atoms().stream().mapToInt(DrawnAtom::formalCharge).sum()
            == molecule.charge();
    String charge =
        outcome.settings().get(Options.CHARGE).isPresent()
            ? ", as chosen"
            : !formal
                ? ", as the file states"
                : molecule.charge() == 0 ? ", as drawn" : ", from the formal charges";
    String spin =
        outcome.settings().get(Options.MULTIPLICITY).isPresent()
                || outcome.settings().get(Options.OCCUPATION).isPresent()
            ? ", as chosen"
            : molecule.multiplicity() > 2
                ? ", as the input states"
                : ", the lowest spin for " + Wording.count(molecule.electrons(), "electron");
    String total =
        molecule.charge() == 0 ? "Neutral" : "Charge " + Wording.signed(molecule.charge());
    return total + charge + "; " + Wording.spin(molecule.multiplicity()) + spin + ".";
  }
}
