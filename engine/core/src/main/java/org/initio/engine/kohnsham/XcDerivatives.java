package org.initio.engine.kohnsham;

import static org.initio.engine.kohnsham.ShellDerivatives.next;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.initio.engine.grid.BlockWeights;
import org.initio.engine.grid.GridBlock;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Vectors;

/**
 * Derivatives of the exchange-correlation energy by the nuclei, at fixed density matrices (Johnson,
 * Gill and Pople 1993; Johnson and Frisch 1994). The points of a block move with their atom, so for
 * that atom each derivative is minus the sum of those for all the others.
 */
public final class XcDerivatives {
  private final XcIntegration integration;
  private final List<Matrix> densities;
  private final List<FactoredDensity> factored;
  private final int spins;
  private final int atoms;

  public XcDerivatives(XcIntegration integration, List<Matrix> densities) {
    this.integration = integration;
    this.densities = densities;
    factored = densities.stream().map(FactoredDensity::of).toList();
    spins = densities.size();
    atoms = integration.basis.basis.molecule().size();
  }

  public double[] gradient() {
    return Matrix.sum(
            overBlocks(1, 1, integration.sums(0), Visit::addGradient),
            visit -> new Matrix(1, 3 * atoms, visit.gradient))
        .data();
  }

  public Matrix hessian() {
    return Matrix.sum(
            overBlocks(2, 2, integration.sums(0), Visit::addHessian), visit -> visit.halfHessian)
        .plusTranspose();
  }

  /** The derivatives of the potential by a range of atoms, by atom, axis and then spin. */
  public List<Matrix> potentials(int firstAtom, int endAtom) {
    MatrixSums sums = integration.sums(3 * (endAtom - firstAtom) * spins);
    overBlocks(1, 2, sums, visit -> visit.addPotentials(3 * firstAtom, 3 * endAtom));
    return sums.wholes();
  }

  private List<Visit> overBlocks(
      int nuclearOrder, int functionalOrder, MatrixSums sums, Consumer<Visit> work) {
    return integration.compute.forEach(
        integration.blocks.size(),
        workspace ->
            new Visit(
                integration.worker(spins, nuclearOrder, workspace, sums),
                nuclearOrder,
                Products.serial(integration.compute, workspace)),
        (visit, index) -> {
          visit.moveTo(integration.blocks.get(index), functionalOrder);
          work.accept(visit);
        });
  }

  private static void add(double[][][] sum, double factor, double[][][] fields) {
    for (int spin = 0; spin < sum.length; spin++) {
      for (int k = 0; k < sum[spin].length; k++) {
        Vectors.addScaled(sum[spin][k], factor, fields[spin][k]);
      }
    }
  }

  private static double[] flat(double[][][] fields) {
    double[] flat = new double[fields.length * fields[0].length * Rows.LENGTH];
    int at = 0;
    for (double[][] field : fields) {
      for (double[] row : field) {
        System.arraycopy(row, 0, flat, at, Rows.LENGTH);
        at += Rows.LENGTH;
      }
    }
    return flat;
  }

  /** One thread's sums, and the block that it is at. */
  private final class Visit {
    final double[] gradient = new double[3 * atoms];
    final Matrix halfHessian;

    private final XcIntegration.Worker worker;
    private final BlockDensity density;
    private final BlockFunctions functions;
    private final Products products;
    private final BlockWeights weights = integration.grid.newWeights(integration.compute.kernels());

    /** By spin: the first rows of the density matrix times the functions, and so on. */
    private final int[][] contracted = new int[spins][];

    /** By nuclear coordinate, for those that move the fields on this block: how they do. */
    private final Map<Integer, double[][][]> slopes = new TreeMap<>();

    private GridBlock block = integration.grid.blocks().get(0);
    private double[][][] potential = new double[0][][];

    Visit(XcIntegration.Worker worker, int nuclearOrder, Products products) {
      this.worker = worker;
      this.products = products;
      density = worker.density();
      functions = density.functions;
      int size = nuclearOrder == 2 ? 3 * atoms : 0;
      halfHessian = Matrix.zeros(size, size);
    }

    void moveTo(BlockReach reach, int functionalOrder) {
      block = reach.block();
      density.moveTo(reach);
      double[][][] fields = new double[spins][][];
      for (int spin = 0; spin < spins; spin++) {
        contracted[spin] = density.contract(factored.get(spin), functionalOrder > 1);
        fields[spin] = density.field(contracted[spin], 2.0 / spins);
      }
      worker.functional().evaluate(fields, functionalOrder, block.size());
      potential = worker.functional().potential(block.weights());
    }

    private void findSlopes() {
      slopes.clear();
      forEachOtherAtom(
          (atom, from, to) -> {
            for (int axis = 0; axis < 3; axis++) {
              double[][][] slope = new double[spins][][];
              for (int spin = 0; spin < spins; spin++) {
                slope[spin] =
                    density.forms(-4.0 / spins, next(0, axis), from, to, contracted[spin]);
              }
              slopes.put(3 * atom + axis, slope);
              add(slopes.computeIfAbsent(3 * block.atom() + axis, any -> newFields()), -1, slope);
            }
          });
    }

    void addGradient() {
      for (int spin = 0; spin < spins; spin++) {
        int[] rows = contracted[spin];
        int applied = density.applyPotential(potential[spin], factored.get(spin), rows);
        forEachOtherAtom(
            (atom, from, to) -> {
              for (int axis = 0; axis < 3; axis++) {
                double pull =
                    4.0 / spins * density.integralOfForms(next(0, axis), from, to, rows, applied);
                gradient[3 * atom + axis] -= pull;
                gradient[3 * block.atom() + axis] += pull;
              }
            });
      }
      weights.addGradient(block, worker.functional().energy(), gradient);
    }

    void addHessian() {
      double[] halfEnergy = new double[Rows.LENGTH];
      Vectors.addScaled(halfEnergy, 0.5, worker.functional().energy());
      integration.grid.addWeightHessian(block, halfEnergy, halfHessian);
      findSlopes();
      if (!slopes.isEmpty()) {
        addProductsOfSlopes();
        addOneFunctionMoving();
        addBothFunctionsMoving();
      }
    }

    /** The terms with two first derivatives of the fields, or one and that of a weight. */
    private void addProductsOfSlopes() {
      List<Integer> moving = List.copyOf(slopes.keySet());
      double[] ones = new double[Rows.LENGTH];
      Arrays.fill(ones, 1);
      double[][][] unweighted = worker.functional().potential(ones);
      double[][] energySlopes = Rows.zeros(moving.size());
      double[][] changes = new double[moving.size()][];
      double[][] responses = new double[moving.size()][];
      int row = 0;
      for (double[][][] slope : slopes.values()) {
        for (int spin = 0; spin < spins; spin++) {
          for (int k = 0; k < density.components; k++) {
            Rows.addProduct(energySlopes[row], 1, unweighted[spin][k], slope[spin][k]);
          }
        }
        changes[row] = flat(slope);
        responses[row++] = flat(worker.functional().response(slope, block.weights()));
      }
      Matrix curvature = products.timesTransposed(Matrix.ofRows(changes), Matrix.ofRows(responses));
      Matrix withWeights =
          products.timesTransposed(Matrix.ofRows(energySlopes), weights.derivatives(block));
      for (int i = 0; i < moving.size(); i++) {
        for (int j = 0; j < moving.size(); j++) {
          halfHessian.add(moving.get(i), moving.get(j), curvature.get(i, j) / 2);
        }
        for (int y = 0; y < 3 * atoms; y++) {
          halfHessian.add(moving.get(i), y, withWeights.get(i, y));
        }
      }
    }

    private void addOneFunctionMoving() {
      for (int spin = 0; spin < spins; spin++) {
        int[] rows = contracted[spin];
        int applied = density.applyPotential(potential[spin], factored.get(spin), rows);
        forEachOtherAtom(
            (atom, from, to) -> {
              for (int x = 0; x < 3; x++) {
                for (int y = 0; y <= x; y++) {
                  double value =
                      density.integralOfForms(next(next(0, x), y), from, to, rows, applied);
                  addAtFixedPoints(atom, x, atom, y, (x == y ? 2.0 : 4.0) / spins * value);
                }
              }
            });
      }
    }

    private void addBothFunctionsMoving() {
      BlockProducts.Local half = density.newMatrix();
      for (int spin = 0; spin < spins; spin++) {
        Matrix matrix = densities.get(spin);
        for (int pair = 0; pair < 9; pair++) {
          int x = pair / 3;
          int y = pair % 3;
          density.halfMatrix(potential[spin], next(0, x), next(0, y), half);
          forEachOtherAtom(
              (first, from, to) ->
                  forEachOtherAtom(
                      (second, start, end) -> {
                        double sum = 0;
                        for (int i = from; i < to; i++) {
                          for (int j = start; j < end; j++) {
                            sum +=
                                half.get(i, j)
                                    * matrix.get(functions.function[i], functions.function[j]);
                          }
                        }
                        addAtFixedPoints(first, x, second, y, 4.0 / spins * sum);
                      }));
        }
      }
    }

    /** Adds a second derivative at fixed points, and what the motion of the points adds to it. */
    private void addAtFixedPoints(int first, int x, int second, int y, double value) {
      halfHessian.add(3 * first + x, 3 * second + y, value);
      halfHessian.add(3 * block.atom() + x, 3 * second + y, -value);
      halfHessian.add(3 * first + x, 3 * block.atom() + y, -value);
      halfHessian.add(3 * block.atom() + x, 3 * block.atom() + y, value);
    }

    void addPotentials(int firstCoordinate, int endCoordinate) {
      findSlopes();
      Matrix weightSlopes = weights.derivatives(block);
      BlockProducts.Local half = density.newMatrix();
      BlockProducts.Local[][] moved = new BlockProducts.Local[3][];
      Arrays.setAll(moved, axis -> withOneFunctionDifferentiated(axis, half));
      for (int x = firstCoordinate; x < endCoordinate; x++) {
        double[][][] slope = slopes.get(x);
        if (slope == null && Vectors.largestMagnitude(weightSlopes.row(x)) == 0) {
          continue;
        }
        double[][][] change = worker.functional().potential(weightSlopes.row(x));
        if (slope != null) {
          add(change, 1, worker.functional().response(slope, block.weights()));
        }
        for (int spin = 0; spin < spins; spin++) {
          density.halfMatrix(change[spin], 0, 0, half);
          addMotionOfFunctions(x / 3, moved[x % 3][spin], half);
          half.addToHalf(worker.halves().get((x - firstCoordinate) * spins + spin));
        }
      }
    }

    /** By spin, the matrix of the potential with the left function differentiated along an axis. */
    private BlockProducts.Local[] withOneFunctionDifferentiated(
        int axis, BlockProducts.Local scratch) {
      BlockProducts.Local[] matrices = new BlockProducts.Local[spins];
      for (int spin = 0; spin < spins; spin++) {
        matrices[spin] = density.newMatrix();
        density.halfMatrix(potential[spin], next(0, axis), 0, matrices[spin]);
        density.halfMatrix(potential[spin], 0, next(0, axis), scratch);
        matrices[spin].addTransposed(scratch);
      }
      return matrices;
    }

    private void addMotionOfFunctions(
        int atom, BlockProducts.Local differentiated, BlockProducts.Local half) {
      for (int i = 0; i < functions.count; i++) {
        int sign = (atom == block.atom() ? 1 : 0) - (atom == functions.atom[i] ? 1 : 0);
        if (sign != 0) {
          half.addRow(i, sign, differentiated);
        }
      }
    }

    private double[][][] newFields() {
      return new double[spins][density.components][Rows.LENGTH];
    }

    /** Each atom but the block's own, with the range of its functions among those present. */
    private void forEachOtherAtom(AtomAction action) {
      for (int from = 0, to = 0; from < functions.count; from = to) {
        while (to < functions.count && functions.atom[to] == functions.atom[from]) {
          to++;
        }
        if (functions.atom[from] != block.atom()) {
          action.run(functions.atom[from], from, to);
        }
      }
    }
  }

  private interface AtomAction {
    void run(int atom, int from, int to);
  }
}
