package org.initio.plugin.reaction;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.initio.engine.notice.Notice;
import org.initio.engine.result.Thermochemistry;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Theory;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.notice.HasNotices;
import org.initio.plugin.notice.Refusals;

/** Finished jobs as a reaction. Each change is products minus reactants, in hartree. */
public record ReactionResult(List<Part> parts) implements HasNotices {
  /** The count is negative for a reactant. */
  public record Part(double count, JobResult job) {}

  /**
   * The changes for ideal gases; the three energies include the electronic one.
   *
   * @param temperature in kelvin
   * @param pressure in pascal
   * @param entropy in hartree per kelvin
   */
  public record Thermal(
      double temperature,
      double pressure,
      double withZeroPoint,
      double enthalpy,
      double entropy,
      double gibbsEnergy) {}

  public ReactionResult {
    parts = List.copyOf(parts);
    Map<Boolean, List<String>> namesIfFitted =
        parts.stream()
            .map(Part::job)
            .collect(
                Collectors.groupingBy(
                    job -> job.result().theory().isFitted(),
                    Collectors.mapping(JobResult::name, Collectors.toList())));
    if (namesIfFitted.size() > 1) {
      throw Refusals.of(
          "mixed-integrals",
          "Energies from fitted integrals (%s) and from exact ones (%s) cannot be subtracted. Run"
              + " all the jobs with the integrals set to exact, or all to fitted.",
          String.join(", ", namesIfFitted.getOrDefault(true, List.of())),
          String.join(", ", namesIfFitted.getOrDefault(false, List.of())));
    }
  }

  /** With the products as the reactants. */
  public ReactionResult reversed() {
    return new ReactionResult(parts.stream().map(it -> new Part(-it.count(), it.job())).toList());
  }

  public Equation equation() {
    return new Equation(
        parts.stream().map(part -> new Equation.Term(part.count(), part.job().name())).toList());
  }

  /** Whether the integrals of all the molecules were fitted; otherwise those of none were. */
  public boolean isFitted() {
    return parts.stream().anyMatch(part -> part.job().result().theory().isFitted());
  }

  /** Electronic only. */
  public double energy() {
    return parts.stream().mapToDouble(part -> part.count() * part.job().result().energy()).sum();
  }

  /** Present if every molecule has frequencies. */
  public Optional<Thermal> thermal() {
    return thermal(JobResult::thermochemistry);
  }

  /** The same with quasi-harmonic entropies. */
  public Optional<Thermal> quasiHarmonic() {
    return thermal(JobResult::quasiHarmonic);
  }

  private Optional<Thermal> thermal(Function<JobResult, Optional<Thermochemistry>> model) {
    if (parts.stream().anyMatch(part -> part.job().thermochemistry().isEmpty())) {
      return Optional.empty();
    }
    List<Thermochemistry> gases =
        parts.stream().map(part -> model.apply(part.job()).orElseThrow()).toList();
    Thermochemistry any = gases.get(0);
    return Optional.of(
        new Thermal(
            any.temperature(),
            any.pressure(),
            energy() + change(gases, Thermochemistry::zeroPointEnergy),
            energy() + change(gases, Thermochemistry::enthalpyCorrection),
            change(gases, gas -> gas.entropy().total()),
            energy() + change(gases, Thermochemistry::gibbsCorrection)));
  }

  /** Those of the reaction as a whole, then each molecule's under its name. */
  @Override
  public List<Notice> notices() {
    Set<Notice> warnings = new LinkedHashSet<>();
    List<Theory> theories = parts.stream().map(part -> part.job().result().theory()).toList();
    if (theories.stream()
        .flatMap(it -> it.correlation().stream())
        .anyMatch(it -> !it.isSizeConsistent())) {
      warnings.add(
          Notice.of(
              "not-size-consistent",
              "CISD recovers less of the correlation in a larger molecule, which biases a reaction"
                  + " energy. MP2 has no such bias."));
    }
    boolean pairsChange = Math.abs(unpairedElectrons()) > 1e-6;
    if (pairsChange && theories.stream().allMatch(Theory::isHartreeFock)) {
      warnings.add(
          Notice.of(
              "electron-pairs-change",
              "The number of electron pairs changes, so without correlation the energy may be wrong by"
                  + " tens of kcal/mol. MP2 does better, and so does the level standard."));
    }
    if (pairsChange
        && theories.stream()
            .flatMap(it -> it.functional().stream())
            .anyMatch(it -> it.rung() == Functional.Rung.LDA)) {
      warnings.add(
          Notice.of(
              "local-density-overbinds",
              "The number of electron pairs changes, and a local functional makes each bond too"
                  + " strong by tens of kcal/mol. The level standard does better."));
    }
    for (Part part : parts) {
      part.job().notices().forEach(it -> warnings.add(it.between(part.job().name() + ": ", "")));
    }
    return List.copyOf(warnings);
  }

  private double unpairedElectrons() {
    return parts.stream()
        .mapToDouble(part -> part.count() * (part.job().result().molecule().multiplicity() - 1))
        .sum();
  }

  private double change(List<Thermochemistry> gases, ToDoubleFunction<Thermochemistry> property) {
    return IntStream.range(0, parts.size())
        .mapToDouble(i -> parts.get(i).count() * property.applyAsDouble(gases.get(i)))
        .sum();
  }
}
