package org.initio.plugin.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.read.Samples;
import org.initio.plugin.read.SmilesReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartingGeometryTest {
  private static Molecule build(String smiles) {
    return Samples.job(SmilesReader.parse(smiles)).request().molecule();
  }

  private static Vector3 arm(Molecule molecule, int from, int to) {
    return molecule.position(to).minus(molecule.position(from)).normalised();
  }

  private static double angle(Molecule molecule, int a, int centre, int b) {
    Vector3 u = arm(molecule, centre, a);
    Vector3 v = arm(molecule, centre, b);
    return Math.toDegrees(Math.atan2(u.cross(v).length(), u.dot(v)));
  }

  private static double dihedral(Molecule molecule, int a, int b, int c, int d) {
    Vector3 u = arm(molecule, a, b).cross(arm(molecule, b, c));
    Vector3 v = arm(molecule, b, c).cross(arm(molecule, c, d));
    return Math.toDegrees(Math.atan2(u.cross(v).dot(arm(molecule, b, c)), u.dot(v)));
  }

  /** The second atom is the centre, and its ligands are the other atoms of the SMILES. */
  @ParameterizedTest
  @CsvSource({
    "F[Se](F)(F)F,     4, 90 90 90 90 115 175",
    "F[Xe](F)(F)F,     4, 90 90 90 90 180 180",
    "FI(F)(F)(F)F,     5, 87 87 87 87 90 90 90 90 174 174",
    "FP(F)(F)(F)F,     5, 90 90 90 90 90 90 120 120 120 180",
    "FBr(F)F,          3, 87 87 174",
    "F[Xe]F,           2, 180",
    "C[Cd]C,           2, 180",
    "O=[Se]=O,         2, 116",
    "Cl[Zr](Cl)(Cl)Cl, 4, 109 109 109 109 109 109",
    "O=[Xe](=O)=O,     3, 102 102 102",
    "C[N+](=O)[O-],    3, 120 120 120"
  })
  void shapesFollowVsepr(String smiles, int ligands, String expected) {
    Molecule molecule = build(smiles);
    List<Double> angles = new ArrayList<>();
    for (int i = 2; i <= ligands; i++) {
      for (int j = 0; j < i; j += j == 0 ? 2 : 1) {
        angles.add(angle(molecule, i, 1, j));
      }
    }
    assertThat(angles.stream().mapToDouble(a -> a).sorted().toArray())
        .containsExactly(
            Stream.of(expected.split(" ")).mapToDouble(Double::valueOf).toArray(), within(3.0));
  }

  @ParameterizedTest
  @CsvSource({
    "C/C=C\\C, 0 1 2 3, 0", "C/C=C/C, 0 1 2 3, 180", "CCCC, 0 1 2 3, 180", "O=CNC, 0 1 2 3, 0",
    "OO, 2 0 1 3, 90", "FC=C=CF, 0 1 3 4, 90", "F/C=C=C=C\\F, 0 1 4 5, 0", "c1ccccc1, 0 1 2 3, 0"
  })
  void torsionsAreAsStatedOrAsUsual(String smiles, String atoms, double degrees) {
    int[] at = Stream.of(atoms.split(" ")).mapToInt(Integer::valueOf).toArray();
    assertThat(Math.abs(dihedral(build(smiles), at[0], at[1], at[2], at[3])))
        .isCloseTo(degrees, within(2.0));
  }

  @Test
  void cyclohexaneIsAChair() {
    Molecule ring = build("C1CCCCC1");
    double sign = Math.signum(dihedral(ring, 0, 1, 2, 3));
    for (int i = 0; i < 6; i++, sign = -sign) {
      assertThat(sign * dihedral(ring, i, (i + 1) % 6, (i + 2) % 6, (i + 3) % 6))
          .isCloseTo(57, within(4.0));
    }
  }

  /** In an L amino acid the improper dihedral N, C, CA, CB is near +123 degrees. */
  @Test
  void alanineKeepsItsHandFromSmilesAndFromAWedge() {
    String drawn = Samples.text("l-alanine-drawn.mol");
    List<Molecule> left = List.of(build("N[C@@H](C)C(=O)O"), Samples.molecule("mol", drawn));
    List<Molecule> right =
        List.of(
            build("N[C@H](C)C(=O)O"), Samples.molecule("mol", drawn.replace("1  6\n", "1  1\n")));
    assertThat(left)
        .allSatisfy(m -> assertThat(dihedral(m, 0, 3, 1, 2)).isCloseTo(123, within(6.0)));
    assertThat(right)
        .allSatisfy(m -> assertThat(dihedral(m, 0, 3, 1, 2)).isCloseTo(-123, within(6.0)));
  }

  @Test
  void cisplatinDiffersFromTransplatin() {
    assertThat(angle(build("[NH3][Pt@SP1]([NH3])(Cl)Cl"), 3, 1, 4)).isCloseTo(90, within(2.0));
    assertThat(angle(build("[NH3][Pt@SP2]([NH3])(Cl)Cl"), 3, 1, 4)).isCloseTo(180, within(2.0));
  }

  @Test
  void sameInputGivesSameGeometry() {
    assertThat(build("CCOC(=O)CN")).isEqualTo(build("CCOC(=O)CN"));
  }

  @Test
  void userHearsOfEveryChoice() {
    assertThat(String.join(" ", Samples.job(SmilesReader.parse("CC(O)CC.O")).warnings()))
        .contains(
            "12 implicit hydrogens",
            "built from its bonds",
            "2 separate parts",
            "at C2 is not stated");
  }

  @Test
  void impossibleStereochemistryIsRefused() {
    assertThat(build("C1[C@]2(F)CC[C@@]1(Cl)CC2").size()).isEqualTo(19);
    assertThat(build("O[C@H]1C[C@H]2C[C@@H]12").size()).isEqualTo(14);
    assertThatThrownBy(() -> build("C1[C@]2(F)CC[C@]1(Cl)CC2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("stereochemistry");
  }

  @Property(tries = 20, seed = "1")
  void eachTermHasTheDerivativeOfItsEnergy(@ForAll long seed) {
    double[] x = new Random(seed).doubles(4 * Term.DIMENSIONS, -2, 2).toArray();
    for (Term term :
        List.of(
            Term.Distance.exactly(0, 1, 1.5, 3),
            new Term.Angle(0, 1, 2, -0.3, 5),
            new Term.Angle(0, 1, 2, -1, 5),
            new Term.Volume(0, 1, 2, 3, 0, 0, 0.1),
            new Term.Torsion(0, 1, 2, 3, 1, 2),
            new Term.Torsion(0, 1, 2, 3, 2, -2),
            new Term.Torsion(0, 1, 2, 3, 3, 2),
            new Term.Flattening(2))) {
      double[] gradient = new double[x.length];
      term.add(x, gradient);
      for (int i = 0; i < x.length; i++) {
        double[] moved = x.clone();
        moved[i] += 1e-6;
        double above = term.add(moved, new double[x.length]);
        moved[i] -= 2e-6;
        double below = term.add(moved, new double[x.length]);
        assertThat(gradient[i]).as("%s", term).isCloseTo((above - below) / 2e-6, within(1e-5));
      }
    }
  }
}
