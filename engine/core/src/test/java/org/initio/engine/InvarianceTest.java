package org.initio.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Task;
import org.initio.engine.result.Result;

class InvarianceTest {
  private static final List<Molecule> MOLECULES =
      List.of(
          Fixtures.molecule("S 0 0 0; H 1.3 0.1 0; F -0.2 1.6 0.1", 0, 1),
          Fixtures.molecule("O 0 0 0; H 0.8 0.6 0; H -0.8 0.6 0", 1, 2),
          Fixtures.molecule(
              "Si 0 0 0; H .85 .85 .85; H -.85 -.85 .85; H .85 -.85 -.85; H -.85 .85 -.85", 0, 1));

  @Property(tries = 8, seed = "1")
  void turningMovingAndReorderingTheAtomsChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Molecule molecule = MOLECULES.get(random.nextInt(MOLECULES.size()));
    String basis = random.nextBoolean() ? "6-31G*" : "cc-pVDZ";
    Vector3 first = direction(random);
    Vector3 second = direction(random);
    Vector3 shift = direction(random).times(50);
    List<Integer> order = new ArrayList<>();
    for (int atom = 0; atom < molecule.size(); atom++) {
      order.add(atom);
    }
    Collections.shuffle(order, random);
    List<Atom> moved =
        order.stream()
            .map(molecule.atoms()::get)
            .map(atom -> atom.movedTo(turned(atom.position(), first, second).plus(shift)))
            .toList();

    Result before = Fixtures.calculate(Task.GRADIENT, molecule, basis);
    Result after =
        Fixtures.calculate(
            Task.GRADIENT, new Molecule(moved, molecule.charge(), molecule.multiplicity()), basis);

    assertThat(after.energy()).isCloseTo(before.energy(), within(5e-8));
    assertThat(after.pointGroup()).isEqualTo(before.pointGroup());
    assertThat(after.dipole().distance(turned(before.dipole(), first, second))).isLessThan(5e-5);
    Vector3 total = Vector3.ZERO;
    for (int atom = 0; atom < molecule.size(); atom++) {
      Vector3 force = after.gradient().orElseThrow().get(atom);
      assertThat(
              force.distance(
                  turned(before.gradient().orElseThrow().get(order.get(atom)), first, second)))
          .isLessThan(5e-6);
      total = total.plus(force);
    }
    assertThat(total.length()).isLessThan(1e-6);
  }

  private static Vector3 direction(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalised();
  }

  /** Two reflections make a rotation. */
  private static Vector3 turned(Vector3 vector, Vector3 first, Vector3 second) {
    Vector3 once = vector.minus(first.times(2 * vector.dot(first)));
    return once.minus(second.times(2 * once.dot(second)));
  }
}
