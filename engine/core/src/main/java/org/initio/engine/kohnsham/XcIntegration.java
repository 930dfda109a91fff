package org.initio.engine.kohnsham;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.grid.GridBlock;
import org.initio.engine.grid.MolecularGrid;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.theory.Functional;
import org.initio.engine.xc.XcFunctional;

/** A functional on the grid of one geometry: its energy, its potential and their response. */
public final class XcIntegration {
  final BasisOnGrid basis;
  final MolecularGrid grid;
  final Compute compute;

  /** The blocks that some function reaches. */
  final List<BlockReach> blocks;

  private final XcFunctional functional;
  private final int components;

  /** For each spin the derivative of the energy by its density matrix. */
  public record Potential(double energy, List<Matrix> matrices) {}

  /** One thread's tools, and the halves of the matrices that it adds to. */
  record Worker(BlockDensity density, BlockFunctional functional, List<Matrix> halves) {
    /** A lone density stands for both spins, so it counts twice. */
    double[][][] fields(List<FactoredDensity> densities) {
      double[][][] fields = new double[densities.size()][][];
      for (int spin = 0; spin < fields.length; spin++) {
        fields[spin] = density.field(densities.get(spin), 2.0 / fields.length);
      }
      return fields;
    }

    /** The fields of both spins, where the beta density is the alpha one with a sign. */
    double[][][] bothSpins(FactoredDensity alpha, int betaSign) {
      double[][] field = density.field(alpha, 1);
      double[][] beta = Rows.zeros(field.length);
      for (int k = 0; k < beta.length; k++) {
        Vectors.addScaled(beta[k], betaSign, field[k]);
      }
      return new double[][][] {field, beta};
    }

    void addMatrix(double[][] potential, BlockProducts.Local scratch, int index) {
      density.halfMatrix(potential, 0, 0, scratch);
      scratch.addToHalf(halves.get(index));
    }
  }

  /** Basis functions count as zero below the threshold. */
  public XcIntegration(
      Functional functional,
      MolecularGrid grid,
      MolecularBasis basis,
      double threshold,
      Compute compute) {
    this.compute = compute;
    this.grid = grid;
    this.basis = new BasisOnGrid(basis, threshold);
    this.functional = XcFunctional.of(functional, compute);
    BlockReach[] reaches = new BlockReach[grid.blocks().size()];
    compute.forEach(
        reaches.length,
        index -> reaches[index] = BlockReach.of(grid.blocks().get(index), this.basis));
    blocks = Arrays.stream(reaches).filter(reach -> reach.functions() > 0).toList();
    components =
        switch (functional.rung()) {
          case LDA -> 1;
          case GGA -> 4;
          case META_GGA -> 5;
        };
  }

  public Potential potential(List<Matrix> densities) {
    int spins = densities.size();
    List<FactoredDensity> factored = densities.stream().map(FactoredDensity::of).toList();
    MatrixSums sums = sums(spins);
    double[] energies = new double[blocks.size()];
    compute.forEach(
        energies.length,
        workspace -> worker(spins, 0, workspace, sums),
        (worker, index) -> {
          GridBlock block = blocks.get(index).block();
          worker.density.moveTo(blocks.get(index));
          worker.functional.evaluate(worker.fields(factored), 1, block.size());
          energies[index] = Vectors.dot(worker.functional.energy(), block.weights());
          double[][][] potentials = worker.functional.potential(block.weights());
          BlockProducts.Local scratch = worker.density.newMatrix();
          for (int spin = 0; spin < spins; spin++) {
            worker.addMatrix(potentials[spin], scratch, spin);
          }
        });
    return new Potential(Arrays.stream(energies).sum(), sums.wholes());
  }

  /**
   * Gives the changes of potential for changes of density, listed by change and then spin. It keeps
   * the fields of the densities from one call to the next.
   *
   * @param opposite for a closed shell, whose beta density then changes by the opposite
   */
  public UnaryOperator<List<Matrix>> response(List<Matrix> densities, boolean opposite) {
    int spins = densities.size();
    List<FactoredDensity> factored = densities.stream().map(FactoredDensity::of).toList();
    double[][][][] kept = new double[blocks.size()][][][];
    return matrices -> {
      List<FactoredDensity> changes = matrices.stream().map(FactoredDensity::unfactored).toList();
      MatrixSums sums = sums(changes.size());
      compute.forEach(
          kept.length,
          workspace -> worker(opposite ? 2 : spins, 0, workspace, sums),
          (worker, index) -> {
            GridBlock block = blocks.get(index).block();
            worker.density.moveTo(blocks.get(index));
            if (kept[index] == null) {
              kept[index] =
                  opposite ? worker.bothSpins(factored.get(0), 1) : worker.fields(factored);
            }
            worker.functional.evaluate(kept[index], 2, block.size());
            BlockProducts.Local scratch = worker.density.newMatrix();
            for (int first = 0; first < changes.size(); first += spins) {
              double[][][] change =
                  opposite
                      ? worker.bothSpins(changes.get(first), -1)
                      : worker.fields(changes.subList(first, first + spins));
              double[][][] potentials = worker.functional.response(change, block.weights());
              for (int spin = 0; spin < spins; spin++) {
                worker.addMatrix(potentials[spin], scratch, first + spin);
              }
            }
          });
      return sums.wholes();
    };
  }

  Worker worker(int spins, int nuclearOrder, Workspace workspace, MatrixSums sums) {
    return new Worker(
        new BlockDensity(basis, components, nuclearOrder, compute, workspace),
        new BlockFunctional(functional, spins, workspace),
        sums.take());
  }

  MatrixSums sums(int count) {
    return new MatrixSums(basis.basis.size(), count, compute.context());
  }
}
