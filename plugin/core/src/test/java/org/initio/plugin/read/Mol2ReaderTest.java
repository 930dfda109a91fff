package org.initio.plugin.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.initio.plugin.read.Samples.assertRefused;
import static org.initio.plugin.read.Samples.species;

import org.initio.plugin.job.PreparedJob;
import org.initio.plugin.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mol2ReaderTest {
  private static final String ACETATE = Samples.text("acetate.mol2");

  private static String mol2(String atoms, String bonds) {
    int bondCount = bonds.isEmpty() ? 0 : bonds.split("/").length;
    return "@<TRIPOS>MOLECULE/x/%d %d/SMALL/USER_CHARGES/@<TRIPOS>ATOM/%s/@<TRIPOS>BOND/%s/"
        .formatted(atoms.split("/").length, bondCount, atoms, bonds)
        .replace('/', '\n');
  }

  @Test
  void atomTypesGiveTheChargeAndTheUserIsTold() {
    PreparedJob job = Samples.job("mol2", ACETATE);
    assertThat(species(job.request().molecule())).isEqualTo("C2H3O2 -1 1");
    assertThat(job.warnings()).singleElement().asString().contains("so -1 is assumed");
  }

  @Test
  void formalChargesOverruleTheTypes() {
    String stated = "@<TRIPOS>UNITY_ATOM_ATTR\n1 1\ncharge 1\n@<TRIPOS>BOND";
    PreparedJob job = Samples.job("mol2", ACETATE.replace("@<TRIPOS>BOND", stated));
    assertThat(species(job.request().molecule())).isEqualTo("C2H3O2 1 1");
    assertThat(job.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1 O 0 0 0 O.3 1 A -1.2/2 H 0 0 1 H 1 A 0.2,     1 1 2 1,  HO -1 1",
    "1 O 0 0 0 O.3 1 A -0.2/2 H 0 0 1 H 1 A 0.2,     1 1 2 1,  HO 0 2",
    "1 C 0 0 0 C.3/2 O .8 .8 .8 O.3,                 1 1 2 1,  CH4O 0 1",
    "1 C 0 0 0 C.3/2 N .8 .8 .8 N.4,                 1 1 2 1,  CH6N 1 1",
    "1 C 0 0 0 C.1/2 O 0 0 1.13 O.2,                 1 1 2 3,  CO 0 1",
    "1 CA 0 0 0 ca/2 H1 0 0 1.1 ha,                  1 1 2 1,  CH 0 2",
    "1 O1 0 0 0 os/2 H1 0 0 1.0 ho/3 H2 0 1 0 hw,    '',       H2O 0 1",
    "1 CL 0 0 0 cl/2 H1 0 0 1.3 hx,                  1 1 2 1,  ClH 0 1",
    "1 CA 0 0 0 Ca/2 H1 0 0 2.0 H,                   1 1 2 1,  CaH 0 2",
    "1 SE 0 0 0 SE/2 H1 0 0 1.5 H,                   1 1 2 1,  HSe 0 2",
    "1 F 0 0 0 F/2 H 0 0 .9 H/3 L 0 0 -.5 LP,        1 1 2 1/2 1 3 1, FH 0 1"
  })
  void theMoleculeIsTheOneMeant(String atoms, String bonds, String expected) {
    assertThat(species("mol2", mol2(atoms, bonds))).isEqualTo(expected);
  }

  @Test
  void severalMoleculesKeepTheirTitles() {
    assertThat(Samples.read("txt", ACETATE + ACETATE.replace("acetate\n", "\n")))
        .extracting(Structure::name)
        .hasSize(2)
        .startsWith("acetate");
  }

  @Test
  void aLostAtomOrBondIsRefused() {
    assertRefused("mol2", ACETATE.substring(0, ACETATE.indexOf("  7 H3")), "6 atoms and 0 bonds");
    assertRefused("mol2", ACETATE.replace("  6  1  7  1\n", ""), "7 atoms and 5 bonds");
    assertRefused("mol2", ACETATE.replace(" 7 6 1", " 6 6 1"), "line 4 announces 6");
    assertRefused("mol2", ACETATE.replace("C.2  ", "Du.C "), "line 10: \"Du\" is not an element");
    assertRefused("mol2", ACETATE.replace("1.5500", ""), "line 10: \"C.2\" is not a coordinate");
  }
}
