package org.initio.engine.repulsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.initio.engine.compute.Compute;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Shell;
import org.initio.engine.functions.ShellShape;
import org.initio.engine.integrals.HermiteExpansion;
import org.initio.engine.integrals.HermiteExpansions;
import org.initio.engine.integrals.PairDerivative;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;

/**
 * The shell pairs that pass Schwarz screening, each once, in classes of rising size. A ket batch is
 * combined with the pairs before it, and with its own at half weight; with a pair of one shell also
 * at half weight, that covers every unique quartet with the weight that eightfold symmetry needs.
 *
 * <p>With a point group, the kets are a petite list: one pair of each orbit, weighted by the
 * orbit's size. Sums over quartets are then skeleton matrices, which the caller must symmetrise
 * (Dupuis and King 1977).
 */
public final class ShellPairs {
  /** A primitive product is dropped if its bound is this far below the threshold. */
  private static final double PRIMITIVE_MARGIN = 0.01;

  /** Within one atom integrals are near their bounds, and its shells repeat each rounding error. */
  private static final double ONE_CENTRE_ROUNDING = 1e-7;

  private static final double SPREAD_ROUNDING = 6e-9;

  final MolecularBasis basis;
  final HermiteExpansions expansions;
  final Compute compute;
  final double threshold;

  /** 1 / omega^2 for the operator erf(omega r) / r; zero for the whole Coulomb operator. */
  double smearing;

  final List<PairClass> groups = new ArrayList<>();

  /** The costliest first, so that the threads finish together. */
  final List<KetBatch> batches = new ArrayList<>();

  /** The two basis functions of each row; a row is one function pair of one shell pair. */
  final int[] functions;

  private final IdentityHashMap<ShellShape, Integer> ranks = new IdentityHashMap<>();

  /**
   * Lists the pairs.
   *
   * @param threshold the size below which a contribution to the Fock matrix is dropped
   * @param atomImages for each symmetry operation, where each atom goes; may be empty
   */
  public ShellPairs(
      MolecularBasis basis,
      HermiteExpansions expansions,
      Compute compute,
      double threshold,
      List<int[]> atomImages) {
    this.basis = basis;
    this.expansions = expansions;
    this.compute = compute;
    this.threshold = threshold;
    rankShapes();
    int rows = 0;
    for (var entry : byExpansion(orbits(atomImages), PairDerivative.VALUE)) {
      PairClass group = addGroup(entry.getKey(), entry.getValue(), rows, groups, batches);
      rows = Math.addExact(rows, group.size() * group.functionPairs);
    }
    Collections.reverse(batches);
    functions = new int[2 * rows];
    int at = 0;
    for (PairClass group : groups) {
      for (ShellPair pair : group.pairs) {
        for (int i = 0; i < group.functionPairs; i++) {
          functions[at++] = pair.first().firstFunction() + i / pair.second().size();
          functions[at++] = pair.second().firstFunction() + i % pair.second().size();
        }
      }
    }
  }

  /**
   * Changes the operator of all later integrals to erf(omega r) / r. That is the repulsion of
   * Gaussians whose squared widths sum to 1 / omega^2 more, and the Schwarz bounds still hold.
   */
  public ShellPairs attenuated(double omega) {
    smearing = 1 / (omega * omega);
    return this;
  }

  /** The number of significant function pairs. */
  public int rows() {
    return functions.length / 2;
  }

  /** The energy error to expect from single-precision ERIs, for this change of density. */
  public double roundingError(Matrix change, int equivalents) {
    double[] oneCentre = new double[basis.molecule().size()];
    double twoCentre = 0;
    for (PairClass group : groups) {
      for (int i = 0; i < group.size() * group.functionPairs; i++) {
        ShellPair pair = group.pairs.get(i / group.functionPairs);
        int row = group.firstRow + i;
        double size = pair.bound() * change.get(functions[2 * row], functions[2 * row + 1]);
        double square = 2 * size * size / pair.weight();
        if (pair.first().atom() == pair.second().atom()) {
          oneCentre[pair.first().atom()] += square;
        } else {
          twoCentre += square;
        }
      }
    }
    // Equivalent integrals are rounded alike, so their errors do not cancel.
    return ONE_CENTRE_ROUNDING * Vectors.norm(oneCentre)
        + SPREAD_ROUNDING * Math.sqrt(equivalents) * (twoCentre + Arrays.stream(oneCentre).sum());
  }

  /** A group's pairs in the same order, differentiated. */
  PairClass differentiated(PairClass group, PairDerivative operator) {
    HermiteExpansion expansion = expansions.coulomb(group.expansion, operator);
    var product = expansions.evaluators().of(expansion);
    List<ShellPair> pairs = new ArrayList<>();
    for (ShellPair pair : group.pairs) {
      pairs.add(
          ShellPair.of(
              pair.first(), pair.second(), pair.weight(), product, threshold * PRIMITIVE_MARGIN));
    }
    return new PairClass(expansion, pairs, group.firstRow);
  }

  /** Batches of each shell of an atom with every shell, differentiated by that atom. */
  List<KetBatch> movingWith(int atom) {
    HermiteExpansions.Evaluators evaluators = expansions.evaluators();
    List<List<ShellPair>> singles = new ArrayList<>();
    for (Shell moving : basis.shellsOn(atom)) {
      for (Shell other : basis.shells()) {
        ShellPair pair = expand(moving, other, 1, PairDerivative.FIRST_CENTRE, evaluators);
        if (!pair.primitives().isEmpty()) {
          singles.add(List.of(pair));
        }
      }
    }
    List<KetBatch> moving = new ArrayList<>();
    for (var entry : byExpansion(singles, PairDerivative.FIRST_CENTRE)) {
      addGroup(entry.getKey(), entry.getValue(), 0, new ArrayList<>(), moving);
    }
    Collections.reverse(moving);
    return moving;
  }

  /**
   * The higher shape of a pair goes second, where the contract kernels take four functions at once.
   */
  private void rankShapes() {
    List<ShellShape> shapes = new ArrayList<>();
    for (Shell shell : basis.shells()) {
      if (!shapes.contains(shell.shape())) {
        shapes.add(shell.shape());
      }
    }
    shapes.sort(
        Comparator.comparingInt(shape -> shape.size() + (shape.size() % 4 == 0 ? 1000 : 0)));
    for (Shell shell : basis.shells()) {
      ranks.put(shell.shape(), shapes.indexOf(shell.shape()));
    }
  }

  private List<List<ShellPair>> orbits(List<int[]> atomImages) {
    List<Shell> shells = basis.shells();
    List<List<List<ShellPair>>> byShell =
        new ArrayList<>(Collections.nCopies(shells.size(), List.of()));
    compute.forEach(
        shells.size(),
        workspace -> expansions.evaluators(),
        (evaluators, index) -> {
          List<List<ShellPair>> found = new ArrayList<>();
          for (Shell other : shells.subList(0, index + 1)) {
            List<ShellPair> orbit = orbit(shells.get(index), other, atomImages, evaluators);
            if (!orbit.isEmpty() && !orbit.get(0).primitives().isEmpty()) {
              found.add(orbit);
            }
          }
          byShell.set(index, found);
        });
    List<List<ShellPair>> orbits = new ArrayList<>();
    byShell.forEach(orbits::addAll);
    return orbits;
  }

  /** The images of a pair, itself first; empty unless it is the last of them in the numbering. */
  private List<ShellPair> orbit(
      Shell a, Shell b, List<int[]> atomImages, HermiteExpansions.Evaluators evaluators) {
    int count = basis.shells().size();
    List<Integer> members = new ArrayList<>(List.of(a.index() * count + b.index()));
    for (int[] image : atomImages) {
      int i = basis.counterpart(a, image[a.atom()]).index();
      int j = basis.counterpart(b, image[b.atom()]).index();
      int member = Math.max(i, j) * count + Math.min(i, j);
      if (member > members.get(0)) {
        return List.of();
      }
      if (!members.contains(member)) {
        members.add(member);
      }
    }
    List<ShellPair> orbit = new ArrayList<>();
    for (int member : members) {
      Shell one = basis.shells().get(member / count);
      Shell other = basis.shells().get(member % count);
      boolean inOrder = ranks.getOrDefault(one.shape(), 0) <= ranks.getOrDefault(other.shape(), 0);
      double weight = one.index() == other.index() ? 0.5 : 1;
      Shell first = inOrder ? one : other;
      Shell second = inOrder ? other : one;
      orbit.add(expand(first, second, weight, PairDerivative.VALUE, evaluators));
    }
    return orbit;
  }

  private ShellPair expand(
      Shell first,
      Shell second,
      double weight,
      PairDerivative operator,
      HermiteExpansions.Evaluators evaluators) {
    HermiteExpansion expansion = expansions.coulomb(first, second, operator);
    return ShellPair.of(
        first, second, weight, evaluators.of(expansion), threshold * PRIMITIVE_MARGIN);
  }

  private List<Map.Entry<HermiteExpansion, List<List<ShellPair>>>> byExpansion(
      List<List<ShellPair>> orbits, PairDerivative operator) {
    Map<HermiteExpansion, List<List<ShellPair>>> sorted = new LinkedHashMap<>();
    for (List<ShellPair> orbit : orbits) {
      HermiteExpansion expansion =
          expansions.coulomb(orbit.get(0).first(), orbit.get(0).second(), operator);
      sorted.computeIfAbsent(expansion, key -> new ArrayList<>()).add(orbit);
    }
    var entries = new ArrayList<>(sorted.entrySet());
    entries.sort(
        Map.Entry.comparingByKey(
            Comparator.comparingInt(HermiteExpansion::functionPairs)
                .thenComparingInt(HermiteExpansion::terms)));
    return entries;
  }

  /** Lanes work best side by side when their pairs are alike in contraction and in size. */
  private static PairClass addGroup(
      HermiteExpansion expansion,
      List<List<ShellPair>> orbits,
      int firstRow,
      List<PairClass> groups,
      List<KetBatch> batches) {
    orbits.sort(
        (one, other) -> {
          int byDepth = Integer.compare(depth(other.get(0)), depth(one.get(0)));
          return byDepth != 0 ? byDepth : Double.compare(other.get(0).bound(), one.get(0).bound());
        });
    List<ShellPair> pairs = new ArrayList<>();
    orbits.forEach(pairs::addAll);
    int[] sizes = orbits.stream().mapToInt(List::size).toArray();
    PairClass group = new PairClass(expansion, pairs, firstRow);
    batches.addAll(KetBatch.of(group, groups.size(), sizes));
    groups.add(group);
    return group;
  }

  private static int depth(ShellPair pair) {
    return pair.first().exponents().length * pair.second().exponents().length;
  }
}
