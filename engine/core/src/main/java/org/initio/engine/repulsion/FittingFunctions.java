package org.initio.engine.repulsion;

import static org.initio.engine.linear.PanelMatrix.WIDTH;
import static org.initio.kernels.Kernels.LANES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.initio.engine.basis.Contraction;
import org.initio.engine.basis.ShellDefinition;
import org.initio.engine.functions.AngularParts;
import org.initio.engine.functions.Shell;
import org.initio.engine.functions.ShellShape;
import org.initio.engine.integrals.HermiteExpansion;
import org.initio.engine.integrals.HermiteExpansions;
import org.initio.engine.integrals.PairDerivative;
import org.initio.engine.integrals.PrimitiveProduct;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.PanelMatrix;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;

/**
 * The auxiliary functions of a density fit at one geometry, each with a self-repulsion of one. A
 * shell is paired with the constant function, so that the code for four-centre ERIs serves it.
 *
 * <p>Functions are numbered shell by shell, by falling angular momentum. In a {@link PanelMatrix}
 * of integrals they have other places, their columns: eight shells lie side by side in the lanes,
 * and some columns are unused.
 */
public final class FittingFunctions {
  private static final int BLOCKS_IN_A_PANEL = WIDTH / LANES;

  /** Ket batches that are computed together, since they fill whole panels. */
  public static final class Slice {
    final List<KetBatch> batches = new ArrayList<>();
    private final int firstPanel;
    private int blocks;

    private Slice(int firstPanel) {
      this.firstPanel = firstPanel;
    }

    public int firstPanel() {
      return firstPanel;
    }

    public int panels() {
      return PanelMatrix.panelsFor(blocks * LANES);
    }
  }

  final List<PairClass> groups = new ArrayList<>();
  private final Molecule molecule;
  private final Function<Element, List<ShellDefinition>> sets;
  private final HermiteExpansions expansions;
  private final List<Slice> slices = new ArrayList<>();
  private final int[] columns;
  private final int[] functionsByColumn;

  public FittingFunctions(
      Molecule molecule,
      Function<Element, List<ShellDefinition>> sets,
      HermiteExpansions expansions) {
    this(molecule, sets, expansions, PairDerivative.VALUE);
  }

  private FittingFunctions(
      Molecule molecule,
      Function<Element, List<ShellDefinition>> sets,
      HermiteExpansions expansions,
      PairDerivative operator) {
    this.molecule = molecule;
    this.sets = sets;
    this.expansions = expansions;
    int size = 0;
    for (List<Shell> shells : shellsByMomentum().values()) {
      groups.add(group(shells, operator, size));
      size += shells.size() * shells.get(0).size();
    }
    columns = new int[size];
    cutSlices();
    functionsByColumn = new int[panels() * WIDTH];
    Arrays.fill(functionsByColumn, -1);
    for (int function = 0; function < size; function++) {
      functionsByColumn[columns[function]] = function;
    }
  }

  public int size() {
    return columns.length;
  }

  /** The costliest first. */
  public List<Slice> slices() {
    return slices;
  }

  public int panels() {
    return slices.stream().mapToInt(Slice::panels).sum();
  }

  public int mostPanelsInASlice() {
    return slices.stream().mapToInt(Slice::panels).max().orElse(0);
  }

  public int atoms() {
    return molecule.size();
  }

  /** Copies so many rows of a panel into a matrix with a column for each function. */
  public void toFunctionOrder(
      int panel, double[] source, int at, Matrix target, int firstRow, int rows) {
    double[] data = target.data();
    for (int row = 0; row < rows; row++) {
      int from = at + row * WIDTH;
      int to = (firstRow + row) * columns.length;
      for (int column = 0; column < WIDTH; column++) {
        int function = functionsByColumn[panel * WIDTH + column];
        if (function >= 0) {
          data[to + function] = source[from + column];
        }
      }
    }
  }

  /** The other way, with zeros in unused columns. */
  public void toColumnOrder(
      int panel, Matrix source, int firstRow, int rows, double[] target, int at) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < WIDTH; column++) {
        int function = functionsByColumn[panel * WIDTH + column];
        target[at + row * WIDTH + column] = function < 0 ? 0 : source.get(firstRow + row, function);
      }
    }
  }

  /** The same functions in the same order, each differentiated by its centre. */
  FittingFunctions differentiated() {
    return new FittingFunctions(molecule, sets, expansions, PairDerivative.FIRST_CENTRE);
  }

  /** The number of the first function of the shell in a lane. */
  static int firstFunction(KetBatch batch, int lane) {
    return batch.group().firstRow + (batch.from() + lane) * batch.group().functionPairs;
  }

  private Map<Integer, List<Shell>> shellsByMomentum() {
    Map<Integer, List<Shell>> shells = new TreeMap<>(Comparator.reverseOrder());
    Map<Integer, ShellShape> shapes = new HashMap<>();
    Map<Element, List<ShellDefinition>> definitions = new HashMap<>();
    for (int atom = 0; atom < molecule.size(); atom++) {
      for (ShellDefinition definition : definitions.computeIfAbsent(molecule.element(atom), sets)) {
        double[] exponents = new double[definition.exponents().size()];
        Arrays.setAll(exponents, definition.exponents()::get);
        for (Contraction contraction : definition.contractions()) {
          int l = contraction.angularMomentum();
          ShellShape shape = shapes.computeIfAbsent(l, key -> new ShellShape(List.of(key), true));
          double[][] coefficients = {normalised(contraction, exponents)};
          shells
              .computeIfAbsent(l, key -> new ArrayList<>())
              .add(new Shell(0, atom, molecule.position(atom), shape, 0, exponents, coefficients));
        }
      }
    }
    return shells;
  }

  private PairClass group(List<Shell> shells, PairDerivative operator, int firstFunction) {
    shells.sort(Comparator.comparingInt(shell -> -shell.exponents().length));
    ShellShape constant = new ShellShape(List.of(0), true);
    HermiteExpansion expansion =
        expansions.solidHarmonic(shells.get(0).shape(), constant, operator);
    PrimitiveProduct product = new PrimitiveProduct(expansion);
    List<ShellPair> pairs = new ArrayList<>();
    for (Shell shell : shells) {
      Shell one =
          new Shell(
              1, shell.atom(), shell.centre(), constant, 0, new double[1], new double[][] {{1}});
      pairs.add(ShellPair.of(shell, one, 1, product, 0));
    }
    return new PairClass(expansion, pairs, firstFunction);
  }

  /** Each slice starts with the widest batch left, and is filled up with the narrowest. */
  private void cutSlices() {
    Deque<KetBatch> batches = new ArrayDeque<>();
    for (int index = 0; index < groups.size(); index++) {
      int[] single = new int[groups.get(index).size()];
      Arrays.fill(single, 1);
      batches.addAll(KetBatch.of(groups.get(index), index, single));
    }
    int panels = 0;
    while (!batches.isEmpty()) {
      Slice slice = new Slice(panels);
      place(batches.removeFirst(), slice);
      while (slice.blocks % BLOCKS_IN_A_PANEL != 0
          && !batches.isEmpty()
          && batches.getLast().sizeC() == 1) {
        place(batches.removeLast(), slice);
      }
      slices.add(slice);
      panels += slice.panels();
    }
  }

  private void place(KetBatch batch, Slice slice) {
    for (int m = 0; m < batch.sizeC(); m++) {
      for (int lane = 0; lane < batch.lanes().size(); lane++) {
        columns[firstFunction(batch, lane) + m] =
            slice.firstPanel * WIDTH + (slice.blocks + m) * LANES + lane;
      }
    }
    slice.batches.add(batch);
    slice.blocks += batch.sizeC();
  }

  /** Coefficients of plain exp(-a r^2), from those of normalised primitives. */
  private static double[] normalised(Contraction contraction, double[] exponents) {
    int l = contraction.angularMomentum();
    double[] plain = new double[exponents.length];
    double[] moments = new double[exponents.length];
    for (int i = 0; i < plain.length; i++) {
      double a = exponents[i];
      plain[i] = contraction.coefficients().get(i) * Math.pow(a, 0.5 * l + 0.75);
      moments[i] = plain[i] * Math.pow(Math.PI / a, 1.5) / Math.pow(2 * a, l);
    }
    double repulsion = 0;
    for (int i = 0; i < plain.length; i++) {
      for (int j = 0; j < plain.length; j++) {
        double reduced = 2 / (1 / exponents[i] + 1 / exponents[j]);
        repulsion += moments[i] * moments[j] * Math.pow(reduced, l + 0.5);
      }
    }
    repulsion *= Math.sqrt(2 / Math.PI) * AngularParts.oddFactorial(l) / (2 * l + 1);
    for (int i = 0; i < plain.length; i++) {
      plain[i] /= Math.sqrt(repulsion);
    }
    return plain;
  }
}
