package org.initio.engine.correlation;

import static org.initio.engine.linear.PanelMatrix.WIDTH;
import static org.initio.kernels.Kernels.LANES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.basis.FittingSets;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.correlation.Correlator.Extent;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.molecule.Element;

/**
 * The memory and the work of fitted MP2. For an open shell, the counts of one spin are the larger.
 *
 * @param pairs of basis functions that overlap
 * @param active the correlated occupied orbitals of all spins
 * @param own the fitting set of the correlation
 * @param ofReference the fitting set of the SCF
 */
record FittedMp2Size(
    int functions,
    double pairs,
    int spins,
    int active,
    int occupied,
    int virtual,
    SetSize own,
    SetSize ofReference,
    int threads) {
  /** Keeps each batch to 1 GB, so that the heap finds room for it in one piece. */
  private static final double LARGEST_ARRAY = 1 << 30;

  /**
   * Square matrices: the metric, its factor, the inverse of that, and the weights of a gradient.
   */
  private static final int METRICS = 5;

  /** The ERIs over basis functions take as long as so many multiply-adds each. */
  private static final double PER_ERI = 150;

  /** The functions of a fitting set, and those of its largest shell. */
  record SetSize(int functions, int widestShell) {
    static SetSize of(
        MolecularBasis basis, BiFunction<Element, ElementBasis, List<ShellDefinition>> sets) {
      Map<Element, List<ShellDefinition>> known = new HashMap<>();
      var sizes =
          IntStream.range(0, basis.molecule().size())
              .mapToObj(basis.molecule()::element)
              .flatMap(
                  element ->
                      known
                          .computeIfAbsent(element, key -> sets.apply(key, basis.set(key)))
                          .stream())
              .flatMap(shell -> shell.contractions().stream())
              .mapToInt(contraction -> 2 * contraction.angularMomentum() + 1)
              .summaryStatistics();
      return new SetSize((int) sizes.getSum(), sizes.getMax());
    }
  }

  static FittedMp2Size of(MolecularBasis basis, FrozenCore core, double pairs, int threads) {
    int spins = basis.molecule().multiplicity() == 1 ? 1 : 2;
    return new FittedMp2Size(
        basis.size(),
        pairs,
        spins,
        (basis.electrons() - 2 * core.count(basis)) * spins / 2,
        basis.electrons() - FrozenCore.pairs(basis),
        Math.max(1, basis.size() - FrozenCore.pairs(basis)),
        SetSize.of(basis, FittingSets::correlation),
        SetSize.of(basis, FittingSets::coulombAndExchange),
        threads);
  }

  FittedMp2Size withPairs(double count) {
    return new FittedMp2Size(
        functions, count, spins, active, occupied, virtual, own, ofReference, threads);
  }

  /** An energy needs the factors of two orbitals at a time, and a density those of all. */
  double leastBytes(Extent extent) {
    double pass = beside(extent) + (extent == Extent.ENERGY ? 2 : 1) * orbitalBytes();
    return extent == Extent.GRADIENT ? Math.max(pass, exchangeBytes(1)) : pass;
  }

  /** With everything in one batch. */
  double mostBytes(Extent extent) {
    double pass = passBytes(extent, Math.max(2, active));
    return extent == Extent.GRADIENT ? Math.max(pass, exchangeBytes(occupied)) : pass;
  }

  /** The orbitals whose factors, or for a density whose weights, the memory holds at once. */
  int batch(Extent extent, long memory) {
    return (int) Math.max(1, Math.min(active, (memory - beside(extent)) / orbitalBytes()));
  }

  double passBytes(Extent extent, int batch) {
    return beside(extent) + batch * orbitalBytes();
  }

  /** The most orbitals whose factors may share an array. */
  int orbitalsInAnArray() {
    return (int) Math.max(1, LARGEST_ARRAY / orbitalBytes());
  }

  /** The occupied orbitals that the exchange gradient takes at once. */
  int exchangeBatch(long memory) {
    double room = Math.min(2 * LARGEST_ARRAY, memory - exchangeBytes(0));
    return (int) Math.max(1, Math.min(occupied, room / (exchangeBytes(1) - exchangeBytes(0))));
  }

  double exchangeBytes(int batch) {
    return transformBytes(ofReference)
        + 2.0 * Double.BYTES * batch * functions * ofReference.functions;
  }

  /** The most that the SCF's stored ERIs take. */
  double storeBytes() {
    return Double.BYTES * pairs * (ofReference.functions + ofReference.widestShell * LANES * 4);
  }

  /** For each spin. */
  double multiplyAdds(Extent extent) {
    double fitting = own.functions;
    double transform =
        fitting * pairs * PER_ERI
            + active * fitting * (2 * pairs + virtual * (functions + fitting / 2));
    double pairProducts = (double) active * active * virtual * virtual * fitting;
    if (extent == Extent.ENERGY) {
      return (transform + pairProducts / 2) / spins;
    }
    // The field of the correction is an exchange matrix of as many orbitals as there are functions.
    double fields =
        2.0 * spins * functions * ofReference.functions * (2 * pairs + functions * functions / 2.0);
    double exchange =
        2.0
            * spins
            * occupied
            * functions
            * ofReference.functions
            * (ofReference.functions + 2.0 * functions);
    return (5 * transform + pairProducts * (2 + virtual / fitting / 2) + fields + exchange) / spins;
  }

  /** All but the batch. */
  private double beside(Extent extent) {
    double amplitudes = (double) Double.BYTES * virtual * virtual;
    return transformBytes(own)
        + (extent == Extent.ENERGY
            ? threads * amplitudes
            : active * orbitalBytes() + 2.0 * Math.min(active, occupied) * amplitudes);
  }

  /** The metrics, with those that the SCF keeps, and each thread's slice of ERIs. */
  private double transformBytes(SetSize set) {
    double slice = pairs * (set.widestShell * LANES + WIDTH) + 2.0 * functions * occupied * WIDTH;
    return Double.BYTES
        * (METRICS * Math.pow(set.functions, 2)
            + 2 * Math.pow(ofReference.functions, 2)
            + threads * slice);
  }

  private double orbitalBytes() {
    return (double) Double.BYTES * virtual * own.functions;
  }
}
