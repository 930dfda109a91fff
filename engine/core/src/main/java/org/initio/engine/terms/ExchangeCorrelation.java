package org.initio.engine.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.initio.engine.compute.Compute;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.kohnsham.TwoGridPotential;
import org.initio.engine.kohnsham.XcDerivatives;
import org.initio.engine.kohnsham.XcGrids;
import org.initio.engine.kohnsham.XcGrids.Purpose;
import org.initio.engine.kohnsham.XcIntegration;
import org.initio.engine.linear.Matrix;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;

/** The semilocal part of a functional. Its exact exchange belongs to {@link ElectronRepulsion}. */
final class ExchangeCorrelation implements EnergyTerm {
  /** The share of the memory budget that derivatives of the potential may hold at one time. */
  private static final double DERIVATIVE_SHARE = 0.05;

  private final Functional functional;
  private final Grid quality;
  private final MolecularBasis basis;
  private final Compute compute;
  private final XcGrids grids;
  private final TwoGridPotential series;

  ExchangeCorrelation(Functional functional, Grid quality, MolecularBasis basis, Compute compute) {
    this(functional, quality, basis, compute, List::of);
  }

  private ExchangeCorrelation(
      Functional functional,
      Grid quality,
      MolecularBasis basis,
      Compute compute,
      Supplier<List<SymmetryOperation>> groupInUse) {
    this.functional = functional;
    this.quality = quality;
    this.basis = basis;
    this.compute = compute;
    grids = new XcGrids(functional, quality, basis, groupInUse, compute);
    series = new TwoGridPotential(grids);
  }

  @Override
  public EnergyTerm under(Supplier<List<SymmetryOperation>> groupInUse) {
    return new ExchangeCorrelation(functional, quality, basis, compute, groupInUse);
  }

  @Override
  public Value at(List<Matrix> densities) {
    XcIntegration.Potential potential = grids.get(Purpose.ENERGY).potential(densities);
    return new Value(potential.energy(), potential.matrices());
  }

  @Override
  public Value estimate(List<Matrix> densities, double tolerance) {
    TwoGridPotential.Estimate estimate = series.at(densities, tolerance);
    return new Value(
        estimate.potential().energy(), estimate.potential().matrices(), estimate.error());
  }

  @Override
  public UnaryOperator<List<Matrix>> response(List<Matrix> densities, SpinCoupling coupling) {
    // Turning an open shell can cost nothing, and only the energy's own grid reproduces that.
    Purpose purpose = densities.size() == 1 ? Purpose.RESPONSE : Purpose.ENERGY;
    // The integration changes when the point group is dropped.
    Map<XcIntegration, UnaryOperator<List<Matrix>>> responses = new HashMap<>();
    return changes ->
        responses
            .computeIfAbsent(
                grids.get(purpose),
                integration -> integration.response(densities, coupling == SpinCoupling.OPPOSITE))
            .apply(changes);
  }

  @Override
  public double[] gradient(List<Matrix> densities) {
    return new XcDerivatives(grids.get(Purpose.ENERGY), densities).gradient();
  }

  @Override
  public boolean isInvariant() {
    return false;
  }

  @Override
  public Optional<SecondOrder> secondOrder(List<Matrix> densities) {
    XcDerivatives derivatives =
        new XcDerivatives(grids.get(Purpose.POTENTIAL_DERIVATIVES), densities);
    long budget = compute.context().memoryBytes();
    int perAtom = 3 * densities.size();
    double bytesPerAtom = 2.0 * Double.BYTES * perAtom * basis.size() * basis.size();
    int atomsAtOnce =
        (int)
            Math.max(
                1, Math.min(basis.molecule().size(), DERIVATIVE_SHARE * budget / bytesPerAtom));
    return Optional.of(
        new SecondOrder() {
          private int firstHeld;
          private List<Matrix> held = List.of();

          /** One pass over the grid serves this atom and the next ones. */
          @Override
          public List<Matrix> potentialDerivatives(int atom) {
            if (atom < firstHeld || (atom - firstHeld) * perAtom >= held.size()) {
              firstHeld = atom;
              held =
                  derivatives.potentials(
                      atom, Math.min(basis.molecule().size(), atom + atomsAtOnce));
            }
            return held.subList((atom - firstHeld) * perAtom, (atom - firstHeld + 1) * perAtom);
          }

          @Override
          public Matrix hessian() {
            return new XcDerivatives(grids.get(Purpose.HESSIAN), densities).hessian();
          }
        });
  }
}
