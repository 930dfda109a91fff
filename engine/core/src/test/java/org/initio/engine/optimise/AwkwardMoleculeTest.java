package org.initio.engine.optimise;

import static org.initio.engine.optimise.Geometries.angle;
import static org.initio.engine.optimise.Geometries.dihedral;
import static org.initio.engine.optimise.Geometries.distance;
import static org.initio.engine.optimise.Geometries.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Constraint;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Method;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Optimisation;
import org.initio.engine.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts that trouble optimisers, on the real HF/STO-3G surface. Energies are Baker's (1993). */
class AwkwardMoleculeTest {
  private static final Engine ENGINE = Engine.create();
  private static final String FLAT_AMMONIA = "N 0 0 0; H 1 0 0; H -0.5 0.866 0; H -0.5 -0.866 0";
  private static final String ECLIPSED_ETHANE =
      "C 0 0 0.77; C 0 0 -0.77; H 1.02 0 1.16; H -0.51 0.883 1.16; H -0.51 -0.883 1.16;"
          + "H 1.02 0 -1.16; H -0.51 0.883 -1.16; H -0.51 -0.883 -1.16";

  private static Request request(String text) {
    return Request.of(Task.OPTIMISE, parse(text)).withBasis(BasisChoice.named("STO-3G"));
  }

  private static Result run(Request request) {
    return ENGINE.calculate(request, Context.defaults().withKernelPath(KernelPath.SCALAR));
  }

  private static Optimisation summary(Result result) {
    return result.optimisation().orElseThrow();
  }

  private static Result leavesSaddle(Request request, String group) {
    Result result = run(request);
    assertEquals(group, result.pointGroup());
    assertTrue(summary(result).notes().get(0).contains("saddle point"));
    return result;
  }

  /** Optimises, and lets the frequencies say independently that the end is a minimum. */
  private static Result minimum(String text, int mostGradients) {
    Request request = request(text);
    Result result = run(request);
    assertTrue(summary(result).gradientEvaluations() <= mostGradients, summary(result).toString());
    Result modes = run(request.withTask(Task.FREQUENCIES).withMolecule(result.molecule()));
    assertTrue(modes.modes().orElseThrow().get(0).wavenumber() > -20);
    return result;
  }

  @Test
  void symmetricSaddlesAreLeft() {
    assertEquals(-55.45542, leavesSaddle(request(FLAT_AMMONIA), "C3v").energy(), 1e-5);
    assertEquals(-78.30618, leavesSaddle(request(ECLIPSED_ETHANE), "D3d").energy(), 1e-5);
    Request water = request("O 0 0 0; H 0.96 0 0; H -0.96 0 0");
    assertEquals(-74.96590, leavesSaddle(water, "C2v").energy(), 1e-5);
    leavesSaddle(request("C 0 0 0; H 1.09 0 0; H -1.09 0 0; H 0 1.09 0; H 0 -1.09 0"), "Td");
  }

  @Test
  void hessianOfTheFrequenciesServesAsTheCheck() {
    Result result =
        leavesSaddle(request(FLAT_AMMONIA).withTask(Task.OPTIMISE_AND_FREQUENCIES), "C3v");
    assertTrue(result.modes().orElseThrow().get(0).wavenumber() > 1000);
  }

  @Test
  void sulphurTetrafluorideBendsItsAxis() {
    Result result = run(request("S 0 0 0; F 0 0 1.65; F 0 0 -1.65; F 1.2 0.98 0; F -1.2 0.98 0"));
    assertTrue(angle(result.molecule(), 1, 0, 2) < 175);
  }

  @Test
  void anglesThatAreOrBecomeStraight() {
    Result dioxide = minimum("C 0 0 0; O 1.25 0.0001 0; O -1.25 0.0001 0", 6);
    assertEquals(180, angle(dioxide.molecule(), 1, 0, 2), 1e-6);
    Result allene =
        minimum(
            "C 0 0 0; C 0.5 0 1.3; C 0.3 0.1 -1.3; H 1.5 0.2 1.6; H -0.2 -0.1 2.1; H 0.7 1 -1.8;"
                + "H 0.2 -0.8 -1.9",
            12);
    assertEquals(-114.42172, allene.energy(), 1e-5);
    assertEquals("D2d", allene.pointGroup());
    Result butyne =
        minimum(
            "C 0 0 0.6; C 0.1 0 -0.6; C 0.2 0.1 2.1; C 0 0.1 -2.1; H 1.2 0.1 2.45; H -0.3 0.98 2.5;"
                + "H -0.3 -0.8 2.5; H 0.9 0.6 -2.5; H -0.88 0.65 -2.4; H -0.05 -0.9 -2.5",
            15);
    assertEquals(180, angle(butyne.molecule(), 2, 0, 1), 0.1);
    Result isothiocyanate =
        minimum(
            "C 0 0 0; N 1.5 0 0; C 2 1.4 0; S 3.5 1.5 0.3; H -0.4 1 0; H -0.4 -0.5 0.9;"
                + "H -0.4 -0.5 -0.8",
            20);
    assertTrue(angle(isothiocyanate.molecule(), 1, 2, 3) > 170);
  }

  @Test
  void poorlyPlacedWaterDimersFindTheHydrogenBond() {
    String water = "O 0 0 0; H 0.76 0.59 0; H -0.76 0.59 0;";
    String backToBack = "O 0.5 -3.4 1; H 1.2 -3.9 1.4; H -0.3 -3.9 1.1";
    String hydrogensFacing = "O 0 3 0; H 0.76 2.41 0; H -0.76 2.41 0";
    for (String partner : List.of(backToBack, hydrogensFacing)) {
      Result dimer = minimum(water + partner, 40);
      assertEquals(2.74, distance(dimer.molecule(), 0, 3), 0.01);
      assertEquals(List.of(), dimer.warnings());
    }
  }

  /** The pair in its half-filled pi level makes only one of the two planes of bending unstable. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.7, 1.1, 1.9, 2.6})
  void aStateWithLessSymmetryThanItsNucleiLeavesItsSaddleHoweverItLies(double tilt) {
    Molecule upright = parse("N 0 0 0.62; N 0 0 -0.62; H 0 0 1.63; H 0 0 -1.63");
    Vector3 axis = new Vector3(0.6 * Math.sin(tilt), 0.8 * Math.sin(tilt), Math.cos(tilt));
    double[] x = upright.coordinates();
    Arrays.setAll(x, i -> axis.get(i % 3) * upright.position(i / 3).z());
    Request usual = Request.of(Task.OPTIMISE, upright.withCoordinates(x));
    // MP2 asks for orbitals so exact that the SCF's last gains are lost in the rounding.
    Request correlated = usual.withMethod(Method.MP2).withBasis(BasisChoice.named("STO-3G"));
    for (Request request : List.of(usual, correlated)) {
      Result diazene = run(request);
      assertTrue(angle(diazene.molecule(), 2, 0, 1) < 120, diazene.pointGroup());
      var steps = diazene.trajectory();
      int bent = 0;
      while (angle(steps.get(bent).molecule(), 2, 0, 1) > 179) {
        bent++;
      }
      assertTrue(
          steps.get(bent).energy() < steps.get(bent - 1).energy() - 0.05,
          "The first bend must reach the lower component");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Li 0 0 0; H 0.127 -0.973 1.242; H -0.076 -0.491 -1.465; H -0.026 1.81 -0.277",
        "Be 0 0 0; H 0 1.25 0; H -1.25 0 0; H 0 -1.25 0; H 1.25 0 0"
      })
  void hydrogensThatRushTogetherMakeAMoleculeAndNoCollision(String start) {
    Result result = run(request(start));
    assertTrue(
        result.warnings().toString().contains("Bonds formed: H"), result.warnings().toString());
  }

  /** This start slides to a point where the force is small, though a bend leads downhill. */
  @Test
  void aRadicalDoesNotRestOnASaddleInsideItsGroup() {
    minimum("Be 0 0 0; H -0.71343 -1.15179 0; H 0.92075 0.97207 0; H -0.9849 0.27981 0", 30);
  }

  /** One step goes far uphill, into another state, from which the next must not start. */
  @Test
  void aFalseStepLeavesNoTrace() {
    minimum("F 0 0 0; H 0 0 -1.03; H 0 1.03 0;" + "H 0 -1.03 0; H 1.03 0 0", 80);
  }

  @Test
  void ferroceneKeepsItsSandwich() {
    StringBuilder atoms = new StringBuilder("Fe 0 0 0");
    for (int place = 0; place < 10; place++) {
      double turn = Math.toRadians(36 * place);
      for (String atom : List.of("C", "H")) {
        double radius = atom.equals("C") ? 1.21 : 2.29;
        atoms.append(";" + atom + " " + radius * Math.cos(turn) + " " + radius * Math.sin(turn));
        atoms.append(place % 2 == 0 ? " 1.8" : " -1.8");
      }
    }
    Result result =
        ENGINE.calculate(Request.of(Task.OPTIMISE, parse(atoms.toString())), Context.defaults());
    assertTrue(result.pointGroup().startsWith("D5"), result.pointGroup());
    assertFalse(result.warnings().toString().contains("bonding"), result.warnings().toString());
  }

  @Test
  void modelKitGermaneRelaxesAndThenStopsAtOnce() {
    Request request =
        request("Ge 0 0 0; H 1.1 0 0; H -0.37 1.04 0; H -0.37 -0.5 0.9; H -0.3 -0.55 -0.9");
    Result first = run(request);
    assertEquals("Td", first.pointGroup());
    assertTrue(summary(first).gradientEvaluations() <= 8);
    Request again = request.withMolecule(first.molecule()).withKeepSymmetry(true);
    assertEquals(1, summary(run(again)).gradientEvaluations());
    Molecule tight = run(again.withConvergence(Convergence.TIGHT)).molecule();
    assertEquals(distance(tight, 0, 1), distance(first.molecule(), 0, 1), 5e-4);
  }

  @Test
  void atomAndHydrogen() {
    assertEquals(1, summary(run(request("Ar 0 0 0"))).gradientEvaluations());
    // Szabo and Ostlund 1982: 1.346 bohr.
    assertEquals(0.7122, distance(run(request("H 0 0 0; H 0 0 0.9")).molecule(), 0, 1), 5e-4);
  }

  @Test
  void methoxyRadicalFollowsItsJahnTellerForces() {
    Result result =
        minimum(
            "C 0 0 0; O 0 0 1.4; H 1.02 0 -0.39; H -0.51 0.883 -0.39; H -0.51 -0.883 -0.39", 25);
    assertEquals("Cs", result.pointGroup());
  }

  @Test
  void tripletHydrogenFallsApart() {
    Request request = request("H 0 0 0; H 0 0 0.74");
    Result result = run(request.withMolecule(new Molecule(request.molecule().atoms(), 0, 3)));
    assertTrue(result.warnings().get(0).contains("fell apart"), result.warnings().toString());
  }

  @Test
  void frozenDihedralHoldsEthaneOnItsBarrier() {
    Request request = request(ECLIPSED_ETHANE);
    Constraint eclipsed = new Constraint.Dihedral(2, 0, 1, 5, OptionalDouble.empty());
    Result held = run(request.withConstraints(List.of(eclipsed)));
    assertEquals(0, dihedral(held.molecule(), 2, 0, 1, 5), 1e-5);
    assertEquals(run(request.withKeepSymmetry(true)).energy(), held.energy(), 1e-7);
  }
}
