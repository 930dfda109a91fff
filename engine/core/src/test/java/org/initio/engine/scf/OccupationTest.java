package org.initio.engine.scf;

import static org.initio.engine.scf.Cases.WATER;
import static org.initio.engine.scf.Cases.energy;
import static org.initio.engine.scf.Cases.occupied;
import static org.initio.engine.scf.Cases.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.Method;
import org.initio.engine.request.Request;
import org.initio.engine.request.StabilityCheck;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;
import org.initio.engine.result.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OccupationTest {
  /** The recomputed 641(d) values of Binning and Curtiss 1990, Tables II, V and VI. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ga;O 0 0 1.8010 | 2 | sigma | -1995.922030",
        "Ga;Ga 2.7280 | 3 | sigma_g,pi_u | -3842.188678",
        "Se | 3 | p,p | -2397.112044",
        "Br | 2 | p=9/8 | -2569.571282"
      })
  void findsThePapersStates(String atoms, int multiplicity, String occupation, double expected) {
    Request request = occupied(energy(atoms, 0, multiplicity, "641(d)"), occupation);
    assertEquals(expected, run(request).energy(), 2e-6);
  }

  @Test
  void keepsAnUnstableStateThroughAnOptimisation() {
    Request request = occupied(energy("As;O 0.5 1.0 1.1", 0, 2, "641(d)"), "pi");
    Result result = run(request.withTask(Task.OPTIMISE).withStabilityCheck(StabilityCheck.FOLLOW));
    Molecule end = result.molecule();
    assertEquals(-2306.449758, result.energy(), 2e-6);
    assertEquals(1.5939, end.position(0).distance(end.position(1)) * Units.ANGSTROM_PER_BOHR, 5e-4);
    assertEquals("sigma+=10/10,pi=9/8,delta=2/2", result.occupation().orElseThrow().toString());
    assertEquals(Stability.UNSTABLE, result.stability());
  }

  /** Bending the straight ion in the other plane would lead down to the ground state. */
  @Test
  void theSecondStateOfWaterCationEndsStraight() {
    Request request = occupied(energy(WATER, 1, 2, "3-21G"), "a1");
    assertEquals("Dinfh", run(request.withTask(Task.OPTIMISE)).pointGroup());
  }

  @Test
  void differencesKeepTheStateWhereTheyBreakItsSymmetry() {
    Request request = occupied(energy(WATER, 1, 2, "3-21G"), "b2");
    Result analytic = run(request.withTask(Task.OPTIMISE_AND_FREQUENCIES));
    Result differenced =
        run(request.withMethod(Method.ROHF).withTask(Task.OPTIMISE_AND_FREQUENCIES));
    assertEquals("a1=3/3,b1=1/1,b2=1/0", differenced.occupation().orElseThrow().toString());
    for (int mode = 0; mode < 3; mode++) {
      double expected = analytic.modes().orElseThrow().get(mode).wavenumber();
      assertEquals(
          expected, differenced.modes().orElseThrow().get(mode).wavenumber(), 0.05 * expected);
    }
  }

  @Test
  void readsBackTheOccupationThatItReports() {
    Request request = energy(WATER, 1, 2, "3-21G");
    Result lowest = run(request);
    assertEquals(lowest.energy(), run(request.withOccupation(lowest.occupation())).energy(), 1e-7);
  }

  @Test
  void aHoleInTheCoreLeavesTheOrbitalsInOrder() {
    Result result = run(occupied(energy("Ne", 4, 1, "3-21G"), "s=0,p=6"));
    assertEquals(
        "ppp",
        String.join(
            "", result.orbitals().stream().limit(3).map(level -> level.symmetry()).toList()));
  }

  @Property(tries = 5, seed = "4")
  void aDegenerateStateDoesNotDependOnHowTheMoleculeLies(
      @ForAll @DoubleRange(min = 0, max = 6) double turn,
      @ForAll @DoubleRange(min = 0, max = 3) double tilt) {
    assertEquals(ammoniaCation(0, 0), ammoniaCation(turn, tilt), 1e-7);
  }

  private static double ammoniaCation(double turn, double tilt) {
    StringBuilder atoms = new StringBuilder("N");
    for (int h = 0; h < 3; h++) {
      double x = 0.94 * Math.cos(turn + 2 * Math.PI * h / 3);
      double y = 0.94 * Math.sin(turn + 2 * Math.PI * h / 3);
      atoms.append(";H " + x + " " + (y * Math.cos(tilt) - 0.38 * Math.sin(tilt)));
      atoms.append(" " + (y * Math.sin(tilt) + 0.38 * Math.cos(tilt)));
    }
    return run(occupied(energy(atoms.toString(), 1, 2, "3-21G"), "e")).energy();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pi | Use a1, b1, b2",
        "a1,b1,b2 | Set the multiplicity to 4",
        "a1=3/2,a1 | twice",
        "a2 | too few",
        "a1=4/4,b1=1/1 | only 9",
        "a1=2/1,b1=1/1,b2=1/1 | holds 4 alpha and 3 beta",
        "a1=2/3,b1=1/0,b2=2/1 | Use the method uhf",
        "a1=-1 | not an occupation",
        "3/2 | not an occupation"
      })
  void refusesWhatCannotBe(String occupation, String words) {
    Request request = energy(WATER, 1, 2, "STO-3G").withMethod(Method.ROHF);
    String message =
        assertThrows(BadInputException.class, () -> run(occupied(request, occupation)))
            .getMessage();
    assertTrue(message.contains(words), message);
  }
}
