package org.initio.engine.correlation;

import org.initio.engine.functions.MolecularBasis;

/**
 * What a correlation method will need, found without any integral.
 *
 * @param bytes the least memory
 * @param optionalBytes what more it takes if it may, to save time
 */
public record CorrelationSize(int frozen, double bytes, double optionalBytes, Work work) {
  public static final CorrelationSize NONE = new CorrelationSize(0, 0, 0, new Work(0, 0, false));

  private static final double CI_ITERATIONS = 12;

  /** The time of a multiply-add in the large products of fitted MP2, relative to the others'. */
  private static final double TUNED_PRODUCTS = 0.3;

  /** For each spin: evaluations of all ERIs and multiply-adds; and whether a Z-vector follows. */
  public record Work(double integralPasses, double multiplyAdds, boolean solvesResponse) {}

  /** Given the number of pairs of basis functions that overlap. */
  public static CorrelationSize ofMp2(
      MolecularBasis basis, FrozenCore core, double pairs, int threads) {
    boolean restricted = basis.molecule().multiplicity() == 1;
    double bytes =
        ExactMp2Eris.amplitudeBytes(basis, core, restricted)
            + Double.BYTES * pairs * virtual(basis);
    return new CorrelationSize(
        core.count(basis),
        bytes + Resources.matrices(basis, threads),
        Double.BYTES * pairs * virtual(basis) * Math.max(0, occupied(basis, core) - 1),
        new Work(2, 8 * occupied(basis, core) * pairs * pairs, true));
  }

  /** As {@link #ofMp2}, with fitted ERIs. */
  public static CorrelationSize ofFittedMp2(
      MolecularBasis basis, FrozenCore core, double pairs, int threads, Correlator.Extent extent) {
    FittedMp2Size size = FittedMp2Size.of(basis, core, pairs, threads);
    double least = size.leastBytes(extent);
    return new CorrelationSize(
        core.count(basis),
        least + Resources.matrices(basis, threads),
        size.mostBytes(extent) - least,
        new Work(
            0, TUNED_PRODUCTS * size.multiplyAdds(extent), extent != Correlator.Extent.ENERGY));
  }

  public static CorrelationSize ofCisd(MolecularBasis basis, FrozenCore core, int threads) {
    double ladder = Math.pow(occupied(basis, core), 2) * Math.pow(virtual(basis), 4);
    return new CorrelationSize(
        core.count(basis),
        ConfigurationInteraction.bytes(basis, core, threads) + Resources.matrices(basis, threads),
        0,
        new Work(CI_ITERATIONS, CI_ITERATIONS * 2 * ladder, false));
  }

  private static double occupied(MolecularBasis basis, FrozenCore core) {
    return basis.electrons() - FrozenCore.pairs(basis) - core.count(basis);
  }

  private static double virtual(MolecularBasis basis) {
    return Math.max(0, basis.size() - FrozenCore.pairs(basis));
  }
}
