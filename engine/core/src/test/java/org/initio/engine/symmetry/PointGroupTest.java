package org.initio.engine.symmetry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointGroupTest {
  /** The labels are those of the printed character tables; x, y, z and the rotations follow. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "C1|1|a|a|a",
        "Cs|1|a' a''|a' a''|a' a''",
        "Ci|1|ag au|au|ag",
        "C2|2|a b|a b|a b",
        "C3|3|a e|a e|a e",
        "C4|4|a b e|a e|a e",
        "C5|5|a e1 e2|a e1|a e1",
        "C2v|2|a1 a2 b1 b2|a1 b1 b2|a2 b1 b2",
        "C3v|3|a1 a2 e|a1 e|a2 e",
        "C4v|4|a1 a2 b1 b2 e|a1 e|a2 e",
        "C6v|6|a1 a2 b1 b2 e1 e2|a1 e1|a2 e1",
        "C2h|2|ag au bg bu|au bu|ag bg",
        "C3h|3|a' a'' e' e''|a'' e'|a' e''",
        "C4h|4|ag au bg bu eg eu|au eu|ag eg",
        "S4|2|a b e|b e|a e",
        "S6|3|ag au eg eu|au eu|ag eg",
        "S8|4|a b e1 e2 e3|b e1|a e3",
        "D2|4|a b1 b2 b3|b1 b2 b3|b1 b2 b3",
        "D3|6|a1 a2 e|a2 e|a2 e",
        "D2h|4|ag au b1g b1u b2g b2u b3g b3u|b1u b2u b3u|b1g b2g b3g",
        "D3h|6|a1' a1'' a2' a2'' e' e''|a2'' e'|a2' e''",
        "D4h|8|a1g a1u a2g a2u b1g b1u b2g b2u eg eu|a2u eu|a2g eg",
        "D5h|10|a1' a1'' a2' a2'' e1' e1'' e2' e2''|a2'' e1'|a2' e1''",
        "D6h|12|a1g a1u a2g a2u b1g b1u b2g b2u e1g e1u e2g e2u|a2u e1u|a2g e1g",
        "D2d|4|a1 a2 b1 b2 e|b2 e|a2 e",
        "D3d|6|a1g a1u a2g a2u eg eu|a2u eu|a2g eg",
        "D4d|8|a1 a2 b1 b2 e1 e2 e3|b2 e1|a2 e3",
        "D5d|10|a1g a1u a2g a2u e1g e1u e2g e2u|a2u e1u|a2g e1g",
        "T|12|a e t|t|t",
        "Th|12|ag au eg eu tg tu|tu|tg",
        "Td|12|a1 a2 e t1 t2|t2|t1",
        "O|24|a1 a2 e t1 t2|t1|t1",
        "Oh|24|a1g a1u a2g a2u eg eu t1g t1u t2g t2u|t1u|t1g",
        "I|60|a g h t1 t2|t1|t1",
        "Ih|60|ag au gg gu hg hu t1g t1u t2g t2u|t1u|t1g"
      })
  void findsEachGroupInANoisyTumbledMolecule(
      String name, int symmetryNumber, String all, String vector, String axial) {
    Molecule noisy = Shapes.tumbled(Shapes.withGroup(name), name.hashCode(), 0.003);
    PointGroup group = PointGroup.detect(noisy);
    assertEquals(name, group.name());
    assertEquals(symmetryNumber, group.rotationalSymmetryNumber());
    assertExact(group, noisy, 0.006);
    double[] regular = new double[group.order()];
    regular[0] = group.order();
    assertEquals(all, distinct(group.labels(regular)));
    assertEquals(vector, distinct(group.labels(harmonics(group, 1, -1))));
    assertEquals(axial, distinct(group.labels(harmonics(group, 1, 1))));
  }

  private static String distinct(List<String> labels) {
    return String.join(" ", new TreeSet<>(labels));
  }

  private static double[] harmonics(PointGroup group, int l, int parity) {
    return group.operations().stream()
        .mapToDouble(
            operation ->
                (operation.isProper() ? 1 : parity)
                    * IntStream.rangeClosed(-l, l)
                        .mapToDouble(m -> Math.cos(m * Rotations.angle(operation.rotation())))
                        .sum())
        .toArray();
  }

  /** The operations are closed, and exact on a symmetrised structure close to the given one. */
  private static void assertExact(PointGroup group, Molecule molecule, double furthestMove) {
    Molecule symmetric = group.symmetrise(molecule);
    List<double[][]> matrices =
        group.operations().stream().map(SymmetryOperation::rotation).toList();
    assertEquals(0, Rotations.difference(Rotations.identity(), matrices.get(0)));
    assertArrayEquals(molecule.coordinates(), symmetric.coordinates(), furthestMove);
    for (SymmetryOperation operation : group.operations()) {
      assertEquals(1, operation.apply(new Vector3(0.48, 0.6, 0.64)).length(), 1e-14);
      for (int atom = 0; atom < molecule.size(); atom++) {
        Vector3 landed =
            operation.apply(symmetric.position(atom).minus(group.centre())).plus(group.centre());
        assertEquals(0, landed.distance(symmetric.position(operation.image()[atom])), 1e-12);
      }
      for (double[][] other : matrices) {
        assertTrue(
            Rotations.indexOf(matrices, Rotations.product(operation.rotation(), other)) >= 0);
      }
    }
  }

  @Test
  void agreesWithThePapers() throws IOException {
    for (String entry :
        List.of(
            "GeH3Br C3v",
            "AsF5 D3h",
            "BrF5 C4v",
            "MoF6 Oh",
            "Zr(CH3)4 Td",
            "XeF4 D4h",
            "Ge2H6 D3d",
            "Cd(CH3)2 D3h",
            "CH3SeH Cs",
            "SeF4 C2v",
            "KrF2 Dinfh",
            "KOH Cinfv",
            "HBr Cinfv",
            "I2 Dinfh",
            "Xe Kh")) {
      String[] speciesAndGroup = entry.split(" ");
      Molecule molecule = Shapes.read(speciesAndGroup[0]);
      PointGroup group = PointGroup.detect(molecule, 1e-5);
      assertEquals(speciesAndGroup[1], group.name(), entry);
      assertExact(group, molecule, 1e-5);
    }
  }

  @Test
  void roundedAmmoniaIsC3vUnlessTheToleranceIsTight() {
    Molecule ammonia =
        Shapes.parse("N 0 0 .117; H 0 .939 -.273; H .813 -.470 -.273; H -.813 -.470 -.273");
    assertEquals("C3v", PointGroup.detect(ammonia).name());
    assertEquals("Cs", PointGroup.detect(ammonia, 1e-8).name());
    assertEquals(
        "C3v", PointGroup.detect(PointGroup.detect(ammonia).symmetrise(ammonia), 0).name());
  }

  @Property(tries = 300, seed = "5")
  void noiseNearTheToleranceStillGivesAnExactGroup(
      @ForAll long seed, @ForAll @IntRange(max = 6) int shape) {
    Molecule ideal =
        switch (shape) {
          case 0 -> Shapes.parse("H 0 0 -1.7; C 0 0 -.6; C 0 0 .6; H 0 0 1.7");
          case 1 -> Shapes.parse("O 0 0 -2.4; C 0 0 -1.3; C 0 0 0; C 0 0 1.3; O 0 0 2.4");
          case 2 -> Shapes.parse("O 0 0 -1.2; C 0 0 0; O 0 0 1.2");
          case 3 ->
              Shapes.parse("S 0 0 0; F 2 0 0; F -2 0 0; F 0 2 0; F 0 -2 0; F 0 0 2; F 0 0 -2");
          case 4 -> Shapes.parse("H 1 0 0; H -1 0 0; H 0 1 0; H 0 -1 0");
          default -> Shapes.withGroup(shape == 5 ? "D3h" : "D2d");
        };
    Molecule noisy = Shapes.tumbled(ideal, seed, new Random(seed).nextDouble(0.003, 0.02));
    PointGroup group = PointGroup.detect(noisy);
    assertExact(group, noisy, PointGroup.DEFAULT_TOLERANCE);
    assertEquals(3, group.labels(harmonics(group, 1, -1)).size());
  }

  @Test
  void labelsLinearMoleculesAndAtoms() {
    PointGroup nitrogen =
        PointGroup.detect(Shapes.tumbled(Shapes.parse("N 0 0 0; N 0 0 1.1"), 1, 0));
    assertEquals(
        "delta_u phi_u pi_u sigma_u+", distinct(nitrogen.labels(harmonics(nitrogen, 3, -1))));
    assertEquals("pi_g sigma_g-", distinct(nitrogen.labels(harmonics(nitrogen, 1, 1))));
    assertEquals(2, nitrogen.rotationalSymmetryNumber());
    PointGroup monoxide = PointGroup.detect(Shapes.parse("C 0 0 0; O 1.1 0 0"));
    assertEquals("delta gamma phi pi sigma+", distinct(monoxide.labels(harmonics(monoxide, 4, 1))));
    assertEquals(1, monoxide.rotationalSymmetryNumber());
    PointGroup atom = PointGroup.detect(Shapes.parse("Ne 1 2 3"));
    for (int l = 0; l < 5; l++) {
      assertEquals(
          Collections.nCopies(2 * l + 1, "spdfg".substring(l, l + 1)),
          atom.labels(harmonics(atom, l, l % 2 == 0 ? 1 : -1)));
    }
  }

  @Test
  void refusesCharactersThatAreNoRepresentation() {
    PointGroup group = PointGroup.detect(Shapes.withGroup("C3v"));
    double[] halfOfE =
        group.operations().stream().mapToDouble(each -> each.rotation()[0][0]).toArray();
    assertEquals(List.of(), group.labels(halfOfE));
    assertEquals("e", group.label(halfOfE));
    double[] mixture = new double[6];
    mixture[0] = 1;
    assertEquals("?", group.label(mixture));
  }

  @Test
  void isotopesLowerTheGroupOnlyWhenAsked() {
    Molecule methane =
        Shapes.parse("C 0 0 0; D .6 .6 .6; H .6 -.6 -.6; H -.6 .6 -.6; H -.6 -.6 .6");
    assertEquals("Td", PointGroup.detect(methane).name());
    assertEquals("C3v", PointGroup.detect(methane).keepingMasses(methane).name());
    Molecule hd = Shapes.parse("H 0 0 0; D 0 0 .74");
    assertEquals("Cinfv", PointGroup.detect(hd).keepingMasses(hd).name());
  }
}
