package org.initio.engine.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.initio.engine.surface.EnergySurface;
import org.initio.engine.surface.SurfacePoint;
import org.initio.engine.theory.Theory;
import org.junit.jupiter.api.Test;

class RoughGradientTest {
  private static final Molecule WATER = Geometries.parse("O 0 0 0; H 1.05 0 0; H -0.2 0.9 0");

  @Test
  void aKohnShamOptimisationEndsWithTheEnergyOfAFreshCalculation() {
    Request request =
        Fixtures.request(Task.OPTIMISE, WATER, "3-21G")
            .withTheory(Theory.parse("pbe").orElseThrow());
    Result minimum = Fixtures.ENGINE.calculate(request, Context.defaults());

    Request again = request.withTask(Task.ENERGY).withMolecule(minimum.molecule());

    assertThat(minimum.energy())
        .isCloseTo(Fixtures.ENGINE.calculate(again, Context.defaults()).energy(), within(2e-8));
  }

  /** These rough gradients claim that every point is a minimum. */
  @Test
  void aRoughGradientDoesNotEndAnOptimisation() {
    Request request = Request.of(Task.OPTIMISE, Geometries.parse("H 0 0 0; H 0 0 0.9"));
    EnergySurface spring =
        new EnergySurface() {
          @Override
          public double energy(Molecule molecule) {
            return gradient(molecule).energy();
          }

          @Override
          public SurfacePoint gradient(Molecule molecule) {
            return stretched(molecule, 1);
          }

          @Override
          public boolean hasRoughGradients() {
            return true;
          }

          @Override
          public SurfacePoint roughGradient(Molecule molecule, double error) {
            return stretched(molecule, error > 1e-5 ? 0 : 1);
          }
        };

    Molecule end = Optimiser.minimise(spring, request, Context.defaults()).point().molecule();

    assertThat(Vectors.largestMagnitude(spring.gradient(end).gradient())).isLessThan(1e-4);
  }

  private static SurfacePoint stretched(Molecule molecule, double shareOfForce) {
    double stretch = molecule.position(1).z() - molecule.position(0).z() - 1.4;
    double slope = shareOfForce * 0.4 * stretch;
    return new SurfacePoint(
        molecule, 0.2 * stretch * stretch, new double[] {0, 0, -slope, 0, 0, slope}, Vector3.ZERO);
  }
}
