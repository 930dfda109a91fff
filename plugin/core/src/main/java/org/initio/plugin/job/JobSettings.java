package org.initio.plugin.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.request.Constraint;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Level;
import org.initio.engine.theory.Theory;

/** A value for each of the {@link Options}. Immutable. */
public final class JobSettings {

  private final Map<String, Object> values;

  private JobSettings(Map<String, Object> values) {
    this.values = values;
  }

  /** Hartree-Fock in the default basis, with the structure's own charge and spin. */
  public static JobSettings defaults() {
    return new JobSettings(Map.of());
  }

  @SuppressWarnings("unchecked") // Only with(Option<T>, T) stores a value.
  public <T> T get(Option<T> option) {
    return (T) values.getOrDefault(option.key(), option.type().initial());
  }

  public boolean isDefault(Option<?> option) {
    return get(option).equals(option.type().initial());
  }

  /** The value as {@link #replacing} reads it. */
  public <T> String text(Option<T> option) {
    return option.type().printer().apply(get(option));
  }

  public <T> JobSettings with(Option<T> option, T value) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.put(option.key(), value);
    return new JobSettings(changed);
  }

  /**
   * Applies one option of a job as scripts spell it, in any letter case. A list, such as the basis,
   * gains an item.
   *
   * @throws org.initio.engine.context.BadInputException for an unknown name or value
   */
  public JobSettings with(String name, String text) {
    return adding(Options.named(name, Options.OF_A_JOB), text);
  }

  /** Sets a whole value, as the window's settings do: the text holds all the items of a list. */
  public <T> JobSettings replacing(Option<T> option, String text) {
    if (!option.type().isList()) {
      return adding(option, text);
    }
    JobSettings changed = with(option, option.type().initial());
    for (String item : text.split(option.type().separator(), -1)) {
      changed = Keywords.isAutomatic(text) ? changed : changed.adding(option, item);
    }
    return changed;
  }

  private <T> JobSettings adding(Option<T> option, String text) {
    return with(option, option.type().parser().apply(get(option), text.strip()));
  }

  /** Chooses a level as a whole: no earlier method or basis overrules it. */
  public JobSettings withLevel(Level level) {
    return with(Options.LEVEL, level)
        .with(Options.METHOD, Optional.empty())
        .with(Options.BASIS, List.of());
  }

  /** Sets the method, and the grid and the integrals if it states them. */
  public JobSettings withTheory(Theory theory) {
    Theory method = theory.withGrid(Grid.DEFAULT).withIntegrals(Integrals.AUTO);
    JobSettings changed = with(Options.METHOD, Optional.of(method));
    if (theory.integrals() != Integrals.AUTO) {
      changed = changed.with(Options.INTEGRALS, theory.integrals());
    }
    return theory.functional().isPresent() ? changed.with(Options.GRID, theory.grid()) : changed;
  }

  /** The theory in force: the method, or else that of the level, with the grid and integrals. */
  public Theory theory() {
    return get(Options.METHOD)
        .orElse(get(Options.LEVEL).theory())
        .withGrid(get(Options.GRID))
        .withIntegrals(get(Options.INTEGRALS));
  }

  /**
   * The basis in force, as {@link BasisTexts} reads it. Unless a set for all elements was chosen,
   * that of the level or the functional comes first. Empty for the default of Hartree-Fock.
   */
  public List<String> basis() {
    List<String> chosen = get(Options.BASIS);
    if (!chosen.stream().allMatch(BasisTexts::isForOneElement)) {
      return chosen;
    }
    Optional<String> implied =
        get(Options.LEVEL)
            .basis()
            .or(() -> theory().functional().map(any -> BasisLibrary.FUNCTIONAL_DEFAULT_NAME));
    return Stream.concat(implied.stream(), chosen.stream()).toList();
  }

  /** The named level that the theory and basis in force amount to, however they were chosen. */
  public Optional<Level> level() {
    return Level.of(
        theory(), basis().isEmpty() ? BasisLibrary.DEFAULT_NAME : String.join(", ", basis()));
  }

  /** The coordinates that an optimisation holds fixed. */
  public List<Constraint> constraints() {
    return get(Options.FREEZE).stream().map(ConstraintTexts::parse).toList();
  }

  /** Of the thermochemistry, in kelvin. */
  public double temperature() {
    return get(Options.TEMPERATURE);
  }

  /** Of the thermochemistry, in pascal. */
  public double pressure() {
    return Thermochemistry.STANDARD_PRESSURE * get(Options.PRESSURE);
  }
}
