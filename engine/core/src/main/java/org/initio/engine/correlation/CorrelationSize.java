package org.initio.engine.correlation;

import org.initio.engine.functions.MolecularBasis;

/**
 * What a correlation method will need, found without any integral.
 *
 * @param occupied the correlated orbitals of alpha spin
 * @param bytes the least memory
 */
public record CorrelationSize(int frozen, int occupied, int virtual, double bytes) {
  /** Given the number of pairs of basis functions that overlap. */
  public static CorrelationSize ofMp2(
      MolecularBasis basis, FrozenCore core, double pairs, int threads) {
    double halfTransformed = Double.BYTES * pairs * (basis.size() - FrozenCore.pairs(basis));
    boolean restricted = basis.molecule().multiplicity() == 1;
    return of(
        basis,
        core,
        MollerPlesset.amplitudeBytes(basis, core, restricted) + halfTransformed,
        threads);
  }

  public static CorrelationSize ofCisd(MolecularBasis basis, FrozenCore core, int threads) {
    return of(basis, core, ConfigurationInteraction.bytes(basis, core, threads), threads);
  }

  private static CorrelationSize of(
      MolecularBasis basis, FrozenCore core, double bytes, int threads) {
    int frozen = core.count(basis);
    int pairs = FrozenCore.pairs(basis);
    return new CorrelationSize(
        frozen,
        basis.electrons() - pairs - frozen,
        Math.max(0, basis.size() - pairs),
        bytes + Resources.matrices(basis, threads));
  }
}
