package org.initio.editor.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.initio.engine.molecule.Vector3;

class DipoleArrowTest {
  @Property(seed = "1", tries = 300)
  void theArrowPointsAtTheNegativeEndAndClearsEveryAtom(
      @ForAll("molecules") List<Vector3> atoms, @ForAll("vectors") Vector3 dipole) {
    Assume.that(dipole.length() > 0.005);

    DipoleArrow arrow =
        DipoleArrow.beside(atoms, dipole, new Vector3(0, 0, 1), new Vector3(0, 1, 0));

    Vector3 direction = arrow.negativeEnd().minus(arrow.positiveEnd()).normalised();
    assertThat(direction.dot(dipole.normalised())).isCloseTo(-1, within(1e-9));
    assertThat(arrow.negativeEnd().distance(arrow.positiveEnd()))
        .isGreaterThan(DipoleArrow.SHORTEST - 1e-9);
    for (Vector3 atom : atoms) {
      assertThat(atom.minus(arrow.positiveEnd()).cross(direction).length())
          .isGreaterThan(DipoleArrow.CLEARANCE - 1e-9);
    }
  }

  @Provide
  Arbitrary<Vector3> vectors() {
    return Arbitraries.doubles()
        .between(-6, 6)
        .tuple3()
        .map(xyz -> new Vector3(xyz.get1(), xyz.get2(), xyz.get3()));
  }

  @Provide
  Arbitrary<List<Vector3>> molecules() {
    return vectors().list().ofMinSize(1).ofMaxSize(12);
  }
}
