package org.initio.engine.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.initio.engine.compute.Compute;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.symmetry.SymmetryOperation;
import org.initio.kernels.Kernels;

/**
 * A quadrature over all space, made of atomic grids that keep the laboratory axes (Becke 1988).
 * Derivatives are by the 3N nuclear coordinates, with each point moving with its atom. All methods
 * are thread-safe.
 */
public final class MolecularGrid {
  private final Partition partition;
  private final List<GridBlock> blocks;
  private final List<SymmetryOperation> group;

  private MolecularGrid(
      Partition partition, List<GridBlock> blocks, List<SymmetryOperation> group) {
    this.partition = partition;
    this.blocks = blocks;
    this.group = group;
  }

  /**
   * Under a point group only the first of each set of equivalent atoms has points, and their
   * weights count for the whole set. Such a grid integrates totally symmetric functions, and gives
   * skeletons of matrices and gradients, which must be averaged over the group.
   *
   * @param group operations that the geometry has exactly; may be empty
   */
  public static MolecularGrid of(
      Molecule molecule, GridSize size, List<SymmetryOperation> group, Compute compute) {
    Partition partition = new Partition(molecule);
    Map<Element, List<GridBlock>> byElement = new EnumMap<>(Element.class);
    for (Atom atom : molecule.atoms()) {
      byElement.computeIfAbsent(atom.element(), element -> AtomicGrid.of(element, size).blocks());
    }
    List<List<GridBlock>> byAtom = new ArrayList<>(Collections.nCopies(molecule.size(), List.of()));
    compute.forEach(
        molecule.size(),
        workspace -> new BlockWeights(partition, compute.kernels()),
        (weights, atom) -> {
          SortedMap<Integer, SymmetryOperation> images = images(atom, group);
          if (images.headMap(atom).isEmpty()) {
            List<GridBlock> lone = Objects.requireNonNull(byElement.get(molecule.element(atom)));
            byAtom.set(
                atom, shared(lone, atom, molecule.position(atom), 1 + images.size(), weights));
          }
        });
    return new MolecularGrid(partition, byAtom.stream().flatMap(List::stream).toList(), group);
  }

  /**
   * The grid for functions of any symmetry, in which equivalent atoms have images of the same
   * points. For a totally symmetric function it gives what this one does.
   */
  public MolecularGrid unfolded() {
    List<GridBlock> all = new ArrayList<>();
    for (GridBlock block : blocks) {
      SortedMap<Integer, SymmetryOperation> images = images(block.atom(), group);
      double[] weights = new double[GridBlock.CAPACITY];
      Vectors.addScaled(weights, 1.0 / (1 + images.size()), block.weights());
      GridBlock own =
          new GridBlock(block.atom(), block.size(), block.x(), block.y(), block.z(), weights);
      all.add(own);
      images.values().forEach(operation -> all.add(image(own, operation)));
    }
    return new MolecularGrid(partition, all, List.of());
  }

  public List<GridBlock> blocks() {
    return blocks;
  }

  /** For one thread. */
  public BlockWeights newWeights(Kernels kernels) {
    return new BlockWeights(partition, kernels);
  }

  /** sum[x][y] += sum_p f[p] d2w[p]/dx dy. */
  public void addWeightHessian(GridBlock block, double[] f, Matrix sum) {
    new WeightHessian(partition, block).addHessian(f, sum);
  }

  /** The other atoms that are equivalent to one, each with an operation that leads to it. */
  private static SortedMap<Integer, SymmetryOperation> images(
      int atom, List<SymmetryOperation> group) {
    SortedMap<Integer, SymmetryOperation> images = new TreeMap<>();
    group.forEach(operation -> images.putIfAbsent(operation.image()[atom], operation));
    images.remove(atom);
    return images;
  }

  private GridBlock image(GridBlock block, SymmetryOperation operation) {
    int atom = operation.image()[block.atom()];
    Vector3 from = Vector3.ofAtom(partition.coordinates, block.atom());
    Vector3 to = Vector3.ofAtom(partition.coordinates, atom);
    double[][] axes = new double[3][GridBlock.CAPACITY];
    for (int p = 0; p < GridBlock.CAPACITY; p++) {
      Vector3 point = new Vector3(block.x()[p], block.y()[p], block.z()[p]);
      Vector3 moved = to.plus(operation.apply(point.minus(from)));
      for (int axis = 0; axis < 3; axis++) {
        axes[axis][p] = moved.get(axis);
      }
    }
    return new GridBlock(atom, block.size(), axes[0], axes[1], axes[2], block.weights());
  }

  /** The points of a lone atom in which it keeps a share, put in its place and in new blocks. */
  private static List<GridBlock> shared(
      List<GridBlock> lone, int atom, Vector3 nucleus, int equivalents, BlockWeights weights) {
    BlockBuilder builder = new BlockBuilder(atom, lone.size() * GridBlock.FULL);
    for (GridBlock atOrigin : lone) {
      GridBlock block = atOrigin.movedTo(atom, nucleus);
      double[] shares = weights.shares(block);
      for (int p = 0; p < block.size(); p++) {
        if (shares[p] > 0) {
          builder.add(
              block.x()[p],
              block.y()[p],
              block.z()[p],
              equivalents * shares[p] * block.weights()[p]);
        }
      }
    }
    return builder.blocks();
  }
}
