package org.initio.plugin.write;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.FittingSet;
import org.initio.engine.basis.FittingSets;
import org.initio.engine.molecule.Element;
import org.initio.engine.result.Result;
import org.initio.plugin.structure.Formula;

/**
 * The auxiliary basis of each element in a result with fitted integrals.
 *
 * @param correlation empty without MP2
 */
public record UsedFittingSets(Map<Element, FittingSet> scf, Map<Element, FittingSet> correlation) {
  /** Empty if the integrals were exact. */
  public static Optional<UsedFittingSets> of(Result result) {
    if (!result.theory().isFitted()) {
      return Optional.empty();
    }
    return Optional.of(
        new UsedFittingSets(
            byElement(
                result,
                result.theory().functional().isPresent()
                    ? FittingSets::kohnShamSet
                    : FittingSets::coulombAndExchangeSet),
            result.theory().correlation().isPresent()
                ? byElement(result, FittingSets::correlationSet)
                : Map.of()));
  }

  /** Rows for a table of facts. There are none where exact integrals go without saying. */
  public static Map<String, String> rows(Result result) {
    Map<String, String> rows = new LinkedHashMap<>();
    Optional<UsedFittingSets> sets = of(result);
    if (sets.isPresent() || result.theory().functional().isPresent()) {
      rows.put("Integrals", sets.map(it -> fittedIn(it.scf)).orElse("exact"));
    }
    sets.flatMap(UsedFittingSets::addition).ifPresent(it -> rows.put("Added to that set", it));
    sets.filter(it -> !it.correlation.isEmpty())
        .ifPresent(it -> rows.put("MP2 integrals", fittedIn(it.correlation)));
    return rows;
  }

  /** What the SCF's sets have beyond the published ones. */
  public Optional<String> addition() {
    return scf.values().stream().flatMap(set -> set.addition().stream()).findFirst();
  }

  JsonObject json() {
    return new JsonObject()
        .put("scf", bySymbol(scf))
        .putIf(!correlation.isEmpty(), "correlation", bySymbol(correlation));
  }

  private static String fittedIn(Map<Element, FittingSet> sets) {
    return sets.values().stream()
        .map(FittingSet::name)
        .distinct()
        .collect(Collectors.joining(", ", "fitted in ", ""));
  }

  private static Map<String, String> bySymbol(Map<Element, FittingSet> sets) {
    Map<String, String> names = new LinkedHashMap<>();
    sets.forEach(
        (element, set) ->
            names.put(
                element.symbol(),
                set.name() + set.addition().map(it -> " with added " + it).orElse("")));
    return names;
  }

  private static Map<Element, FittingSet> byElement(
      Result result, BiFunction<Element, ElementBasis, FittingSet> role) {
    Map<Element, FittingSet> sets = new LinkedHashMap<>();
    for (Element element : Formula.elements(result.molecule())) {
      sets.put(element, role.apply(element, result.basis().of(element)));
    }
    return sets;
  }
}
