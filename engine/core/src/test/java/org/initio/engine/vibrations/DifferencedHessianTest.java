package org.initio.engine.vibrations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.initio.engine.context.CancelledException;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.engine.linear.Matrix;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.surface.SecondDerivatives;
import org.initio.engine.symmetry.PointGroup;
import org.initio.engine.symmetry.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencedHessianTest {
  /** Checks the differences against the exact derivatives, and gives the gradients they took. */
  private static int gradientsForExactResult(Molecule molecule, Molecule rest) {
    SpringSurface surface = new SpringSurface(rest, 0.9);
    List<Progress> events = new ArrayList<>();
    SecondDerivatives found =
        DifferencedHessian.of(
            surface,
            molecule,
            PointGroup.detect(molecule),
            Context.defaults().withListener(events::add));
    SecondDerivatives exact = surface.exact();
    assertArrayEquals(
        Matrix.ofRows(exact.hessian()).data(), Matrix.ofRows(found.hessian()).data(), 1e-5);
    assertArrayEquals(
        Matrix.ofRows(exact.dipoleDerivatives()).data(),
        Matrix.ofRows(found.dipoleDerivatives()).data(),
        1e-8);
    int displaced = surface.gradients - 1;
    assertEquals(
        new Progress.Phase("Frequencies", displaced, displaced), events.get(events.size() - 1));
    return displaced;
  }

  @ParameterizedTest
  @CsvSource({"GeH4,3", "H2O,6", "MoF6,3", "GeH3Br,8", "HBr,4", "KrF2,3", "CH3SeH,22", "Xe,1"})
  void needsOnlyUniqueDisplacementsForAnIon(String name, int gradients) throws IOException {
    Molecule read = Molecule.withLowestSpin(Shapes.read(name).atoms(), 2);
    Molecule ion = PointGroup.detect(read).symmetrise(read);
    assertEquals(gradients, gradientsForExactResult(ion, ion));
  }

  @Property(tries = 30, seed = "9")
  void isRightInAnyFrame(@ForAll long seed, @ForAll @IntRange(max = 4) int shape)
      throws IOException {
    Molecule read =
        Shapes.tumbled(
            Shapes.read(List.of("AsF5", "XeF4", "Ge2H6", "RuO4", "KOH").get(shape)), seed, 0);
    Molecule molecule = PointGroup.detect(read).symmetrise(read);
    assertTrue(gradientsForExactResult(molecule, molecule) <= 8);
  }

  @Test
  void doesNotRelyOnSymmetryThatIsOnlyApproximate() throws IOException {
    Molecule noisy = Shapes.tumbled(Shapes.read("GeH4"), 1, 0.002);
    assertEquals(30, gradientsForExactResult(noisy, noisy));
  }

  @Test
  void doesNotRelyOnSymmetryThatTheStateLacks() {
    Molecule nuclei = Shapes.parse("O 0 0 0; H 0 .8 .6; H 0 -.8 .6");
    SpringSurface lopsided = new SpringSurface(Shapes.parse("O 0 0 0; H 0 .9 .6; H 0 -.8 .6"), 1);
    var found =
        DifferencedHessian.of(lopsided, nuclei, PointGroup.detect(nuclei), Context.defaults());
    var plain =
        DifferencedHessian.of(lopsided, nuclei, PointGroup.trivial(nuclei), Context.defaults());
    assertArrayEquals(
        Matrix.ofRows(plain.hessian()).data(), Matrix.ofRows(found.hessian()).data(), 1e-5);
  }

  @Test
  void stopsWhenCancelled() throws IOException {
    Molecule molecule = Shapes.read("CH3SeH");
    SpringSurface surface = new SpringSurface(molecule, 1);
    Context context = Context.defaults().withCancellation(() -> surface.gradients >= 3);
    assertThrows(
        CancelledException.class,
        () -> DifferencedHessian.of(surface, molecule, PointGroup.detect(molecule), context));
    assertEquals(3, surface.gradients);
  }
}
