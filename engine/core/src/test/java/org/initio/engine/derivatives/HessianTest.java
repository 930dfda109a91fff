package org.initio.engine.derivatives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.initio.engine.Fixtures;
import org.initio.engine.context.Context;
import org.initio.engine.methods.ElectronicMethod;
import org.initio.engine.methods.Methods;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.surface.SecondDerivatives;
import org.initio.engine.surface.SurfacePoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HessianTest {
  private static final double STEP = 1e-3;

  @ParameterizedTest
  @CsvSource({
    "3-21G(*), 0, 1, Se 0 0 0; H 1.45 0.1 0; F -0.2 1.75 0.1",
    "6-31G*, 0, 2, N 0 0 0; H 1.0 0.1 0.1; F -0.3 1.3 0",
    "cc-pVDZ, 1, 3, N 0 0 0; H 1.0 0.2 0; H -0.95 0.35 0.1",
    "cc-pVTZ, 0, 1, F 0 0 0; H 0.5 0.6 0.5",
    "6-31G*, 1, 1, O 0 0 0; H 0.95 0.1 0.1; H 0.1 0.95 0.1; H 0.1 0.1 0.95"
  })
  void matchesDifferencesOfGradients(String basis, int charge, int multiplicity, String geometry) {
    Molecule molecule = Fixtures.molecule(geometry, charge, multiplicity);
    Request request =
        Fixtures.request(Task.FREQUENCIES, molecule, basis).withConvergence(Convergence.TIGHT);
    ElectronicMethod method =
        Methods.of(request, request.basis().resolve(molecule), Fixtures.tools(Context.defaults()));
    SurfacePoint centre = method.gradient(molecule);
    SecondDerivatives analytic = method.secondDerivatives(molecule).orElseThrow();

    // One coordinate of each atom meets every block of the Hessian.
    for (int x = 0; x < 3 * molecule.size(); x += x % 3 == 2 ? 1 : 4) {
      SurfacePoint ahead = method.gradient(moved(molecule, x, STEP));
      SurfacePoint behind = method.gradient(moved(molecule, x, -STEP));
      assertThat(centre.gradient()[x])
          .isCloseTo((ahead.energy() - behind.energy()) / (2 * STEP), within(2e-6));
      for (int y = 0; y < 3 * molecule.size(); y++) {
        assertThat(analytic.hessian()[x][y])
            .isCloseTo((ahead.gradient()[y] - behind.gradient()[y]) / (2 * STEP), within(5e-5));
      }
      Vector3 slope = aboutOrigin(ahead).minus(aboutOrigin(behind)).times(1 / (2 * STEP));
      assertThat(Vector3.ofAtom(analytic.dipoleDerivatives()[x], 0).distance(slope))
          .isLessThan(3e-4);
    }
  }

  private static Vector3 aboutOrigin(SurfacePoint point) {
    return point.dipole().plus(point.molecule().centreOfMass().times(point.molecule().charge()));
  }

  private static Molecule moved(Molecule molecule, int coordinate, double step) {
    double[] coordinates = molecule.coordinates();
    coordinates[coordinate] += step;
    return molecule.withCoordinates(coordinates);
  }
}
