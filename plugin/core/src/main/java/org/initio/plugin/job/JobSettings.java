package org.initio.plugin.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Constraint;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Method;
import org.initio.engine.request.Occupation;
import org.initio.engine.request.StabilityCheck;
import org.initio.engine.result.Thermochemistry;

/** The user's choices for a job, each of which has a default. Immutable. */
public final class JobSettings {
  private final Values values;

  /** Never changed once settings hold it; a new setting needs no new constructor. */
  private static final class Values {
    Method method = Method.HF;
    OptionalInt frozenOrbitals = OptionalInt.empty();
    List<String> basis = List.of();
    Optional<Boolean> spherical = Optional.empty();
    List<String> corePolarisation = List.of();
    OptionalInt charge = OptionalInt.empty();
    OptionalInt multiplicity = OptionalInt.empty();
    Optional<Occupation> occupation = Optional.empty();
    StabilityCheck stability = StabilityCheck.AUTO;
    Convergence convergence = Convergence.DEFAULT;
    boolean keepSymmetry;
    List<Constraint> constraints = List.of();
    double temperature = Thermochemistry.STANDARD_TEMPERATURE;
    double pressure = Thermochemistry.STANDARD_PRESSURE;

    Values copy() {
      Values copy = new Values();
      copy.method = method;
      copy.frozenOrbitals = frozenOrbitals;
      copy.basis = basis;
      copy.spherical = spherical;
      copy.corePolarisation = corePolarisation;
      copy.charge = charge;
      copy.multiplicity = multiplicity;
      copy.occupation = occupation;
      copy.stability = stability;
      copy.convergence = convergence;
      copy.keepSymmetry = keepSymmetry;
      copy.constraints = constraints;
      copy.temperature = temperature;
      copy.pressure = pressure;
      return copy;
    }
  }

  private JobSettings(Values values) {
    this.values = values;
  }

  /** Hartree-Fock in the default basis, with the structure's own charge and spin. */
  public static JobSettings defaults() {
    return new JobSettings(new Values());
  }

  /**
   * Applies one setting as scripts and the command line spell it, in any letter case. A basis adds
   * to those given before, and the last one for an element wins. The value {@code auto} hands
   * basis, functions, charge, multiplicity or occupation back to the default.
   *
   * @throws BadInputException for an unknown keyword or value, naming the known ones
   */
  public JobSettings with(String keyword, String value) {
    String text = value.strip();
    return switch (keyword.strip().toLowerCase(Locale.ROOT)) {
      case "method" -> withMethod(Keywords.method(text));
      case "all-electron" ->
          withFrozenOrbitals(
              Keywords.flag("all-electron", text) ? OptionalInt.of(0) : OptionalInt.empty());
      case "frozen-orbitals" ->
          withFrozenOrbitals(Keywords.wholeNumber("number of frozen orbitals", text));
      case "basis" -> Keywords.isAutomatic(text) ? withBasis(List.of()) : plusBasis(text);
      case "functions" -> withSpherical(Keywords.spherical(text));
      case "core-polarisation" -> plusCorePolarisation(text);
      case "charge" -> withCharge(Keywords.wholeNumber("charge", text));
      case "multiplicity" -> withMultiplicity(Keywords.multiplicity(text));
      case "occupation" -> withOccupation(Keywords.occupation(text));
      case "stability" ->
          withStability(Keywords.choice("stability", text, StabilityCheck.values()));
      case "convergence" -> withConvergence(Keywords.convergence(text));
      case "keep-symmetry" -> withKeepSymmetry(Keywords.flag("keep-symmetry", text));
      case "freeze" ->
          text.equalsIgnoreCase("none") ? withConstraints(List.of()) : plusConstraint(text);
      case "temperature" -> withTemperature(Keywords.positive("temperature in kelvin", text));
      case "pressure" ->
          withPressure(
              Thermochemistry.STANDARD_PRESSURE
                  * Keywords.positive("pressure in atmospheres", text));
      default ->
          throw new BadInputException(
              "There is no setting \""
                  + keyword
                  + "\". Use method, all-electron, frozen-orbitals,"
                  + " basis, functions, charge, multiplicity, occupation,"
                  + " core-polarisation, stability, convergence,"
                  + " keep-symmetry, freeze, temperature or pressure.");
    };
  }

  public JobSettings withMethod(Method method) {
    return changed(copy -> copy.method = method);
  }

  /** Of MP2 and CISD: zero correlates all electrons, and empty freezes each element's core. */
  public JobSettings withFrozenOrbitals(OptionalInt count) {
    return changed(copy -> copy.frozenOrbitals = count);
  }

  /** Each text is a name or a file, for all elements or, as in {@code Cl=6-31G*}, for one. */
  public JobSettings withBasis(List<String> texts) {
    return changed(copy -> copy.basis = List.copyOf(texts));
  }

  /** True for five d functions, false for six, empty for each basis set's own convention. */
  public JobSettings withSpherical(Optional<Boolean> spherical) {
    return changed(copy -> copy.spherical = spherical);
  }

  /** Each text is "built-in", or an element's own parameters, as in {@code Ba=10.16,0.235}. */
  public JobSettings withCorePolarisation(List<String> texts) {
    texts.forEach(text -> PolarisationTexts.apply(text, BasisChoice.automatic()));
    return changed(copy -> copy.corePolarisation = List.copyOf(texts));
  }

  public JobSettings withCharge(OptionalInt charge) {
    return changed(copy -> copy.charge = charge);
  }

  public JobSettings withMultiplicity(OptionalInt multiplicity) {
    return changed(copy -> copy.multiplicity = multiplicity);
  }

  public JobSettings withOccupation(Optional<Occupation> occupation) {
    return changed(copy -> copy.occupation = occupation);
  }

  public JobSettings withStability(StabilityCheck stability) {
    return changed(copy -> copy.stability = stability);
  }

  public JobSettings withConvergence(Convergence convergence) {
    return changed(copy -> copy.convergence = convergence);
  }

  public JobSettings withKeepSymmetry(boolean keep) {
    return changed(copy -> copy.keepSymmetry = keep);
  }

  /** The coordinates that an optimisation holds fixed. */
  public JobSettings withConstraints(List<Constraint> constraints) {
    return changed(copy -> copy.constraints = List.copyOf(constraints));
  }

  public JobSettings withTemperature(double kelvin) {
    return changed(copy -> copy.temperature = kelvin);
  }

  public JobSettings withPressure(double pascal) {
    return changed(copy -> copy.pressure = pascal);
  }

  public Method method() {
    return values.method;
  }

  public OptionalInt frozenOrbitals() {
    return values.frozenOrbitals;
  }

  /** As the user typed them; empty leaves the choice to the engine. */
  public List<String> basis() {
    return values.basis;
  }

  public Optional<Boolean> spherical() {
    return values.spherical;
  }

  /** As the user typed them; empty for rigid cores. */
  public List<String> corePolarisation() {
    return values.corePolarisation;
  }

  /** Empty takes the structure's. */
  public OptionalInt charge() {
    return values.charge;
  }

  /** Empty takes the structure's, or else the lowest. */
  public OptionalInt multiplicity() {
    return values.multiplicity;
  }

  /** Empty takes the lowest state. */
  public Optional<Occupation> occupation() {
    return values.occupation;
  }

  public StabilityCheck stability() {
    return values.stability;
  }

  public Convergence convergence() {
    return values.convergence;
  }

  public boolean keepSymmetry() {
    return values.keepSymmetry;
  }

  public List<Constraint> constraints() {
    return values.constraints;
  }

  /** Of the thermochemistry, in kelvin. */
  public double temperature() {
    return values.temperature;
  }

  /** Of the thermochemistry, in pascal. */
  public double pressure() {
    return values.pressure;
  }

  private JobSettings plusConstraint(String text) {
    List<Constraint> constraints = new ArrayList<>(values.constraints);
    constraints.add(ConstraintTexts.parse(text));
    return withConstraints(constraints);
  }

  private JobSettings plusCorePolarisation(String text) {
    List<String> texts = new ArrayList<>(values.corePolarisation);
    texts.add(text);
    return withCorePolarisation(text.equalsIgnoreCase("none") ? List.of() : texts);
  }

  private JobSettings plusBasis(String text) {
    List<String> texts = new ArrayList<>(values.basis);
    texts.add(text);
    return withBasis(texts);
  }

  private JobSettings changed(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new JobSettings(copy);
  }
}
