package org.initio.engine.kohnsham;

import java.util.List;
import java.util.stream.IntStream;
import org.initio.engine.kohnsham.XcGrids.Purpose;
import org.initio.engine.kohnsham.XcIntegration.Potential;
import org.initio.engine.linear.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The potential along a converging series of densities D, mostly from a small grid. With an anchor
 * D0 that both grids have seen, and their difference C = V_full(D0) - V_small(D0),
 *
 * <pre>
 * V(D) = V_small(D) + C
 * E(D) = E_small(D) + E_full(D0) - E_small(D0) + C . (D - D0)
 * </pre>
 *
 * <p>V is the derivative of E. Its error is of first order in D - D0, and that of E of second. When
 * it may exceed what the caller allows, D becomes the anchor.
 */
public final class TwoGridPotential {
  /** About the error in an element of the small grid's potential, when there is no anchor. */
  private static final double UNANCHORED_ERROR = 3e-4;

  private final XcGrids grids;
  private @Nullable Anchor anchor;

  /** The error is an estimate for the largest in an element of the matrices. */
  public record Estimate(Potential potential, double error) {}

  private record Anchor(
      boolean folded,
      List<Matrix> densities,
      Potential small,
      double energyOffset,
      List<Matrix> correction) {}

  public TwoGridPotential(XcGrids grids) {
    this.grids = grids;
  }

  /** With an error of at most the tolerance. */
  public Estimate at(List<Matrix> densities, double tolerance) {
    Potential rough = grids.get(Purpose.SKETCH).potential(densities);
    Estimate estimate =
        anchor == null
                || anchor.folded != grids.isFolded()
                || anchor.densities.size() != densities.size()
            ? new Estimate(rough, UNANCHORED_ERROR)
            : corrected(rough, densities, anchor);
    if (estimate.error <= tolerance) {
      return estimate;
    }
    Potential exact = grids.get(Purpose.ENERGY).potential(densities);
    anchor =
        new Anchor(
            grids.isFolded(),
            densities,
            rough,
            exact.energy() - rough.energy(),
            differences(exact.matrices(), rough.matrices()));
    return new Estimate(exact, 0);
  }

  private Estimate corrected(Potential rough, List<Matrix> densities, Anchor anchor) {
    int spins = densities.size();
    List<Matrix> moved = differences(densities, anchor.densities);
    double energy = rough.energy() + anchor.energyOffset;
    for (int spin = 0; spin < spins; spin++) {
      energy += 2.0 / spins * anchor.correction.get(spin).dot(moved.get(spin));
    }
    List<Matrix> matrices =
        IntStream.range(0, spins)
            .mapToObj(spin -> rough.matrices().get(spin).plus(anchor.correction.get(spin)))
            .toList();
    double change = largest(differences(rough.matrices(), anchor.small.matrices()));
    return new Estimate(new Potential(energy, matrices), grids.sketchError() * change);
  }

  private static List<Matrix> differences(List<Matrix> first, List<Matrix> second) {
    return IntStream.range(0, first.size())
        .mapToObj(spin -> first.get(spin).minus(second.get(spin)))
        .toList();
  }

  private static double largest(List<Matrix> matrices) {
    return matrices.stream().mapToDouble(Matrix::largestMagnitude).max().orElseThrow();
  }
}
