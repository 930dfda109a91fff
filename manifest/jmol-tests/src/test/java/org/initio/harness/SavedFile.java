package org.initio.harness;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A structure file as people save it, with the molecule that it means.
 *
 * @param species the formula, the charge and the multiplicity
 */
record SavedFile(String name, String species, String text, Charset charset) {
  static final String WATER = "O 0 0 0.1\nH 0.76 0 -0.5\nH -0.76 0 -0.5\n";

  static final String CARBENE =
      mol("3D", "C 0 0 0.1; H 0.99 0 -0.3; H -0.99 0 -0.3", "1 2; 1 3", "M  RAD  1   1   3\n");
  static final String FLAT_METHANOL = mol("2D", "C 0 0 0; O 0.825 0 0", "1 2", "");
  static final String FLAT_METHOXIDE =
      mol("2D", "C 0 0 0; O 0.825 0 0", "1 2", "M  CHG  1   2  -1\n");
  static final String BARE_METHANOL = mol("3D", "C 0 0 0.2; O 1.42 0 0.1", "1 2", "");
  static final String HYDROXIDE =
      mol("3D", "O 0 0 0.1; H 0 0 1.07", "1 2", "M  CHG  1   1  -1\nM  ISO  1   2   2\n");

  private static final String TRIPLET_V3000 =
      """
      imidogen
        program           3D

        0  0  0     0  0            999 V3000
      M  V30 BEGIN CTAB
      M  V30 COUNTS 2 1 0 0 0
      M  V30 BEGIN ATOM
      M  V30 1 N 0 0 0.1 0 RAD=3
      M  V30 2 H 0 0 1.14 0 MASS=2
      M  V30 END ATOM
      M  V30 BEGIN BOND
      M  V30 1 1 1 2
      M  V30 END BOND
      M  V30 END CTAB
      M  END
      """;
  private static final String CATION_CML =
      """
      <?xml version="1.0"?>
      <molecule xmlns="http://www.xml-cml.org/schema" spinMultiplicity="3"><atomArray>
      <atom id="a1" elementType="O" isotopeNumber="18" formalCharge="1" x3="0" y3="0" z3="0.1"/>
      <atom id="a2" elementType="H" x3="0" y3="0" z3="1.13"/>
      </atomArray><bondArray><bond atomRefs2="a1 a2" order="1"/></bondArray></molecule>
      """;
  private static final String ANION_MOL2 =
      """
      @<TRIPOS>MOLECULE
      hydroxide
      2 1
      SMALL
      USER_CHARGES

      @<TRIPOS>ATOM
      1 O1 0.0 0.0 0.1 O.3 1 UNL -1.2
      2 H1 0.0 0.0 1.07 H 1 UNL 0.2
      @<TRIPOS>BOND
      1 1 2 1
      """;
  private static final String SELENOCYSTEINE_ATOMS =
      """
      ATOM      1  CA  SEC A   1       0.000   0.000   0.000  1.00  0.00
      ATOM      2  SE  SEC A   1       0.000   0.000   1.680  1.00  0.00
      END
      """;

  static final SavedFile TYPESET_MINUS =
      new SavedFile("minus.xyz", "H2O 0 1", "3\n\n" + WATER.replace('-', '\u2212'));

  /** Jmol shows something for these, though not always the right thing. */
  static final List<SavedFile> READ_BY_JMOL =
      List.of(
          new SavedFile("carbene.mol", "CH2 0 3", CARBENE),
          new SavedFile("hydroxide.mol", "HO -1 1", HYDROXIDE),
          new SavedFile("v3000.mol", "HN 0 3", TRIPLET_V3000),
          new SavedFile("bare.mol", "CH4O 0 1", BARE_METHANOL),
          new SavedFile("cation.cml", "HO 1 3", CATION_CML),
          new SavedFile("anion.mol2", "HO -1 1", ANION_MOL2),
          new SavedFile("selenium.pdb", "CSe 0 1", SELENOCYSTEINE_ATOMS),
          new SavedFile("commas.xyz", "H2O 0 1", "3\n\n" + WATER.replace('.', ',')),
          new SavedFile("labels.xyz", "HSe -1 1", "2\ncharge=-1\nSE1 0 0 0\n1 0 0 1.47D0\n"),
          new SavedFile("bohr.xyz", "H2 0 1", "2\n\nH 0 0 0\nH 0 0 1.4\n"));

  static final List<SavedFile> READ_BY_INITIO_ALONE =
      List.of(
          new SavedFile("wide.xyz", "H2O 1 2", "3\r\ncharge=1\r\n" + WATER, UTF_16),
          new SavedFile("no count.txt", "H2O 0 1", "\uFEFF" + WATER),
          new SavedFile("water.zmat", "H2O 0 3", "0 3\nO\nH 1 r\nH 1 r 2 104.5\n\nr = 0.96\n"),
          new SavedFile("job.com", "HO -1 1", "#HF/3-21G\n\ntitle\n\n-1 1\nO\nH 1 0.97\n\n"),
          new SavedFile("oxygen.smi", "O2 0 3", "[O][O] dioxygen\n"));

  SavedFile(String name, String species, String text) {
    this(name, species, text, UTF_8);
  }

  Path writeIn(Path folder) throws IOException {
    return Files.writeString(folder.resolve(name), text, charset);
  }

  /** Atoms are a symbol with x, y and z, bonds are single, and semicolons part them. */
  static String mol(String dimensions, String atoms, String bonds, String properties) {
    String[] atomRows = atoms.split("; ");
    String[] bondRows = bonds.split("; ");
    StringBuilder text = new StringBuilder("title\n  program           " + dimensions + "\n\n");
    text.append(line("%3d%3d  0  0  0  0  0  0  0  0999 V2000", atomRows.length, bondRows.length));
    for (String row : atomRows) {
      text.append(line("%2$10s%3$10s%4$10s %1$-3s 0  0  0  0  0  0", (Object[]) row.split(" ")));
    }
    for (String row : bondRows) {
      text.append(line("%3s%3s  1  0", (Object[]) row.split(" ")));
    }
    return text + properties + "M  END\n";
  }

  private static String line(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values) + "\n";
  }
}
