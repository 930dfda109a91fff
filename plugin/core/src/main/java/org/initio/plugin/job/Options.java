package org.initio.plugin.job;

import static org.initio.plugin.job.Keywords.AUTO;
import static org.initio.plugin.job.Option.Scope.MOLECULE;
import static org.initio.plugin.job.Option.Scope.REMEMBERED;
import static org.initio.plugin.job.Option.Scope.WINDOW;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Occupation;
import org.initio.engine.request.StabilityCheck;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Level;
import org.initio.engine.theory.Theory;
import org.initio.engine.theory.TheoryPart;
import org.initio.plugin.job.Control.Choice;
import org.initio.plugin.job.Control.Kind;
import org.initio.plugin.job.Option.Flag;

/**
 * The table of options. The command line, script calls, the settings file and the Settings page are
 * all made from it. A new option is a constant here, named in {@link #OF_A_JOB}.
 */
public final class Options {
  /** {@link #METHOD} and {@link #BASIS} overrule their part of it. */
  public static final Option<Level> LEVEL =
      new Option<>(
          "level",
          REMEMBERED,
          ValueType.oneOf("level", Level.QUICK),
          Control.NONE,
          new Flag(
              "LEVEL",
              "A method and a basis by one name: "
                  + Stream.of(Level.values()).map(Options::level).collect(Collectors.joining(", "))
                  + ". --method and --basis overrule their part. Default: quick."));

  /** Empty for that of the level. {@link JobSettings#theory} is the one in force. */
  public static final Option<Optional<Theory>> METHOD =
      new Option<>(
          "method",
          REMEMBERED,
          ValueType.optional(Keywords::theory, Theory::keyword)
              .among(Keywords.theories().map(Theory::keyword).toList()),
          Control.menu("Method", Options::methods),
          new Flag(
              "NAME",
              "One of "
                  + String.join(", ", Keywords.METHODS)
                  + ". Add -d3bj or -d3 to hf or a functional for dispersion. A singlet is"
                  + " restricted, and any other spin unrestricted. Default: that of the level."));

  public static final Option<Grid> GRID =
      new Option<>(
          "grid",
          REMEMBERED,
          ValueType.oneOf("grid", Grid.DEFAULT),
          Control.menu("Grid", () -> Stream.of(Grid.values()).map(Options::choice))
              .onlyIf(settings -> settings.theory().functional().isPresent()),
          new Flag(
              "GRID",
              "On which a functional is integrated: coarse, default, fine, or reference for"
                  + " comparing programs."));

  public static final Option<Integrals> INTEGRALS =
      new Option<>(
          "integrals",
          REMEMBERED,
          ValueType.oneOf("integrals", Integrals.AUTO),
          Control.menu("Integrals", () -> Stream.of(Integrals.values()).map(Options::choice)),
          new Flag(
              "KIND",
              "exact, or fitted for density fitting, which is faster and works with all but CISD."
                  + " Default: auto, which fits for a functional where that is faster."));

  /** Zero correlates all electrons, and empty freezes each element's core. */
  public static final Option<OptionalInt> FROZEN_ORBITALS =
      new Option<>(
          "frozen-orbitals",
          WINDOW,
          ValueType.wholeNumber(text -> Keywords.wholeNumber("number of frozen orbitals", text)),
          Control.field(
                  Kind.TEXT,
                  "Frozen orbitals",
                  "How many of the lowest orbitals MP2 and CISD leave uncorrelated. Empty for each element's core.")
              .onlyIf(Options::isCorrelated),
          new Flag("N", "In MP2 and CISD, leave the N lowest orbitals uncorrelated."));

  public static final Option<OptionalInt> ALL_ELECTRON =
      new Option<>(
              "all-electron",
              REMEMBERED,
              ValueType.onOrOff("all-electron", OptionalInt.of(0), OptionalInt.empty()),
              Control.field(Kind.CHECK_BOX, "Correlate the core electrons too", "")
                  .onlyIf(Options::isCorrelated),
              new Flag("", "In MP2 and CISD, correlate the core too. Default: frozen core."))
          .sharing(FROZEN_ORBITALS);

  /**
   * Names or files, for all elements or, as in Cl=6-31G*, for one. {@link JobSettings#basis} adds
   * that of the level.
   */
  public static final Option<List<String>> BASIS =
      new Option<>(
          "basis",
          REMEMBERED,
          ValueType.list(text -> {}, "auto|automatic", ";", ";"),
          Control.menu("Basis", Options::bases).orFile("A basis in NWChem or Gaussian format"),
          new Flag(
              "NAME",
              "A name from \"initio basis list\", or an NWChem or Gaussian file. Repeat it as"
                  + " Cl=NAME for one element. Default: that of the level. At quick it is "
                  + BasisLibrary.DEFAULT_NAME
                  + ", or def2-SVP with a functional or an element beyond xenon."));

  /** True for five d functions, false for six, empty for each basis set's own convention. */
  public static final Option<Optional<Boolean>> SPHERICAL =
      new Option<>(
          "functions",
          REMEMBERED,
          ValueType.optional(Keywords::isSpherical, pure -> pure ? "spherical" : "cartesian"),
          Control.menu(
              "d and f",
              new Choice("As the basis defines them", AUTO),
              new Choice("Cartesian (6d, 10f)", "cartesian"),
              new Choice("Spherical (5d, 7f)", "spherical")),
          new Flag("cartesian", "", "Six d and ten f functions, whatever the basis."),
          new Flag("spherical", "", "Five d and seven f functions, whatever the basis."));

  public static final Option<OptionalInt> CHARGE =
      new Option<>(
          "charge",
          MOLECULE,
          ValueType.wholeNumber(text -> Keywords.wholeNumber("charge", text)),
          Control.menu("Charge", () -> numbers(-8, 8, n -> (n > 0 ? "+" : "") + n)),
          new Flag("N", "Default: from the input, else 0."));

  public static final Option<OptionalInt> MULTIPLICITY =
      new Option<>(
          "multiplicity",
          MOLECULE,
          ValueType.wholeNumber(Keywords::multiplicity),
          Control.menu("Multiplicity", () -> numbers(1, 12, Options::multiplicity)),
          new Flag("N", "Default: from the input, else the lowest."));

  public static final Option<Optional<Occupation>> OCCUPATION =
      new Option<>(
          "occupation",
          MOLECULE,
          ValueType.optional(Occupation::parse, Occupation::toString),
          Control.field(
              Kind.TEXT,
              "Occupation",
              "Empty for the lowest state. Else name the unpaired electrons, as in b1, or count them, as in a1=3/2."),
          new Flag(
              "SPECIES",
              "Choose the state: the species of each unpaired electron (sigma_g,pi_u), or alpha/beta electrons by species (a1=3/2,b1=1/1). Default: the lowest."));

  public static final Option<List<String>> CORE_POLARISATION =
      new Option<>(
          "core-polarisation",
          WINDOW,
          ValueType.list(
              text -> BasisTexts.polarised(text, BasisChoice.automatic()),
              "none",
              " ",
              "\\s+(?=[A-Za-z])"),
          Control.field(
              Kind.TEXT,
              "Core polarisation",
              "Empty for none. Type built-in for Kaupp-4s4p5d, or an element's polarisability and cutoff, as in Ba=10.16,0.235."),
          new Flag(
              "CORE",
              "built-in (Ca, Sr and Ba with 2 valence electrons), or an element's polarisability and cutoff, as in Ba=10.16,0.235. Repeatable."));

  public static final Option<StabilityCheck> STABILITY =
      new Option<>(
          "stability",
          WINDOW,
          ValueType.oneOf("stability", StabilityCheck.AUTO),
          Control.menu(
              "Stability",
              new Choice("Automatic", AUTO),
              new Choice("Follow: go to a lower state", "follow"),
              new Choice("Report: test, but stay", "report"),
              new Choice("Off", "off")),
          new Flag(
              "WHEN",
              "Test that the SCF is at a minimum: auto (where there is cause), follow (always), report (always, but stay on a saddle) or off."));

  public static final Option<Convergence> CONVERGENCE =
      new Option<>(
          "convergence",
          REMEMBERED,
          ValueType.oneOf("convergence", Convergence.DEFAULT),
          Control.menu(
              "Convergence", new Choice("Default", "default"), new Choice("Tight", "tight")),
          new Flag("RULE", "Of an optimisation: default, tight or baker."));

  public static final Option<Boolean> KEEP_SYMMETRY =
      new Option<>(
          "keep-symmetry",
          WINDOW,
          ValueType.onOrOff("keep-symmetry", true, false),
          Control.field(Kind.CHECK_BOX, "Keep the symmetry, even on a saddle point", ""),
          new Flag("", "Optimise within the starting point group, even to a saddle point."));

  /** {@link JobSettings#constraints} reads them. */
  public static final Option<List<String>> FREEZE =
      new Option<>(
          "freeze",
          MOLECULE,
          ValueType.list(ConstraintTexts::parse, "none", ";", ";"),
          Control.NONE,
          new Flag(
              "ATOMS",
              "Hold an atom (3), a distance (1,2), an angle or a dihedral during an optimisation, as it is or at a value (1,2=1.54). Repeatable."));

  /** In kelvin. */
  public static final Option<Double> TEMPERATURE =
      new Option<>(
          "temperature",
          REMEMBERED,
          ValueType.number(
              Thermochemistry.STANDARD_TEMPERATURE,
              text -> Keywords.positive("temperature in kelvin", text)),
          Control.field(Kind.NUMBER, "Temperature", "In kelvin"),
          new Flag("KELVIN", "Of the thermochemistry. Default: 298.15."));

  /** In atmospheres. */
  public static final Option<Double> PRESSURE =
      new Option<>(
          "pressure",
          REMEMBERED,
          ValueType.number(1, text -> Keywords.positive("pressure in atmospheres", text)),
          Control.field(Kind.NUMBER, "Pressure", "In atmospheres"),
          new Flag("ATM", "Of the thermochemistry. Default: 1."));

  public static final Option<Double> LINE_WIDTH =
      new Option<>(
          "line-width",
          REMEMBERED,
          ValueType.number(20, text -> Keywords.between("line width", text, 1, 200)),
          Control.field(
              Kind.NUMBER, "Line width", "The full width of a line at half its height, in cm⁻¹"));

  public static final Option<Double> SCALE =
      new Option<>(
          "scale",
          REMEMBERED,
          ValueType.number(1, text -> Keywords.between("scale factor", text, 0.5, 1.5)),
          Control.field(
              Kind.NUMBER,
              "Scale factor",
              "Multiplies the frequencies. Each named level has its own factor, which an empty field brings back."));

  /** Those that a job takes, in the order of the help and the Settings page. */
  public static final List<Option<?>> OF_A_JOB =
      List.of(
          LEVEL,
          METHOD,
          ALL_ELECTRON,
          FROZEN_ORBITALS,
          BASIS,
          SPHERICAL,
          GRID,
          INTEGRALS,
          CHARGE,
          MULTIPLICITY,
          OCCUPATION,
          CORE_POLARISATION,
          STABILITY,
          CONVERGENCE,
          KEEP_SYMMETRY,
          FREEZE,
          TEMPERATURE,
          PRESSURE);

  /** Those of a job, and those that only change how the editor draws a spectrum. */
  public static final List<Option<?>> ALL =
      Stream.concat(OF_A_JOB.stream(), Stream.<Option<?>>of(LINE_WIDTH, SCALE)).toList();

  private Options() {}

  /** Finds a name, in any letter case, or refuses it with a {@link BadInputException}. */
  public static Option<?> named(String name, List<Option<?>> among) {
    for (Option<?> option : among) {
      if (option.name().equalsIgnoreCase(name.strip())) {
        return option;
      }
    }
    String known = OF_A_JOB.stream().map(Option::name).collect(Collectors.joining(", "));
    throw new BadInputException(
        "There is no setting \"" + name + "\". Use " + known.replaceFirst(",(?!.*,)", " or") + ".");
  }

  private static boolean isCorrelated(JobSettings settings) {
    return settings.theory().correlation().isPresent();
  }

  private static String level(Level level) {
    return "%s (%s/%s)"
        .formatted(
            level.keyword(),
            level.theory().name(),
            level.basis().orElse(BasisLibrary.DEFAULT_NAME));
  }

  /** Without dispersion, for which the Settings page has a menu of its own. */
  private static Stream<Choice> methods() {
    return Theory.known().stream()
        .map(it -> new Choice(it.name() + ": " + it.purpose(), it.keyword()));
  }

  private static Choice choice(TheoryPart part) {
    return new Choice(part.keyword() + ": " + part.purpose(), part.keyword());
  }

  private static Stream<Choice> bases() {
    return Stream.concat(
        Stream.of(new Choice("That of the level", AUTO)),
        BasisLibrary.names().stream().map(name -> new Choice(name, name)));
  }

  private static Stream<Choice> numbers(int from, int to, IntFunction<String> text) {
    return Stream.concat(
        Stream.of(new Choice("Automatic", AUTO)),
        IntStream.rangeClosed(from, to).mapToObj(n -> new Choice(text.apply(n), "" + n)));
  }

  private static String multiplicity(int n) {
    List<String> names = Keywords.SPIN_STATES;
    return n + (n <= names.size() ? " (" + names.get(n - 1) + ")" : "");
  }
}
