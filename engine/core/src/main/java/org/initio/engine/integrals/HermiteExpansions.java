package org.initio.engine.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.initio.engine.functions.Shell;
import org.initio.engine.functions.ShellShape;

/** The Hermite expansions of one calculation, each made when first needed. Threads may share it. */
public final class HermiteExpansions {
  /** What is kept of an expansion. */
  enum Use {
    /** All Hermite functions. */
    COULOMB,
    /** The same for two shells on one atom. */
    CONCENTRIC,
    /** A solid harmonic times a constant, which has only the highest order (Hobson's theorem). */
    SOLID_HARMONIC,
    /** Charge and dipole only. */
    MOMENTS,
    /**
     * Three charges for each derivative, one for each axis, whose sum is twice the kinetic energy.
     */
    KINETIC
  }

  private final Map<List<Object>, HermiteExpansion> expansions = new ConcurrentHashMap<>();

  public HermiteExpansion coulomb(Shell first, Shell second, PairDerivative operator) {
    return get(
        first.shape(),
        second.shape(),
        operator,
        first.atom() == second.atom() ? Use.CONCENTRIC : Use.COULOMB);
  }

  /** Another operator for the pairs that a Coulomb expansion serves. */
  public HermiteExpansion coulomb(HermiteExpansion pairs, PairDerivative operator) {
    return get(
        pairs.first(), pairs.second(), operator, pairs.concentric() ? Use.CONCENTRIC : Use.COULOMB);
  }

  /** For a spherical shell that is paired with an s function of exponent zero. */
  public HermiteExpansion solidHarmonic(
      ShellShape shell, ShellShape constant, PairDerivative operator) {
    return get(shell, constant, operator, Use.SOLID_HARMONIC);
  }

  /** A set of evaluators for one thread. */
  public Evaluators evaluators() {
    return new Evaluators();
  }

  /** One thread's evaluator for each expansion. */
  public final class Evaluators {
    private final IdentityHashMap<HermiteExpansion, PrimitiveProduct> products =
        new IdentityHashMap<>();

    private Evaluators() {}

    public PrimitiveProduct of(HermiteExpansion expansion) {
      return products.computeIfAbsent(expansion, PrimitiveProduct::new);
    }

    PrimitiveProduct of(Shell first, Shell second, PairDerivative operator, Use use) {
      return of(get(first.shape(), second.shape(), operator, use));
    }
  }

  private HermiteExpansion get(
      ShellShape first, ShellShape second, PairDerivative operator, Use use) {
    return expansions.computeIfAbsent(
        List.of(first, second, operator, use),
        key ->
            switch (use) {
              case COULOMB ->
                  new HermiteExpansion(
                      first, second, operator.derivatives(), 0, Hermite.HIGHEST_ORDER, false);
              case CONCENTRIC ->
                  new HermiteExpansion(
                      first, second, operator.derivatives(), 0, Hermite.HIGHEST_ORDER, true);
              case SOLID_HARMONIC ->
                  new HermiteExpansion(
                      first,
                      second,
                      operator.derivatives(),
                      first.highestMomentum() + operator.order(),
                      Hermite.HIGHEST_ORDER,
                      true);
              case MOMENTS ->
                  new HermiteExpansion(first, second, operator.derivatives(), 0, 1, false);
              case KINETIC ->
                  new HermiteExpansion(
                      first, second, withSlopes(operator.derivatives()), 0, 0, false);
            });
  }

  /** By parts, the kinetic integral is half the overlap of the two functions' gradients. */
  private static int[][] withSlopes(int[][] derivatives) {
    List<int[]> all = new ArrayList<>();
    for (int[] derivative : derivatives) {
      for (int axis = 0; axis < 3; axis++) {
        int[] longer = Arrays.copyOf(derivative, derivative.length + 2);
        longer[derivative.length] = axis;
        longer[derivative.length + 1] = 3 + axis;
        all.add(longer);
      }
    }
    return all.toArray(new int[0][]);
  }
}
