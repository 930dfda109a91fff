package org.initio.engine.correlation;

import java.util.List;
import java.util.function.BiFunction;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.FittingSets;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.correlation.Correlator.Extent;
import org.initio.engine.densityfit.CoulombFit;
import org.initio.engine.densityfit.FitMetric;
import org.initio.engine.densityfit.MixedExchange;
import org.initio.engine.densityfit.OrbitalEris;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Element;
import org.initio.engine.repulsion.FittingFunctions;
import org.initio.engine.repulsion.FunctionPairs;
import org.initio.engine.repulsion.RepulsionOperator;
import org.initio.engine.repulsion.ShellPairs;
import org.initio.engine.scf.Determinant;
import org.initio.engine.theory.Theory;

/**
 * RI-MP2 (Feyereisen, Fitzgerald and Komornicki 1993; the gradient of Weigend and Haeser 1997) on a
 * fitted determinant. The amplitudes use the correlation's fitting set, and all else the SCF's.
 */
record FittedMp2Eris(FrozenCore core, Theory theory, Resources resources) implements Mp2Eris {
  /** Pairs up to this far above the Schwarz threshold are left out of the ERIs over orbitals. */
  private static final double LOOSENING = 1e3;

  @Override
  public void checkFeasible(MolecularBasis basis, Extent extent) {
    // Listing the pairs is worth its time only if the memory might be short.
    FittedMp2Size size =
        FittedMp2Size.of(basis, core, 0.5 * basis.size() * (basis.size() + 1), resources.threads());
    if (size.leastBytes(extent) > resources.available(basis)) {
      FunctionPairs kept = kept(basis, resources.threshold());
      resources.require(size.withPairs(kept.size()).leastBytes(extent), basis, theory);
    }
  }

  @Override
  public Pass pass(Determinant reference, List<ActiveOrbitals> spins, Extent extent) {
    MolecularBasis basis = reference.hamiltonian().basis();
    FunctionPairs pairs = kept(basis, resources.screening(reference));
    FittedMp2Size size = FittedMp2Size.of(basis, core, pairs.size(), resources.threads());
    resources.require(size.leastBytes(extent), basis, theory);
    int batch = size.batch(extent, resources.available(basis));
    resources.makeRoom(size.passBytes(extent, batch), size.storeBytes(), reference);
    FitMetric metric = metric(basis, FittingSets::correlation);
    Toolbox tools = resources.tools();
    FittedOrbitals orbitals =
        new FittedOrbitals(
            spins,
            new OrbitalEris(pairs, metric, tools.compute()),
            metric,
            reference.hamiltonian().repulsionFactors(),
            size.orbitalsInAnArray(),
            tools.products());
    return extent == Extent.ENERGY
        ? new Pass(new PairEnergies(orbitals, tools.compute()).sum(batch), List.of(), new double[0])
        : new FittedAmplitudePass(orbitals, tools, extent).run(batch);
  }

  @Override
  public double[] separableGradient(Determinant reference, List<Matrix> corrections) {
    MolecularBasis basis = reference.hamiltonian().basis();
    ShellPairs list = resources.pairs(basis, resources.threshold());
    FunctionPairs pairs = new FunctionPairs(list, LOOSENING * resources.threshold());
    FittedMp2Size size = FittedMp2Size.of(basis, core, pairs.size(), resources.threads());
    int batch = size.exchangeBatch(resources.available(basis));
    resources.makeRoom(size.exchangeBytes(batch), size.storeBytes(), reference);
    FitMetric metric = metric(basis, FittingSets::coulombAndExchange);
    // The Coulomb energy is quadratic, so this is the difference between those of D + P and of P.
    CoulombFit coulomb = new CoulombFit(list, metric);
    Matrix correction = corrections.get(0).plus(corrections.get(corrections.size() - 1));
    double[] gradient = coulomb.gradient(coulomb.of(reference.totalDensity().plus(correction)));
    Vectors.addScaled(gradient, -1, coulomb.gradient(coulomb.of(correction)));
    MixedExchange exchange = new MixedExchange(pairs, metric, resources.tools());
    for (int spin = 0; spin < corrections.size(); spin++) {
      Matrix partner = reference.spinDensities().get(spin).plus(corrections.get(spin).times(2));
      Matrix occupied = reference.orbitals().get(spin).occupied();
      Vectors.addScaled(
          gradient, -reference.occupation() / 2, exchange.gradient(occupied, partner, batch));
    }
    return gradient;
  }

  private FunctionPairs kept(MolecularBasis basis, double screening) {
    return new FunctionPairs(resources.pairs(basis, screening), LOOSENING * screening);
  }

  private FitMetric metric(
      MolecularBasis basis, BiFunction<Element, ElementBasis, List<ShellDefinition>> sets) {
    Toolbox tools = resources.tools();
    FittingFunctions functions =
        new FittingFunctions(
            basis.molecule(),
            element -> sets.apply(element, basis.set(element)),
            tools.expansions());
    return new FitMetric(functions, RepulsionOperator.COULOMB, tools);
  }
}
