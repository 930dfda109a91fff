package org.initio.engine.densityfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;
import org.junit.jupiter.api.Test;

/** The expected values are Psi4 1.3.2's, with its def2 JKFIT sets. */
class FittedScfTest {
  @Test
  void aClosedShellAtTripleZeta() {
    Result water = fitted("O 0 0.1 0;H 0.3 0 0.9;H 0.8 0.5 -0.3", 1, "def2-TZVP");

    assertThat(water.energy()).isCloseTo(-76.0555752153, within(2e-8));
    assertThat(gradientOf(water))
        .startsWith(
            new double[] {
              -0.02428266, -0.00437036, -0.02236644, 0.02062651, 0.00819295, 0.00085228
            },
            within(1e-6));
  }

  @Test
  void anOpenShell() {
    Result radical =
        fitted("Si 0 0.1 0;F 0.3 0.4 1.5;H 1.3 0.5 -0.5;H -0.9 0.9 -0.6", 2, "def2-SVP");

    assertThat(radical.energy()).isCloseTo(-389.3477869874, within(2e-8));
    assertThat(gradientOf(radical))
        .startsWith(
            new double[] {
              -0.05011317, 0.04109029, 0.01167263, 0.00899544, -0.00720708, -0.05409540
            },
            within(1e-6));
  }

  @Test
  void aMetalWhoseFittingSetReachesIShells() {
    Result hydride = fitted("Zn 0 0.1 0;H 0.3 0.4 1.5;H 0.2 -0.5 -1.5", 1, "def2-SVP");

    assertThat(hydride.energy()).isCloseTo(-1778.6779484698, within(1e-7));
  }

  private static Result fitted(String geometry, int multiplicity, String basis) {
    Request request =
        Fixtures.request(Task.GRADIENT, Fixtures.molecule(geometry, 0, multiplicity), basis);
    return Fixtures.ENGINE.calculate(
        request.withTheory(Theory.HARTREE_FOCK.withIntegrals(Integrals.FITTED)),
        Context.defaults());
  }

  static double[] gradientOf(Result result) {
    return result.gradient().orElseThrow().stream()
        .flatMapToDouble(g -> DoubleStream.of(g.x(), g.y(), g.z()))
        .toArray();
  }
}
