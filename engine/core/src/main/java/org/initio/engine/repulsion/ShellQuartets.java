package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import java.util.Arrays;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.engine.integrals.Hermite;
import org.initio.engine.integrals.HermiteExpansion;
import org.initio.kernels.Kernels;

/**
 * Computes the ERIs of the shell quartets of one ket batch with selected bra pairs, in chunks that
 * fit the cache. For a chunk it gives the intermediates [ab|tuv], here called potentials, with the
 * Hermite functions of one ket primitive, or the finished (ab|cd). It takes scratch from the
 * workspace, which the caller releases afterwards.
 */
final class ShellQuartets {
  /** Blocks that the rows of a chunk, and the tensors of one kernel call, aim to stay within. */
  private static final int ROW_BUDGET = 800;

  private static final int TENSOR_BUDGET = 500;
  static final int MOST_ROWS = 128;

  /** The function pairs of the chunk, numbered as in the pair list. */
  final int[] rows;

  int rowCount;

  /** One row of blocks for each component of each bra pair of the chunk. */
  final int potentials;

  final int potentialStride;

  /** The same rows, with a block for each component of the ket. */
  final int integrals;

  final int integralStride;

  /** The kernels for as many lanes as the ket batch uses. */
  final Kernels kernels;

  private final Compute compute;
  private final Workspace workspace;
  private final LoadedKet ket;
  private final PairClass bra;
  private final BraSelection selection;
  private final double scale;
  private final HermiteRTensor plan;
  private final HermiteRTensor.Rows braRows;
  private final int ketOrder;
  private final int components;
  private final int pairsAtOnce;
  private final int[] primitiveList;
  private final int[] rowPlan;
  private final int slots;
  private final int tensors;
  private int from;
  private int to;

  /**
   * Starts before the first chunk.
   *
   * @param ketOrder the highest Hermite order wanted on the ket: more than its own for derivatives
   * @param scale a factor on all results
   */
  ShellQuartets(LoadedKet ket, int ketOrder, PairClass bra, BraSelection selection, double scale) {
    compute = ket.compute;
    this.kernels = compute.kernels(ket.batch.lanes().size());
    workspace = ket.workspace;
    this.ket = ket;
    this.bra = bra;
    this.selection = selection;
    this.scale = scale;
    plan = HermiteRTensor.of(bra.expansion.order() + ketOrder);
    this.ketOrder = ketOrder;
    int hermiteCount = Hermite.count(ketOrder);
    components = bra.expansion.components();

    int potentialBlocks =
        (ketOrder <= 3 && plan.order < Kernels.EDGE
                ? hermiteCount
                : hermiteCount + HermiteRTensor.OVERRUN_OF_A_ROW)
            | 1;
    int integralBlocks = ket.batch.group().expansion.components() | 1;
    int rowLimit = Math.min(MOST_ROWS, ROW_BUDGET / (potentialBlocks + integralBlocks));
    pairsAtOnce = Math.min(selection.count, Math.max(1, rowLimit / components));
    int primitives =
        Math.max(
            bra.mostPrimitives, TENSOR_BUDGET / (Kernels.SLOT / LANES + Hermite.count(plan.order)));
    rows = new int[pairsAtOnce * bra.functionPairs];
    rowPlan = new int[4 * pairsAtOnce * components];
    primitiveList = new int[primitives];
    potentialStride = potentialBlocks * LANES;
    integralStride = integralBlocks * LANES;
    potentials = workspace.allocateZeros(pairsAtOnce * components * potentialBlocks);
    integrals = workspace.allocate(pairsAtOnce * components * integralBlocks);
    slots = workspace.allocate(HermiteRTensor.slotBlocks(primitives));
    tensors = plan.allocate(workspace, primitives);
    braRows =
        new HermiteRTensor.Rows(rowPlan, bra.coefficients, bra.offsets(plan), potentialStride);
  }

  /** Moves to the next chunk; false if there is none. */
  boolean next() {
    compute.context().checkCancelled();
    from = to;
    to = Math.min(selection.count, from + pairsAtOnce);
    int size = bra.functionPairs;
    rowCount = 0;
    for (int i = from; i < to; i++) {
      int first = bra.firstRow + selection.pairs[i] * size;
      for (int k = 0; k < size; k++) {
        rows[rowCount++] = first + k;
      }
    }
    return from < to;
  }

  int pairCount() {
    return to - from;
  }

  ShellPair pair(int inChunk) {
    return bra.pairs.get(selection.pairs[from + inChunk]);
  }

  void clearIntegrals(int rowsToClear) {
    Arrays.fill(workspace.array(), integrals, integrals + rowsToClear * integralStride, 0);
  }

  void computeIntegrals() {
    int count = pairCount() * components;
    clearIntegrals(count);
    double[] w = workspace.array();
    KetTerms terms = ket.batch.group().ketTerms;
    int in = potentials;
    int out = integrals;
    for (int j = 0; j < ket.bounds.length && computePotentials(j); j++) {
      int coefficients = ket.coefficients(j);
      if (terms.fours.length > 0) {
        kernels.ket4(w, terms.fours, coefficients, count, in, potentialStride, out, integralStride);
      }
      if (terms.twos.length > 0) {
        kernels.ket2(w, terms.twos, coefficients, count, in, potentialStride, out, integralStride);
      }
      if (terms.ones.length > 0) {
        kernels.ket1(w, terms.ones, coefficients, count, in, potentialStride, out, integralStride);
      }
    }
  }

  /** False if this ket primitive, and so each later one, is too small to matter. */
  boolean computePotentials(int j) {
    double ketBound = ket.bounds[j];
    int firstPair = from;
    int listed = 0;
    int total = 0;
    for (int i = from; i < to; i++) {
      int pair = selection.pairs[i];
      int start = bra.primitiveStart[pair];
      int available = bra.primitiveStart[pair + 1] - start;
      if (listed + available > primitiveList.length) {
        contractBra(j, firstPair, i, listed);
        firstPair = i;
        listed = 0;
      }
      double cut = selection.cuts[i];
      int kept = 0;
      while (kept != available && bra.primitiveBounds[start + kept] * ketBound >= cut) {
        primitiveList[listed + kept] = 4 * (start + kept);
        kept++;
      }
      planRows(
          4 * components * (i - firstPair),
          start,
          available,
          kept,
          tensors + listed * plan.blocks * LANES);
      listed += kept;
      total += kept;
    }
    if (total > 0) {
      contractBra(j, firstPair, to, listed);
    }
    return total > 0;
  }

  private void planRows(int first, int start, int available, int kept, int tensor) {
    HermiteExpansion expansion = bra.expansion;
    int base = start * expansion.terms();
    int at = first;
    int term = 0;
    for (int component = 1; component <= components; component++) {
      int end = expansion.termStart(component);
      rowPlan[at] = base + term * available;
      rowPlan[at + 1] = term * bra.mostPrimitives;
      rowPlan[at + 2] = (end - term) * kept;
      rowPlan[at + 3] = tensor;
      at += 4;
      term = end;
    }
  }

  private void contractBra(int j, int firstPair, int endPair, int listed) {
    double[] w = workspace.array();
    plan.separations(kernels, w, ket.place(j), bra.places, primitiveList, listed, slots);
    plan.fill(kernels, w, slots, listed, scale, tensors);
    int count = (endPair - firstPair) * components;
    int out = potentials + (firstPair - from) * components * potentialStride;
    plan.contract(
        kernels, w, braRows, count, ket.batch.group().expansion.lowestOrder(), ketOrder, out);
  }
}
