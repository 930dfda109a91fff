package org.initio.plugin.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.initio.plugin.read.Samples.assertRefused;
import static org.initio.plugin.read.Samples.species;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.structure.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZMatrixTest {
  private static final String GAUSSIAN = Samples.text("ammonia-cation.gjf");

  private static double measure(Molecule molecule, Integer... atoms) {
    return Geometry.measure(molecule, List.of(atoms));
  }

  private static String job(String route, String rest) {
    return (route + "||title||" + rest + "||").replace('|', '\n');
  }

  @Test
  void labelsAndSignedVariablesAreResolved() {
    Molecule peroxide = Samples.molecule("zmat", Samples.text("hydrogen-peroxide.zmat"));
    assertThat(species(peroxide)).isEqualTo("H2O2 0 1");
    assertThat(measure(peroxide, 0, 1)).isCloseTo(1.45, within(1e-12));
    assertThat(measure(peroxide, 2, 0, 1, 3)).isCloseTo(-115, within(1e-9));
  }

  @Property(tries = 40, seed = "8")
  void anAtomHasTheCoordinatesOfItsRow(
      @ForAll @DoubleRange(min = 1, max = 3) double length,
      @ForAll @DoubleRange(min = 60, max = 179) double angle,
      @ForAll @DoubleRange(min = -179, max = 179) double dihedral) {
    String row = "H 3 " + length + " 2 " + angle + " 1 " + dihedral;
    Molecule chain = Samples.molecule("zmat", "H\nO 1 1.0\nS 2 1.7 1 110.0\n" + row);
    assertThat(measure(chain, 3, 2)).isCloseTo(length, within(1e-9));
    assertThat(measure(chain, 3, 2, 1)).isCloseTo(angle, within(1e-9));
    assertThat(measure(chain, 3, 2, 1, 0)).isCloseTo(dihedral, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "O|H 1 0.96|H 1 0.96 2 104.5",
        "3|H2O|O|H 1 0.96|H 1 0.96 2 104.5",
        "0 1|8|1,1,0.96|1,1,0.96,2,104.5",
        "o|h 1 0,96|h 1 R 2 A||r=0,96|a 104,5",
        "O|H,1,r|H,1,r,2,a|Variables:|r=9.6D-1 ! a remark|a=104.5"
      })
  void waterIsTheSameHoweverItIsTyped(String text) {
    Molecule water = Samples.molecule("zmat", text.replace('|', '\n'));
    assertThat(species(water)).isEqualTo("H2O 0 1");
    assertThat(measure(water, 0, 2)).isCloseTo(0.96, within(1e-12));
    assertThat(measure(water, 1, 0, 2)).isCloseTo(104.5, within(1e-9));
  }

  @Test
  void aStraightMoleculeNeedsNoDummyAtom() {
    Molecule ethyne = Samples.molecule("zmat", "C\nC 1 1.2\nH 1 1.06 2 180\nH 2 1.06 1 180 3 0");
    assertThat(measure(ethyne, 2, 3)).isCloseTo(3.32, within(1e-9));
  }

  @Test
  void gaussianInputGivesChargeSpinAndIsotopeAndSaysThatItsRouteIsNotRun() {
    PreparedJob job = Samples.job("gjf", GAUSSIAN);
    Molecule cation = job.request().molecule();
    assertThat(species(cation)).isEqualTo("H3N 1 2");
    assertThat(cation.atoms().get(0).mass()).isCloseTo(15.0001, within(1e-4));
    assertThat(measure(cation, 2, 0, 3)).isCloseTo(120, within(1e-9));
    assertThat(job.warnings()).singleElement().asString().contains("UHF/3-21G Opt=Z-matrix");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "#;                     0 1|H 0. 0. 0.|F 0. 0. 0.9",
        "# geom=connectivity;   0,1|H 0 0.0 0.0 0.0|F -1 0.0 0.0 0.9||1 2 1.0|2",
        "# counterpoise=2;      0 1 0 2 0 2|H(Fragment=1) 0 0 0|F(Fragment=2) 0 0 0.9",
        "# opt=modredundant;    0 1|1 0 0 0|9 0 0 0.9||B 1 2 0.9 F|X 1 F",
        "# hf/gen;              0 1|H|F 1 0.9||H 0|S 1 1.00 0.000|0.5 1.0|****",
        "# amber;               0 1|H-HC-0.4 0 0 0|F-F--0.4 0 0 z||z 0.9"
      })
  void whatSurroundsTheAtomsIsPassedOver(String route, String rest) {
    Molecule molecule = Samples.molecule("com", job(route, rest));
    assertThat(species(molecule)).isEqualTo("FH 0 1");
    assertThat(measure(molecule, 0, 1)).isCloseTo(0.9, within(1e-12));
  }

  @Test
  void theRouteSetsTheUnits() {
    Molecule water = Samples.molecule("gjf", job("# Units=(AU,Rad)", "0 1|O|H 1 1.8|H 1 1.8 2 2."));
    assertThat(measure(water, 0, 1)).isCloseTo(1.8 * Units.ANGSTROM_PER_BOHR, within(1e-12));
    assertThat(measure(water, 1, 0, 2)).isCloseTo(Math.toDegrees(2), within(1e-9));
  }

  @Test
  void eachJobThatListsAtomsGivesAMolecule() {
    String onward = "--Link1--\n# freq geom=allcheck\n\n--Link1--\n";
    assertThat(Samples.read("gjf", GAUSSIAN + onward + GAUSSIAN)).hasSize(2);
  }

  @Test
  void bothAreRecognisedWithoutTheirExtensions() {
    assertThat(species("inp", GAUSSIAN)).isEqualTo("H3N 1 2");
    assertThat(species("txt", Samples.text("hydrogen-peroxide.zmat"))).isEqualTo("H2O2 0 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "O|H 1 0.96|H 1 0.96 2;                 line 3: \"H 1 0.96 2\" is not an atom",
        "O|H 1 0.96|H 1;                        line 3: \"H 1\" is not an atom",
        "O|H 1 r;                               line 2: \"r\" is neither",
        "O|H 1 r||r=1.0|r=1.1;                  line 5: \"R\" has another value",
        "O|H 1 0.96|H 3 0.96 1 104.5;           line 3: \"3\" is not the number",
        "O|H 1 0.96|H 1 0.96 1 104.5;           one atom twice",
        "O|H 1 0.96|H 1 0.96 2 200.0;           from 0 to 180",
        "4|O|H 1 0.96|H 1 0.96 2 104.5;         line 1: the count",
        "O|Bq 1 0.96;                           ghost atoms",
        "N|H 1 1.|H 1 1. 2 107.|H 1 1. 2 107. 3 107. 1; second bond angle",
        "C|C 1 1.2|C 2 1.5 1 180.|H 1 1. 2 90. 3 0.|H 3 1. 2 109. 1 60.; line 5: the three atoms"
      })
  void aDoubtfulZMatrixIsRefused(String text, String message) {
    assertRefused("zmat", text.replace('|', '\n'), message);
  }

  @Test
  void aDoubtfulGaussianInputIsRefused() {
    assertRefused("gjf", job("#", "0 1|H 0. 0. 0.||F 0. 0. 0.9"), "line 8: this atom comes after");
    assertRefused("gjf", job("#", "H 0. 0. 0.|F 0. 0. 0.9"), "line 5: the charge and multiplicity");
    assertRefused("gjf", job("# geom=check", "0 1"), "checkpoint");
    assertRefused("gjf", job("# oniom(hf:uff)", "0 1|He 0. 0. 0. H"), "ONIOM");
    assertRefused("gjf", GAUSSIAN.substring(0, GAUSSIAN.indexOf("Constants")), "\"a\" is neither");
    assertThat(Samples.job("gjf", job("#", "0 1|He 0. 0. 0.").strip()).warnings())
        .singleElement()
        .asString()
        .contains("cut off");
  }
}
