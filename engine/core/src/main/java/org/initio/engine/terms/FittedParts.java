package org.initio.engine.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.initio.engine.basis.FittingSets;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.densityfit.CoulombFit;
import org.initio.engine.densityfit.ExchangeFit;
import org.initio.engine.densityfit.FitMetric;
import org.initio.engine.densityfit.FitSize;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.PairDerivative;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.repulsion.FittingFunctions;
import org.initio.engine.repulsion.FunctionPairs;
import org.initio.engine.repulsion.RepulsionOperator;
import org.initio.engine.repulsion.ShellPairMemory;
import org.initio.engine.repulsion.ShellPairs;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Theory;

/** Sets up the fitted Coulomb and exchange parts of a {@link JkBuilder}. */
public final class FittedParts {
  /**
   * Pairs this far above the Schwarz threshold are left out of the exchange. Unlike the Coulomb
   * energy, it does not sum a small charge against the potential of the whole molecule.
   */
  private static final double EXCHANGE_LOOSENING = 1e4;

  private FittedParts() {}

  /** For a job whose pairs of basis functions can only be estimated. */
  public static FitSize size(Theory theory, MolecularBasis basis, double pairs) {
    Map<Element, Integer> sizes = new HashMap<>();
    int functions = 0;
    for (Atom atom : basis.molecule().atoms()) {
      functions +=
          sizes.computeIfAbsent(atom.element(), sets(theory, basis).andThen(FittedParts::count));
    }
    return new FitSize(
        basis.size(), pairs, functions, theory.exactExchange().effectiveFraction() != 0);
  }

  static List<JkPart> of(
      Theory theory, MolecularBasis basis, Toolbox tools, double threshold, long memory) {
    ShellPairs pairs =
        new ShellPairs(basis, tools.expansions(), tools.compute(), threshold, List.of());
    FittingFunctions functions =
        new FittingFunctions(basis.molecule(), sets(theory, basis), tools.expansions());
    FitMetric metric = new FitMetric(functions, RepulsionOperator.COULOMB, tools);
    JkPart coulomb = new FittedCoulomb(new CoulombFit(pairs, metric));
    Functional.ExactExchange exchange = theory.exactExchange();
    if (exchange.effectiveFraction() == 0) {
      return List.of(coulomb);
    }
    FunctionPairs kept = new FunctionPairs(pairs, EXCHANGE_LOOSENING * threshold);
    FitSize size = new FitSize(basis.size(), kept.size(), functions.size(), true);
    long room =
        memory
            - size.leastBytes(tools.compute().context().threads())
            - ShellPairMemory.of(pairs, PairDerivative.VALUE);
    if (!exchange.isRangeSeparated()) {
      return List.of(
          coulomb,
          new FittedExchange(new ExchangeFit(kept, metric, tools, room), exchange.fullRange()));
    }
    // The sum of both ranges is fitted as one operator, which halves the work and the memory.
    RepulsionOperator sum =
        new RepulsionOperator(
            List.of(
                new RepulsionOperator.Part(exchange.fullRange(), Double.POSITIVE_INFINITY),
                new RepulsionOperator.Part(exchange.longRange(), exchange.omega())));
    FitMetric ofSum = new FitMetric(functions, sum, tools);
    return List.of(coulomb, new FittedExchange(new ExchangeFit(kept, ofSum, tools, room), 1));
  }

  private static Function<Element, List<ShellDefinition>> sets(
      Theory theory, MolecularBasis basis) {
    return element ->
        theory.functional().isPresent()
            ? FittingSets.kohnSham(element, basis.set(element))
            : FittingSets.coulombAndExchange(element, basis.set(element));
  }

  private static int count(List<ShellDefinition> shells) {
    return shells.stream()
        .flatMap(shell -> shell.contractions().stream())
        .mapToInt(contraction -> 2 * contraction.angularMomentum() + 1)
        .sum();
  }
}
