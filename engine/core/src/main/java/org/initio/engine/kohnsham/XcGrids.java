package org.initio.engine.kohnsham;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.initio.engine.compute.Compute;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.grid.GridSize;
import org.initio.engine.grid.MolecularGrid;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;

/** The grid for each purpose at one geometry, built at its first use. */
public final class XcGrids {
  /** What an integration is for. */
  public enum Purpose {
    /** The energy, the potential and the gradient. */
    ENERGY,
    /** The changes between the cycles of an SCF; see {@link TwoGridPotential}. */
    SKETCH,
    /** The response of a closed shell's potential to a change of the density. */
    RESPONSE,
    /** The derivatives of the potential by the nuclei. */
    POTENTIAL_DERIVATIVES,
    /** The second derivatives of the energy by the nuclei. */
    HESSIAN
  }

  /** Basis functions count as zero below the threshold. */
  private record Choice(GridSize size, double threshold) {}

  private final Functional functional;
  private final Grid quality;
  private final MolecularBasis basis;
  private final Compute compute;
  private final Supplier<List<SymmetryOperation>> groupInUse;
  private final List<SymmetryOperation> group;
  private final Map<Choice, XcIntegration> built = new HashMap<>();
  private boolean folded;

  /** The point group in use may become empty, but does not change otherwise. */
  public XcGrids(
      Functional functional,
      Grid quality,
      MolecularBasis basis,
      Supplier<List<SymmetryOperation>> groupInUse,
      Compute compute) {
    this.functional = functional;
    this.quality = quality;
    this.basis = basis;
    this.compute = compute;
    this.groupInUse = groupInUse;
    group = groupInUse.get();
    folded = !group.isEmpty();
  }

  /** True while the integrations give skeletons; see {@link MolecularGrid#of}. */
  public boolean isFolded() {
    return !groupInUse.get().isEmpty();
  }

  /** Derivatives for a Hessian are never skeletons. */
  public XcIntegration get(Purpose purpose) {
    Choice choice = choose(purpose);
    if (purpose == Purpose.POTENTIAL_DERIVATIVES || purpose == Purpose.HESSIAN) {
      return integration(choice, grid(choice).unfolded());
    }
    if (folded && !isFolded()) {
      folded = false;
      built.replaceAll((key, old) -> integration(key, old.grid.unfolded()));
    }
    return built.computeIfAbsent(
        choice, key -> integration(key, folded ? grid(key) : grid(key).unfolded()));
  }

  /** See {@link GridSize#sketchError}. */
  double sketchError() {
    return GridSize.sketchError(functional);
  }

  private Choice choose(Purpose purpose) {
    if (quality != Grid.DEFAULT && purpose != Purpose.SKETCH) {
      return choice(quality, quality == Grid.REFERENCE ? 1e-10 : 1e-7);
    }
    return switch (purpose) {
      case ENERGY -> choice(Grid.DEFAULT, 1e-7);
      case SKETCH -> new Choice(GridSize.sketch(functional), 1e-4);
      case RESPONSE -> choice(Grid.COARSE, 1e-5);
      case POTENTIAL_DERIVATIVES -> choice(Grid.DEFAULT, 1e-6);
      // Each derivative magnifies a grid's errors, and soft modes such as a methyl rotor show it.
      case HESSIAN -> choice(Grid.FINE, 1e-7);
    };
  }

  private Choice choice(Grid grid, double threshold) {
    return new Choice(GridSize.of(grid, functional), threshold);
  }

  private MolecularGrid grid(Choice choice) {
    return MolecularGrid.of(basis.molecule(), choice.size, group, compute);
  }

  private XcIntegration integration(Choice choice, MolecularGrid grid) {
    return new XcIntegration(functional, grid, basis, choice.threshold, compute);
  }
}
