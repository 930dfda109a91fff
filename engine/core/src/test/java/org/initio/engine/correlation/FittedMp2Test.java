package org.initio.engine.correlation;

import static org.initio.engine.correlation.Cases.AMINO;
import static org.initio.engine.correlation.Cases.CONTEXT;
import static org.initio.engine.correlation.Cases.ENGINE;
import static org.initio.engine.correlation.Cases.WATER;
import static org.initio.engine.correlation.Cases.diatomic;
import static org.initio.engine.correlation.Cases.gradient;
import static org.initio.engine.correlation.Cases.request;
import static org.initio.engine.correlation.Cases.run;
import static org.initio.engine.correlation.Cases.runTightly;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.CancelledException;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.notice.MemoryShortfall;
import org.initio.engine.request.Method;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.initio.engine.theory.Integrals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected numbers are those of DF-MP2 in Psi4 1.3.2, with the same fitting sets. */
class FittedMp2Test {
  private static final Molecule IODIDE = diatomic(Element.I, Element.H, 1.7, 0, 1);

  @ParameterizedTest
  @CsvSource({
    "false, 1, -76.161160077, 0.00059672, 0.01538903, 0.00322695, 0.00018941, 0.0066438, 0.00388289",
    "false, 0, -76.163583669, 0.00057395, 0.01536679, 0.00402195, 0.00022342, 0.00714807, 0.00346061",
    "true, 1, -55.660341108, 0.00074296, 0.01254385, -0.00827317, -0.00029268, -0.00152553, 0.00892182",
    "true, 0, -55.662846841, 0.00071628, 0.01252294, -0.00726374, -0.00025244, -0.00089701, 0.00838935"
  })
  void energyAndGradient(ArgumentsAccessor row) {
    Request request =
        fitted(Task.GRADIENT, row.getBoolean(0) ? AMINO : WATER, "def2-SVP")
            .withFrozenOrbitals(OptionalInt.of(row.getInteger(1)));
    Result result = run(request);
    assertEquals(row.getDouble(2), result.energy(), 1e-7);
    assertEquals(row.getDouble(2), run(request.withTask(Task.ENERGY)).energy(), 1e-7);
    double[] found = gradient(result);
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(row.getDouble(3 + axis), found[axis], 1e-6);
      assertEquals(row.getDouble(6 + axis), found[3 + axis], 1e-6);
      assertEquals(0, found[axis] + found[3 + axis] + found[6 + axis], 1e-8);
    }
  }

  @Test
  void energyAtTripleZeta() {
    Result result = run(fitted(Task.ENERGY, WATER, "def2-TZVP"));
    assertEquals(-76.312445070, result.energy(), 1e-7);
    assertEquals(-0.255023411, result.correlation().orElseThrow().energy(), 1e-7);
  }

  @Test
  void energyWithAPseudopotential() {
    Result result =
        run(fitted(Task.ENERGY, IODIDE, "def2-SVP").withFrozenOrbitals(OptionalInt.of(0)));
    assertEquals(-0.143638893, result.correlation().orElseThrow().energy(), 1e-7);
  }

  @Test
  void theGradientIsTheSlopeOfTheEnergy() {
    assertSlope(fitted(Task.GRADIENT, IODIDE, "def2-SVP"));
    assertSlope(fitted(Task.GRADIENT, AMINO, "3-21G"));
    assertSlope(fitted(Task.GRADIENT, WATER, "def2-TZVPD"));
  }

  @Test
  void onlyAGradientBringsTheRelaxedDipole() {
    Request request = fitted(Task.GRADIENT, WATER, "def2-SVP");
    Result relaxed = run(request);
    Result exact = run(request(Task.GRADIENT, WATER, Method.MP2, "def2-SVP"));
    assertEquals("relaxed MP2", relaxed.densityName());
    assertEquals(0, relaxed.dipole().minus(exact.dipole()).length(), 2e-4);
    Result energy = run(request.withTask(Task.ENERGY));
    Result scf =
        run(request.withTask(Task.ENERGY).withTheory(request.theory().withoutCorrelation()));
    assertEquals(scf.densityName(), energy.densityName());
    assertEquals(0, energy.dipole().minus(scf.dipole()).length(), 1e-5);
  }

  /** Against exact integrals, so within the error of the fit. */
  @Test
  void corePolarisationEntersTheAmplitudesAndTheDipole() {
    Request exact =
        Request.of(Task.GRADIENT, diatomic(Element.SR, Element.H, 2.2, 1, 1))
            .withMethod(Method.MP2)
            .withBasis(BasisChoice.named("Kaupp-4s4p").withCorePolarisation());
    Result expected = run(exact);
    Result found = run(exact.withTheory(exact.theory().withIntegrals(Integrals.FITTED)));
    assertEquals(
        expected.correlation().orElseThrow().energy(),
        found.correlation().orElseThrow().energy(),
        1e-5);
    assertEquals(expected.dipole().z(), found.dipole().z(), 1e-4);
    assertArrayEquals(gradient(expected), gradient(found), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"false, ENERGY", "true, ENERGY", "false, GRADIENT", "true, GRADIENT"})
  void theLeastMemoryCostsBatchesAndChangesNothing(boolean open, Task task) {
    Request request = fitted(task, open ? AMINO : WATER, "def2-TZVP");
    List<Progress> whole = new ArrayList<>();
    List<Progress> batched = new ArrayList<>();
    Context one = CONTEXT.withThreads(1);
    Result expected = ENGINE.calculate(request, one.withListener(whole::add));
    long least = shortfall(request, one.withMemory(3_000_000)).neededBytes();
    Result found = ENGINE.calculate(request, one.withMemory(least + 1).withListener(batched::add));
    assertTrue(mp2Reports(batched) > mp2Reports(whole));
    assertEquals(expected.energy(), found.energy(), 1e-9);
    if (task == Task.GRADIENT) {
      assertArrayEquals(gradient(expected), gradient(found), 1e-8);
    }
  }

  @Test
  void tooLittleMemoryIsRefusedBeforeTheScf() {
    List<Progress> events = new ArrayList<>();
    shortfall(
        fitted(Task.ENERGY, WATER, "def2-SVP"),
        CONTEXT.withMemory(1_000_000).withListener(events::add));
    assertEquals(List.of(), events);
  }

  @Test
  void nothingToCorrelateLeavesTheScfEnergy() {
    for (Molecule molecule :
        List.of(
            diatomic(Element.H, Element.H, 1.06, 1, 2),
            diatomic(Element.LI, Element.LI, 3, 2, 1),
            diatomic(Element.HE, Element.HE, 2, 0, 1))) {
      Request request = fitted(Task.GRADIENT, molecule, "STO-3G");
      Result scf = runTightly(request.withTheory(request.theory().withoutCorrelation()));
      assertEquals(scf.energy(), runTightly(request.withTask(Task.ENERGY)).energy(), 1e-9);
      assertArrayEquals(gradient(scf), gradient(runTightly(request)), 1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ENERGY", "GRADIENT"})
  void stopsWhenCancelled(Task task) {
    AtomicBoolean cancelled = new AtomicBoolean();
    Context context =
        CONTEXT
            .withListener(event -> cancelled.set(mp2Reports(List.of(event)) > 0))
            .withCancellation(cancelled::get);
    assertThrows(
        CancelledException.class, () -> ENGINE.calculate(fitted(task, WATER, "def2-SVP"), context));
  }

  private static Request fitted(Task task, Molecule molecule, String basis) {
    Request exact = request(task, molecule, Method.MP2, basis);
    return exact.withTheory(exact.theory().withIntegrals(Integrals.FITTED));
  }

  private static void assertSlope(Request request) {
    double[] direction = new double[3 * request.molecule().size()];
    Arrays.setAll(direction, index -> 0.3 * Math.sin(1 + index));
    double rise = 0;
    for (int side = -1; side <= 1; side += 2) {
      double[] coordinates = request.molecule().coordinates();
      Vectors.addScaled(coordinates, 0.002 * side, direction);
      rise +=
          side
              * runTightly(
                      request
                          .withTask(Task.ENERGY)
                          .withMolecule(request.molecule().withCoordinates(coordinates)))
                  .energy();
    }
    assertEquals(rise / 0.004, Vectors.dot(gradient(runTightly(request)), direction), 1e-6);
  }

  private static MemoryShortfall shortfall(Request request, Context context) {
    var refusal = assertThrows(BadInputException.class, () -> ENGINE.calculate(request, context));
    return (MemoryShortfall) refusal.notice();
  }

  private static long mp2Reports(List<Progress> events) {
    return events.stream()
        .filter(event -> event instanceof Progress.Phase phase && phase.name().startsWith("MP2"))
        .count();
  }
}
