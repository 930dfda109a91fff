package org.initio.engine.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Task;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bounds of the default grid, for one functional of each roughness. */
class GridAccuracyTest {
  private static final Molecule WATER = Fixtures.molecule("O 0 0 0; H 0.97 0 0; H -0.24 0.95 0", 0);

  @ParameterizedTest
  @EnumSource(names = {"B3LYP", "R2SCAN", "M06_2X"})
  void theDefaultGridAgreesWithTheReferenceHoweverTheMoleculeIsTurned(Functional functional) {
    SplittableRandom random = new SplittableRandom(1);
    Molecule turned = turned(random);
    Result reference = calculate(Task.FREQUENCIES, turned, functional, Grid.REFERENCE);
    Result result = calculate(Task.FREQUENCIES, turned, functional, Grid.DEFAULT);

    assertThat(result.energy()).isCloseTo(reference.energy(), within(2e-5));
    assertThat(gradient(result)).containsExactly(gradient(reference), within(1e-4));
    assertThat(wavenumbers(result)).containsExactly(wavenumbers(reference), within(3.0));
    assertThat(calculate(Task.ENERGY, turned(random), functional, Grid.DEFAULT).energy())
        .isCloseTo(result.energy(), within(2e-5));
  }

  private static Result calculate(Task task, Molecule molecule, Functional functional, Grid grid) {
    return Fixtures.ENGINE.calculate(
        Fixtures.request(task, molecule, "def2-SVP")
            .withTheory(Theory.of(functional).withGrid(grid).withIntegrals(Integrals.EXACT)),
        Context.defaults());
  }

  private static double[] gradient(Result result) {
    return result.gradient().orElseThrow().stream()
        .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
        .toArray();
  }

  private static double[] wavenumbers(Result result) {
    List<Mode> modes = result.modes().orElseThrow();
    return modes.stream().mapToDouble(Mode::wavenumber).toArray();
  }

  /** By half a turn about a random axis. */
  private static Molecule turned(SplittableRandom random) {
    Vector3 axis =
        new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
            .normalised();
    return Molecule.withLowestSpin(
        WATER.atoms().stream()
            .map(
                atom ->
                    atom.movedTo(axis.times(2 * axis.dot(atom.position())).minus(atom.position())))
            .toList(),
        0);
  }
}
