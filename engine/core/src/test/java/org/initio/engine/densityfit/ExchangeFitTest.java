package org.initio.engine.densityfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.initio.engine.Fixtures;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.FittingSets;
import org.initio.engine.context.Context;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.repulsion.FittingFunctions;
import org.initio.engine.repulsion.FunctionPairs;
import org.initio.engine.repulsion.RepulsionOperator;
import org.initio.engine.repulsion.ShellPairs;

class ExchangeFitTest {
  private static final Toolbox TOOLS = Fixtures.tools(Context.defaults());

  /** The helium atom is so far away that screening drops its pairs with the others. */
  private static final Molecule MOLECULE = Fixtures.molecule("F 0 0.1 0;H 0.3 0 0.9;He 1 7 2", 0);

  private static final MolecularBasis BASIS =
      new MolecularBasis(MOLECULE, BasisChoice.named("def2-SVP").resolve(MOLECULE)::of);

  @Property(tries = 4, seed = "1993")
  void memoryChangesNoNumber(@ForAll @IntRange(min = 1, max = 13) int orbitals, @ForAll long seed) {
    Matrix density = density(orbitals, seed);

    assertThat(fit(0).of(density).data())
        .containsExactly(fit(1L << 30).of(density).data(), within(1e-10));
    assertThat(fit(0).gradient(density))
        .containsExactly(fit(1L << 30).gradient(density), within(1e-9));
  }

  @Property(tries = 4, seed = "2002")
  void exchangeIsLinearInDensitiesOfEitherSign(
      @ForAll @IntRange(min = 1, max = 13) int orbitals, @ForAll long seed) {
    ExchangeFit fit = fit(1L << 30);
    Matrix one = density(orbitals, seed);
    Matrix other = density(5, seed + 1);

    assertThat(fit.of(one.minus(other)).data())
        .containsExactly(fit.of(one).minus(fit.of(other)).data(), within(1e-10));
  }

  private static Matrix density(int orbitals, long seed) {
    double[] values =
        new SplittableRandom(seed).doubles((long) orbitals * BASIS.size(), -0.3, 0.3).toArray();
    return TOOLS.products().transposedGram(new Matrix(orbitals, BASIS.size(), values));
  }

  private static ExchangeFit fit(long memory) {
    ShellPairs pairs = new ShellPairs(BASIS, TOOLS.expansions(), TOOLS.compute(), 1e-10, List.of());
    FittingFunctions functions =
        new FittingFunctions(
            MOLECULE,
            element -> FittingSets.coulombAndExchange(element, BASIS.set(element)),
            TOOLS.expansions());
    FitMetric metric = new FitMetric(functions, RepulsionOperator.COULOMB, TOOLS);
    return new ExchangeFit(new FunctionPairs(pairs, 1e-6), metric, TOOLS, memory);
  }
}
