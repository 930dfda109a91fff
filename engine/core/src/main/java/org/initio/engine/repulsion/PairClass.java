package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.initio.engine.integrals.Hermite;
import org.initio.engine.integrals.HermiteExpansion;
import org.initio.engine.repulsion.ShellPair.Primitive;

/**
 * The shell pairs of one angular-momentum class, packed into the flat arrays that the kernels read.
 */
final class PairClass {
  final HermiteExpansion expansion;
  final List<ShellPair> pairs;
  final int functionPairs;

  /** The number, among the function pairs of all groups, of this group's first. */
  final int firstRow;

  final double[] bounds;

  /** The indices of the two shells of each pair. */
  final int[] shells;

  final int[] primitiveStart;
  final int mostPrimitives;
  final double[] places;
  final double[] primitiveBounds;

  /**
   * By pair, component, primitive and term, so that dropping the last primitives shortens each run.
   */
  final double[] coefficients;

  final KetTerms ketTerms;

  private final AtomicReferenceArray<int[]> offsetsByOrder =
      new AtomicReferenceArray<>(Hermite.HIGHEST_ORDER + 1);

  private final AtomicReferenceArray<int[]> chargeOffsetsByOrder =
      new AtomicReferenceArray<>(Hermite.HIGHEST_ORDER + 1);

  PairClass(HermiteExpansion expansion, List<ShellPair> pairs, int firstRow) {
    this.expansion = expansion;
    this.pairs = pairs;
    this.firstRow = firstRow;
    functionPairs = expansion.functionPairs();
    ketTerms = new KetTerms(expansion);
    bounds = new double[pairs.size()];
    shells = new int[2 * pairs.size()];
    primitiveStart = new int[pairs.size() + 1];
    int most = 0;
    for (int pair = 0; pair < pairs.size(); pair++) {
      ShellPair expanded = pairs.get(pair);
      bounds[pair] = expanded.bound();
      shells[2 * pair] = expanded.first().index();
      shells[2 * pair + 1] = expanded.second().index();
      primitiveStart[pair + 1] = primitiveStart[pair] + expanded.primitives().size();
      most = Math.max(most, expanded.primitives().size());
    }
    mostPrimitives = most;
    primitiveBounds = new double[primitiveStart[pairs.size()]];
    places = new double[4 * primitiveBounds.length];
    coefficients = new double[Math.multiplyExact(primitiveBounds.length, expansion.terms())];
    for (int pair = 0; pair < pairs.size(); pair++) {
      pack(pair);
    }
  }

  int size() {
    return bounds.length;
  }

  int primitives(int pair) {
    return primitiveStart[pair + 1] - primitiveStart[pair];
  }

  /**
   * Where in a row of tensors each coefficient's Hermite integral is, by component, primitive and
   * term.
   */
  int[] offsets(HermiteRTensor tensors) {
    int[] offsets = offsetsByOrder.get(tensors.order);
    if (offsets == null) {
      offsets = new int[mostPrimitives * expansion.terms()];
      int at = 0;
      for (int component = 0; component < expansion.components(); component++) {
        for (int primitive = 0; primitive < mostPrimitives; primitive++) {
          for (int term = expansion.termStart(component);
              term < expansion.termStart(component + 1);
              term++) {
            offsets[at++] =
                primitive * tensors.blocks * LANES + tensors.offsets[expansion.hermite(term)];
          }
        }
      }
      offsetsByOrder.set(tensors.order, offsets);
    }
    return offsets;
  }

  /** Likewise for {@link HermiteCharges} on so many primitives, always as many for one order. */
  int[] chargeOffsets(HermiteRTensor tensors, int primitives) {
    int[] offsets = chargeOffsetsByOrder.get(tensors.order);
    if (offsets == null) {
      int first = Hermite.count(expansion.lowestOrder() - 1);
      int width = Hermite.count(expansion.order()) - first;
      offsets = new int[primitives * width];
      for (int at = 0; at < offsets.length; at++) {
        offsets[at] = at / width * tensors.blocks * LANES + tensors.offsets[first + at % width];
      }
      chargeOffsetsByOrder.set(tensors.order, offsets);
    }
    return offsets;
  }

  /** Where the coefficients of one component of one primitive of a pair start. */
  int coefficientsOf(int pair, int component, int primitive) {
    int start = expansion.termStart(component);
    return primitiveStart[pair] * expansion.terms()
        + start * primitives(pair)
        + primitive * (expansion.termStart(component + 1) - start);
  }

  private void pack(int pair) {
    List<Primitive> primitives = pairs.get(pair).primitives();

    for (int i = 0; i < primitives.size(); i++) {
      Primitive primitive = primitives.get(i);
      primitiveBounds[primitiveStart[pair] + i] = primitive.bound();
      System.arraycopy(primitive.place(), 0, places, 4 * (primitiveStart[pair] + i), 4);
      for (int component = 0; component < expansion.components(); component++) {
        int start = expansion.termStart(component);
        int length = expansion.termStart(component + 1) - start;
        System.arraycopy(
            primitive.coefficients(),
            start,
            coefficients,
            coefficientsOf(pair, component, i),
            length);
      }
    }
  }
}
