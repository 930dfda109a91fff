package org.initio.engine.integrals;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.functions.Monomial;
import org.initio.engine.functions.ShellShape;

/**
 * How the products of two shell shapes, and their derivatives, expand in Hermite functions. It
 * lists the terms that can be non-zero, and for each the one-dimensional coefficients to multiply.
 * A component is one derivative of one function pair, numbered by derivative, first function and
 * second.
 */
public final class HermiteExpansion {
  private final ShellShape first;
  private final ShellShape second;
  private final int[][] derivatives;
  private final int lowestOrder;
  private final int order;
  private final boolean concentric;
  private final int[] termStart;
  private final int[] hermite;
  final HermiteCoefficients.Shape table;
  final int[] contractionPair;
  final int[] productStart;
  final int[] productFactors;
  final double[] productWeight;

  private record Product(int x, int y, int z, double weight) {}

  /**
   * Works out the terms.
   *
   * @param lowestOrder Hermite functions below this order are left out
   * @param highestOrder Hermite functions past this order are left out
   * @param concentric for shells on one atom, where parity removes most terms
   */
  HermiteExpansion(
      ShellShape first,
      ShellShape second,
      int[][] derivatives,
      int lowestOrder,
      int highestOrder,
      boolean concentric) {
    this.lowestOrder = lowestOrder;
    this.concentric = concentric;
    this.first = first;
    this.second = second;
    this.derivatives = derivatives;
    int[] most = new int[2];
    int longest = 0;
    for (int[] derivative : derivatives) {
      int[] counts = counts(derivative);
      for (int i = 0; i < 6; i++) {
        most[i / 3] = Math.max(most[i / 3], counts[i]);
      }
      longest = Math.max(longest, derivative.length);
    }
    order = Math.min(highestOrder, first.highestMomentum() + second.highestMomentum() + longest);
    table =
        new HermiteCoefficients.Shape(
            first.highestMomentum(), second.highestMomentum(), most[0], most[1]);
    termStart = new int[components() + 1];
    List<int[]> terms = new ArrayList<>();
    List<Product> products = new ArrayList<>();
    for (int component = 0; component < components(); component++) {
      addTerms(component, terms, products);
      termStart[component + 1] = terms.size();
    }
    hermite = new int[terms.size()];
    contractionPair = new int[terms.size()];
    productStart = new int[terms.size() + 1];
    for (int term = 0; term < terms.size(); term++) {
      hermite[term] = terms.get(term)[0];
      contractionPair[term] = terms.get(term)[1];
      productStart[term + 1] = terms.get(term)[2];
    }
    productFactors = new int[3 * products.size()];
    productWeight = new double[products.size()];
    for (int i = 0; i < products.size(); i++) {
      Product product = products.get(i);
      productFactors[3 * i] = product.x;
      productFactors[3 * i + 1] = product.y;
      productFactors[3 * i + 2] = product.z;
      productWeight[i] = product.weight;
    }
  }

  public ShellShape first() {
    return first;
  }

  public ShellShape second() {
    return second;
  }

  public int[][] derivatives() {
    return derivatives;
  }

  /** The highest order of its Hermite functions. */
  public int order() {
    return order;
  }

  public int lowestOrder() {
    return lowestOrder;
  }

  /** True if both shells are on one atom. */
  public boolean concentric() {
    return concentric;
  }

  public int functionPairs() {
    return first.size() * second.size();
  }

  public int components() {
    return derivatives.length * functionPairs();
  }

  public int terms() {
    return hermite.length;
  }

  /** The terms of a component run from here to the start of the next. */
  public int termStart(int component) {
    return termStart[component];
  }

  public int hermite(int term) {
    return hermite[term];
  }

  private void addTerms(int component, List<int[]> terms, List<Product> products) {
    int[] counts = counts(derivatives[component / functionPairs()]);
    int a = component % functionPairs() / second.size();
    int b = component % second.size();
    int contractions = first.contractionOf(a) * second.momenta().size() + second.contractionOf(b);
    List<Monomial> lefts = first.polynomial(a);
    List<Monomial> rights = second.polynomial(b);
    // For each pair of monomials and each axis: the table row, and the highest index in that row.
    int[][] rows = new int[lefts.size() * rights.size()][6];
    for (int pair = 0; pair < rows.length; pair++) {
      for (int axis = 0; axis < 3; axis++) {
        int i = lefts.get(pair / rights.size()).power(axis);
        int j = rights.get(pair % rights.size()).power(axis);
        rows[pair][axis] = table.row(axis, counts[axis], counts[3 + axis], i, j);
        rows[pair][3 + axis] = i + j + counts[axis] + counts[3 + axis];
      }
    }
    for (int h = Hermite.count(lowestOrder - 1); h < Hermite.count(order); h++) {
      int t = Hermite.power(h, 0);
      int u = Hermite.power(h, 1);
      int v = Hermite.power(h, 2);
      int before = products.size();
      for (int pair = 0; pair < rows.length; pair++) {
        int[] row = rows[pair];
        if (occurs(t, row[3]) && occurs(u, row[4]) && occurs(v, row[5])) {
          double weight =
              lefts.get(pair / rights.size()).weight() * rights.get(pair % rights.size()).weight();
          products.add(new Product(row[0] + t, row[1] + u, row[2] + v, weight));
        }
      }
      if (products.size() > before) {
        terms.add(new int[] {h, contractions, products.size()});
      }
    }
  }

  private boolean occurs(int index, int highest) {
    return index <= highest && !(concentric && (highest - index) % 2 != 0);
  }

  private static int[] counts(int[] derivative) {
    int[] counts = new int[6];
    for (int coordinate : derivative) {
      counts[coordinate]++;
    }
    return counts;
  }
}
