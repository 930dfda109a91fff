package org.initio.engine.repulsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.integrals.Hermite;
import org.initio.engine.integrals.HermiteExpansion;
import org.initio.engine.integrals.HermiteExpansions;
import org.initio.engine.integrals.PairDerivative;
import org.initio.engine.integrals.PrimitiveProduct;
import org.initio.engine.linear.Matrix;

/** The three-centre ERIs (ab|P) contracted with a density on either side, and never stored. */
public final class CoulombEngine {
  /**
   * A dropped charge is missed by the whole molecule's potential, so it must be this much smaller.
   */
  private static final double MARGIN = 0.1;

  /** Forces are needed to fewer digits than the Fock matrix. */
  private static final double LOOSENING = 10;

  private final ShellPairs list;
  private final FittingFunctions fitting;
  private final List<PairClass> groups;

  /** Takes a list without a point group. */
  public CoulombEngine(ShellPairs list, FittingFunctions fitting) {
    this.list = list;
    this.fitting = fitting;
    groups = new ArrayList<>(list.groups);
    // The costliest first, so that the threads finish together.
    Collections.reverse(groups);
  }

  /** For each P, the sum of density(a, b) (ab|P). */
  public double[] projections(Matrix density) {
    List<HermitePotentials> potentials = onFittingFunctions(charges(density, MARGIN), 0);
    double[] projections = new double[fitting.size()];
    potentials.forEach(potential -> overRows(potential, projections));
    return projections;
  }

  /** For each a and b, the sum of coefficients(P) (ab|P). */
  public Matrix matrix(double[] coefficients) {
    List<HermitePotentials> potentials =
        inParallel(groups, group -> new HermitePotentials(group, 0, group.primitiveBounds));
    HermitePotentials.add(charges(coefficients), potentials, list.threshold, list.compute);
    double[] rows = new double[list.rows()];
    list.compute.forEach(potentials.size(), index -> overRows(potentials.get(index), rows));
    Matrix half = Matrix.zeros(list.basis.size(), list.basis.size());
    for (int row = 0; row < rows.length; row++) {
      half.add(list.functions[2 * row], list.functions[2 * row + 1], rows[row]);
    }
    return half.plusTranspose();
  }

  /**
   * Of (density|fit) - (fit|fit) / 2 at fixed coefficients, which is that of the fitted Coulomb
   * energy since the fit makes it stationary (Dunlap, Connolly and Sabin 1979).
   */
  public double[] gradient(Matrix density, double[] coefficients) {
    Matrix gradient = Matrix.zeros(list.basis.molecule().size(), 3);
    List<HermiteCharges> exact = charges(density, LOOSENING * MARGIN);
    List<HermiteCharges> fit = charges(coefficients);
    List<HermiteCharges> negated = charges(Arrays.stream(coefficients).map(c -> -c).toArray());
    List<HermitePotentials> ofResidual =
        onFittingFunctions(Stream.concat(exact.stream(), negated.stream()).toList(), 1);
    for (int index = 0; index < fit.size(); index++) {
      addTranslation(fit.get(index), ofResidual.get(index), gradient);
    }
    List<HermitePotentials> ofFit =
        inParallel(exact, charges -> new HermitePotentials(charges.group, 1, sizesOf(charges)));
    HermitePotentials.add(fit, ofFit, LOOSENING * list.threshold, list.compute);
    for (int index = 0; index < exact.size(); index++) {
      addTranslation(exact.get(index), ofFit.get(index), gradient);
    }
    gradient.addScaled(1, stretching(ofFit, overRows(density)));
    return gradient.data();
  }

  private List<HermiteCharges> charges(Matrix density, double margin) {
    double[] rows = overRows(density);
    return inParallel(groups, group -> new HermiteCharges(group, rows, margin * list.threshold));
  }

  private List<HermiteCharges> charges(double[] coefficients) {
    return fitting.groups.stream()
        .map(group -> new HermiteCharges(group, coefficients, 0))
        .toList();
  }

  /** Every function sees the same charges, or the inverse metric would magnify what is dropped. */
  private List<HermitePotentials> onFittingFunctions(
      List<HermiteCharges> charges, int derivatives) {
    List<HermitePotentials> potentials = new ArrayList<>();
    for (PairClass group : fitting.groups) {
      double[] alike = new double[group.primitiveBounds.length];
      Arrays.fill(alike, 1);
      potentials.add(new HermitePotentials(group, derivatives, alike));
    }
    HermitePotentials.add(charges, potentials, 0, list.compute);
    return potentials;
  }

  /** A row stands for (a, b) and (b, a). */
  private double[] overRows(Matrix density) {
    double[] rows = new double[list.rows()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = 2 * density.get(list.functions[2 * row], list.functions[2 * row + 1]);
    }
    return rows;
  }

  private static void overRows(HermitePotentials potentials, double[] rows) {
    PairClass group = potentials.group;
    for (int pair = 0; pair < group.size(); pair++) {
      overRows(potentials, pair, rows);
    }
  }

  private static void overRows(HermitePotentials potentials, int pair, double[] rows) {
    PairClass group = potentials.group;
    HermiteExpansion expansion = group.expansion;
    for (int k = 0; k < group.functionPairs; k++) {
      int start = expansion.termStart(k);
      int end = expansion.termStart(k + 1);
      double sum = 0;
      for (int i = 0; i < group.primitives(pair); i++) {
        int source = group.coefficientsOf(pair, k, i) - start;
        int values = (group.primitiveStart[pair] + i) * potentials.width;
        for (int term = start; term < end; term++) {
          sum +=
              group.coefficients[source + term]
                  * potentials.values[values + expansion.hermite(term)];
        }
      }
      rows[group.firstRow + pair * group.functionPairs + k] = sum;
    }
  }

  private static double[] sizesOf(HermiteCharges charges) {
    double[] sizes = new double[charges.group.primitiveBounds.length];
    for (int rank = 0; rank < charges.sizes.length; rank++) {
      sizes[charges.places[rank] / 4] = charges.sizes[rank];
    }
    return sizes;
  }

  /**
   * Moving both centres of a pair raises each Hermite function. The second centre gets that force.
   */
  private static void addTranslation(
      HermiteCharges charges, HermitePotentials potentials, Matrix gradient) {
    PairClass group = charges.group;
    int[] atoms = new int[group.primitiveBounds.length];
    for (int pair = 0; pair < group.size(); pair++) {
      int atom = group.pairs.get(pair).second().atom();
      Arrays.fill(atoms, group.primitiveStart[pair], group.primitiveStart[pair + 1], atom);
    }
    for (int h = 0; h < charges.width; h++) {
      for (int axis = 0; axis < 3; axis++) {
        int raised = Hermite.shifted(charges.firstHermite + h, axis, 1);
        for (int rank = 0; rank < charges.places.length; rank++) {
          int primitive = charges.places[rank] / 4;
          double potential = potentials.values[primitive * potentials.width + raised];
          gradient.add(
              atoms[primitive], axis, charges.coefficients[rank * charges.width + h] * potential);
        }
      }
    }
  }

  /** The forces on the first centres of the pairs, and their opposites on the second. */
  private Matrix stretching(List<HermitePotentials> potentials, double[] density) {
    record Worker(HermiteExpansions.Evaluators evaluators, Matrix sum) {}
    List<Worker> workers =
        list.compute.forEach(
            potentials.size(),
            own ->
                new Worker(
                    list.expansions.evaluators(), Matrix.zeros(list.basis.molecule().size(), 3)),
            (worker, index) -> {
              PairClass group = potentials.get(index).group;
              if (!group.expansion.concentric()) {
                HermiteExpansion moving =
                    list.expansions.coulomb(group.expansion, PairDerivative.FIRST_CENTRE);
                for (int pair = 0; pair < group.size(); pair++) {
                  stretch(
                      potentials.get(index),
                      pair,
                      worker.evaluators.of(moving),
                      density,
                      worker.sum);
                }
              }
            });
    return Matrix.sum(workers, Worker::sum);
  }

  private static void stretch(
      HermitePotentials potentials,
      int index,
      PrimitiveProduct product,
      double[] density,
      Matrix sum) {
    PairClass group = potentials.group;
    ShellPair pair = group.pairs.get(index);
    int size = group.functionPairs;
    double[] values = new double[potentials.width];
    for (int i = 0; i < pair.primitives().size(); i++) {
      System.arraycopy(
          potentials.values,
          (group.primitiveStart[index] + i) * values.length,
          values,
          0,
          values.length);
      ShellPair.Primitive primitive = pair.primitives().get(i);
      if (values[0] == 0
          || !product.expand(pair.first(), primitive.i(), pair.second(), primitive.j())) {
        continue;
      }
      for (int axis = 0; axis < 3; axis++) {
        double force = 0;
        for (int k = 0; k < size; k++) {
          force +=
              density[group.firstRow + index * size + k]
                  * product.contract(axis * size + k, values);
        }
        sum.add(pair.first().atom(), axis, force);
        sum.add(pair.second().atom(), axis, -force);
      }
    }
  }

  private <T, R> List<R> inParallel(List<T> items, Function<T, R> function) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    list.compute.forEach(
        items.size(), index -> results.set(index, function.apply(items.get(index))));
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }
}
