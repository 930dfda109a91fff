package org.initio.engine.terms;

import java.util.List;
import org.initio.engine.basis.FittingSets;
import org.initio.engine.densityfit.CoulombFit;
import org.initio.engine.densityfit.ExchangeFit;
import org.initio.engine.densityfit.FitMetric;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.repulsion.FittingFunctions;
import org.initio.engine.repulsion.FunctionPairs;
import org.initio.engine.repulsion.RepulsionOperator;
import org.initio.engine.repulsion.ShellPairs;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Theory;

/** Sets up the fitted Coulomb and exchange parts of a {@link JkBuilder}. */
final class FittedParts {
  /**
   * Pairs this far above the Schwarz threshold are left out of the exchange. Unlike the Coulomb
   * energy, it does not sum a small charge against the potential of the whole molecule.
   */
  private static final double EXCHANGE_LOOSENING = 1e4;

  private FittedParts() {}

  static List<JkPart> of(
      Theory theory, MolecularBasis basis, Toolbox tools, double threshold, long memory) {
    ShellPairs pairs =
        new ShellPairs(basis, tools.expansions(), tools.compute(), threshold, List.of());
    FittingFunctions functions =
        new FittingFunctions(
            basis.molecule(),
            element ->
                theory.functional().isPresent()
                    ? FittingSets.kohnSham(element, basis.set(element))
                    : FittingSets.coulombAndExchange(element, basis.set(element)),
            tools.expansions());
    FitMetric metric = new FitMetric(functions, RepulsionOperator.COULOMB, tools);
    JkPart coulomb = new FittedCoulomb(new CoulombFit(pairs, metric));
    Functional.ExactExchange exchange = theory.exactExchange();
    if (exchange.effectiveFraction() == 0) {
      return List.of(coulomb);
    }
    FunctionPairs kept = new FunctionPairs(pairs, EXCHANGE_LOOSENING * threshold);
    long room =
        memory - ExchangeFit.leastBytes(kept, functions, tools.compute().context().threads());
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
}
