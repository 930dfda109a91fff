package org.initio.engine.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.initio.engine.Fixtures;
import org.initio.engine.compute.Compute;
import org.initio.engine.context.Context;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MolecularGridTest {
  private static final Compute COMPUTE = Fixtures.tools(Context.defaults()).compute();

  /** Atoms of unlike size, bonded and far apart. */
  private static final Molecule MOLECULE =
      Fixtures.molecule("O 0 0.1 0; H 0.9 0.3 0.2; Fe -1.1 1.2 0.7; H 1.2 -2.6 1.9", 0);

  private static final int SIZE = 3 * MOLECULE.size();
  private static final double STEP = 2e-5;

  @ParameterizedTest
  @CsvSource({"COARSE, 1e-3", "DEFAULT, 2e-5", "FINE, 5e-6", "REFERENCE, 1e-7"})
  void integratesSlaterDensities(Grid quality, double tolerance) {
    assertThat(meanSlaterNorm(MOLECULE, quality, 1.2)).isCloseTo(1, within(tolerance));
  }

  @Test
  void everyElementHasPointsForItsCoreAndItsTail() {
    for (Element element : Element.values()) {
      Molecule atom = Molecule.withLowestSpin(List.of(Atom.of(element, Vector3.ZERO)), 0);
      for (double exponent : new double[] {element.atomicNumber(), 0.8}) {
        assertThat(meanSlaterNorm(atom, Grid.DEFAULT, exponent))
            .as("%s, exponent %s", element, exponent)
            .isCloseTo(1, within(1e-6));
      }
    }
  }

  @Test
  void blocksAreFullAndPaddedWithWeightlessPoints() {
    List<GridBlock> blocks = grid(MOLECULE, Grid.COARSE).blocks();
    assertThat(blocks.stream().filter(block -> block.size() != GridBlock.FULL))
        .hasSizeLessThanOrEqualTo(MOLECULE.size());
    for (GridBlock block : blocks) {
      assertThat(block.weights()[block.size() - 1]).isPositive();
      for (int p = block.size(); p < GridBlock.CAPACITY; p++) {
        assertThat(block.weights()[p]).isZero();
        assertThat(point(block, p)).isEqualTo(point(block, block.size() - 1));
      }
    }
  }

  /** The displaced grids are built afresh, so points that come and go are tested too. */
  @Test
  void weightDerivativesMatchDifferences() {
    MolecularGrid grid = grid(MOLECULE, Grid.COARSE);
    double[] gradient = gradient(MOLECULE);
    Matrix hessian = Matrix.zeros(SIZE, SIZE);
    for (GridBlock block : grid.blocks()) {
      grid.addWeightHessian(block, integrand(MOLECULE, block), hessian);
    }
    assertThat(hessian.largestMagnitude()).isGreaterThan(0.1);
    for (int x = 0; x < SIZE; x++) {
      Molecule ahead = displaced(x, STEP);
      Molecule behind = displaced(x, -STEP);
      assertThat(gradient[x])
          .isCloseTo((integral(ahead) - integral(behind)) / (2 * STEP), within(1e-7));
      double[] plus = gradient(ahead);
      double[] minus = gradient(behind);
      for (int y = 0; y < SIZE; y++) {
        assertThat(hessian.get(x, y)).isCloseTo((plus[y] - minus[y]) / (2 * STEP), within(1e-6));
      }
    }
  }

  @Test
  void derivativesOfEachPointSumToTheGradient() {
    MolecularGrid grid = grid(MOLECULE, Grid.COARSE);
    double[] sum = new double[SIZE];
    for (GridBlock block : grid.blocks()) {
      Matrix derivatives = grid.newWeights(COMPUTE.kernels()).derivatives(block);
      double[] f = integrand(MOLECULE, block);
      for (int x = 0; x < SIZE; x++) {
        for (int p = 0; p < GridBlock.CAPACITY; p++) {
          sum[x] += f[p] * derivatives.get(x, p);
        }
      }
    }
    assertThat(sum).containsExactly(gradient(MOLECULE), within(1e-11));
  }

  private static MolecularGrid grid(Molecule molecule, Grid quality) {
    return MolecularGrid.of(molecule, GridSize.of(quality, Functional.PBE), List.of(), COMPUTE);
  }

  private static double meanSlaterNorm(Molecule molecule, Grid quality, double exponent) {
    double sum = 0;
    for (GridBlock block : grid(molecule, quality).blocks()) {
      for (int p = 0; p < block.size(); p++) {
        for (Atom atom : molecule.atoms()) {
          double r = point(block, p).distance(atom.position());
          sum += block.weights()[p] * Math.exp(-2 * exponent * r);
        }
      }
    }
    return sum * Math.pow(exponent, 3) / Math.PI / molecule.size();
  }

  private static Molecule displaced(int coordinate, double step) {
    double[] coordinates = MOLECULE.coordinates();
    coordinates[coordinate] += step;
    return MOLECULE.withCoordinates(coordinates);
  }

  /** It moves with the block's atom, so that only the weights change with the geometry. */
  private static double[] integrand(Molecule molecule, GridBlock block) {
    double[] f = new double[GridBlock.CAPACITY];
    for (int p = 0; p < f.length; p++) {
      Vector3 r = point(block, p).minus(molecule.position(block.atom()));
      f[p] = (1 + block.atom() + r.x() - r.y() * r.z()) * Math.exp(-1.5 * r.length());
    }
    return f;
  }

  private static double integral(Molecule molecule) {
    double sum = 0;
    for (GridBlock block : grid(molecule, Grid.COARSE).blocks()) {
      double[] f = integrand(molecule, block);
      for (int p = 0; p < f.length; p++) {
        sum += f[p] * block.weights()[p];
      }
    }
    return sum;
  }

  private static double[] gradient(Molecule molecule) {
    MolecularGrid grid = grid(molecule, Grid.COARSE);
    double[] sum = new double[SIZE];
    for (GridBlock block : grid.blocks()) {
      grid.newWeights(COMPUTE.kernels()).addGradient(block, integrand(molecule, block), sum);
    }
    return sum;
  }

  private static Vector3 point(GridBlock block, int p) {
    return new Vector3(block.x()[p], block.y()[p], block.z()[p]);
  }
}
