package org.initio.editor.session;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.initio.engine.context.Context;
import org.initio.engine.result.BondOrder;
import org.initio.engine.result.Result;
import org.initio.plugin.literature.Experiments;

/** What is worked out from a result once it is on display, so that the job need not wait. */
public record Insight(
    Map<ChargeScheme, List<Double>> charges,
    List<BondOrder> bondOrders,
    List<Experiments.Match> experiment,
    List<Experiments.TypicalError> typicalErrors) {
  static Insight of(Outcome outcome, Experiments experiments, Context context) {
    Result result = outcome.result();
    Map<ChargeScheme, List<Double>> charges = new EnumMap<>(ChargeScheme.class);
    charges.put(ChargeScheme.MULLIKEN, result.mullikenCharges());
    result
        .wavefunction()
        .ifPresent(
            wavefunction -> {
              charges.put(ChargeScheme.LOEWDIN, wavefunction.loewdinCharges(context));
              charges.put(ChargeScheme.FITTED, wavefunction.fittedCharges(context));
            });
    // Anywhere but at the minimum, a bond length is the user's and not the theory's.
    boolean comparable = outcome.isOptimised() && result.constraints().isEmpty();
    return new Insight(
        charges,
        result
            .wavefunction()
            .map(wavefunction -> wavefunction.bondOrders(context))
            .orElse(List.of()),
        comparable ? experiments.matches(result) : List.of(),
        experiments.typicalErrors(outcome.level()));
  }

  /** Empty if the result lacks its orbitals. */
  List<Double> charges(ChargeScheme scheme) {
    return charges.getOrDefault(scheme, List.of());
  }

  Optional<Double> bondOrder(List<Integer> pair) {
    return bondOrders.stream()
        .filter(bond -> pair.contains(bond.first()) && pair.contains(bond.second()))
        .map(BondOrder::order)
        .findFirst();
  }
}
