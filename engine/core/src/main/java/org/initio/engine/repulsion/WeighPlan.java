package org.initio.engine.repulsion;

import static org.initio.kernels.Kernels.LANES;

import java.util.Arrays;
import org.initio.engine.integrals.Hermite;
import org.initio.engine.integrals.PairRecipe;
import org.initio.kernels.Kernels;

/**
 * Contracts the two-particle density with the potentials before any derivative integral is formed.
 * The result is a field on each Hermite function that some derivative of a ket function pair has.
 * It sums over all bra pairs, and meets the ket's derivative coefficients only once.
 */
final class WeighPlan {
  final PairRecipe recipe;

  /** The blocks of the field on one ket primitive. */
  final int blocks;

  private final int[] eights;
  private final int[] fours;

  /** For each term of the recipe: its offset in the field, and its sign. */
  private final int[] places;

  private final double[] signs;

  WeighPlan(PairRecipe recipe) {
    this.recipe = recipe;
    places = new int[recipe.terms()];
    signs = new double[recipe.terms()];
    int[][] plans = new int[2][2 * recipe.terms() + 10 * recipe.functionPairs()];
    int[] lengths = new int[2];
    int used = 0;
    for (int pair = 0; pair < recipe.functionPairs(); pair++) {
      int[] wanted = placeTerms(pair, used);
      for (int done = 0; done < wanted.length; ) {
        int kind = wanted.length - done > 4 ? 0 : 1;
        int[] plan = plans[kind];
        plan[lengths[kind]++] = pair * LANES;
        plan[lengths[kind]++] = used * LANES;
        for (int i = 0; i < (kind == 0 ? 8 : 4); i++, done++, used++) {
          plan[lengths[kind]++] = done < wanted.length ? wanted[done] * LANES : 0;
        }
      }
    }
    blocks = used;
    eights = Arrays.copyOf(plans[0], lengths[0]);
    fours = Arrays.copyOf(plans[1], lengths[1]);
  }

  /**
   * Adds to a field the sum over so many rows of their weights and potentials in a chunk's layout.
   */
  void add(
      Kernels kernels,
      double[] w,
      Quartets chunk,
      int weights,
      int potentials,
      int rows,
      int field) {
    if (eights.length > 0) {
      kernels.weigh8(
          w, eights, rows, weights, chunk.integralStride, potentials, chunk.potentialStride, field);
    }
    if (fours.length > 0) {
      kernels.weigh4(
          w, fours, rows, weights, chunk.integralStride, potentials, chunk.potentialStride, field);
    }
  }

  /** The energy of one derivative of a ket primitive in a field, whose offset includes the lane. */
  double contract(int derivative, double[] coefficients, double[] w, int field) {
    int end = recipe.termStart((derivative + 1) * recipe.functionPairs());
    double sum = 0;
    for (int term = recipe.termStart(derivative * recipe.functionPairs()); term < end; term++) {
      sum += signs[term] * coefficients[term] * w[field + places[term]];
    }
    return sum;
  }

  /**
   * Places the terms of one function pair from a block on, and returns their distinct functions.
   */
  private int[] placeTerms(int pair, int firstBlock) {
    int[] wanted = new int[Hermite.count(recipe.order())];
    int[] seenAt = new int[wanted.length];
    int count = 0;
    for (int component = pair;
        component < recipe.components();
        component += recipe.functionPairs()) {
      for (int term = recipe.termStart(component); term < recipe.termStart(component + 1); term++) {
        int h = recipe.hermite(term);
        if (seenAt[h] == 0) {
          wanted[count++] = h;
          seenAt[h] = count;
        }
        places[term] = (firstBlock + seenAt[h] - 1) * LANES;
        signs[term] = LoadedKet.sign(h);
      }
    }
    return Arrays.copyOf(wanted, count);
  }
}
