package org.initio.plugin.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.initio.engine.basis.BasisFormat;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.job.BasisTexts;
import org.initio.plugin.job.StateTable;
import org.initio.plugin.write.XyzText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as an editor, a spreadsheet or this program saves it means what the clean one does. */
class SavedFilesTest {
  private static Map<String, byte[]> savedForms(String text, boolean freeLayout) {
    Map<String, byte[]> forms = new HashMap<>();
    forms.put("byte-order mark", ("\uFEFF" + text).getBytes(UTF_8));
    forms.put("UTF-16", text.getBytes(UTF_16));
    forms.put("UTF-16 without a mark", text.getBytes(UTF_16LE));
    forms.put("Windows line ends", text.replace("\n", "\r\n").getBytes(UTF_8));
    forms.put("old Mac line ends", text.replace('\n', '\r').getBytes(UTF_8));
    forms.put("trailing spaces", text.replace("\n", "  \n").getBytes(UTF_8));
    forms.put("typographic minus", text.replaceAll("-(?=\\d)", "\u2212").getBytes(UTF_8));
    forms.put("decimal commas", text.replaceAll("(?<=\\d)\\.(?=\\d)", ",").getBytes(UTF_8));
    if (freeLayout) {
      forms.put("tabs", text.replaceAll(" +", "\t").getBytes(UTF_8));
      forms.put("Latin-1 hard spaces", text.replace(' ', '\u00A0').getBytes(ISO_8859_1));
      forms.put("upper case", text.toUpperCase(Locale.ROOT).getBytes(UTF_8));
      forms.put("lower case", text.toLowerCase(Locale.ROOT).getBytes(UTF_8));
      forms.put("Fortran", text.replaceAll("(\\d\\.\\d+)(?=\\s)", "$1D+00").getBytes(UTF_8));
    }
    return forms;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "acetate.mol2",
        "ammonia-cation.gjf",
        "hydrogen-peroxide.zmat",
        "hydroxide-and-methyl.sdf",
        "methaneselenol.pdb",
        "water-cation.cml"
      })
  void structures(String name) {
    String extension = name.substring(name.indexOf('.') + 1);
    String text = Samples.text(name);
    Molecule clean = Samples.molecule(extension, text);
    savedForms(text, !extension.matches("pdb|cml"))
        .forEach(
            (form, bytes) ->
                assertThat(Samples.job(Samples.read(extension, bytes).get(0)).request().molecule())
                    .as(form)
                    .isEqualTo(clean));
  }

  @ParameterizedTest
  @EnumSource
  void basisSets(BasisFormat format, @TempDir Path folder) throws IOException {
    for (String name : List.of("6-31G*", "LANL2DZ")) {
      BasisSet set = BasisLibrary.named(name).restrictedTo(List.of(Element.H, Element.CL));
      String text = format.write(set);
      Map<String, byte[]> forms = savedForms(text, true);
      forms.put("commas", text.replaceAll("(\\.\\d+) +(?=-?\\d)", "$1, ").getBytes(UTF_8));
      for (Map.Entry<String, byte[]> form : forms.entrySet()) {
        Path file = Files.write(folder.resolve("my set.txt"), form.getValue());
        assertThat(BasisTexts.set(file.toString()).elements())
            .as(form.getKey())
            .isEqualTo(BasisFormat.read(name, text).elements());
      }
    }
  }

  @Test
  void libraries(@TempDir Path folder) throws IOException {
    String list = "# solvents\nSMILES name\nO water\n[OH-] hydroxide\n";
    Map<String, String> texts =
        Map.of("a.smi", list, "a.sdf", Samples.text("hydroxide-and-methyl.sdf"));
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Path file = Files.writeString(folder.resolve(text.getKey()), text.getValue());
      List<String> clean = entries(file);
      assertThat(clean).hasSize(2);
      for (Map.Entry<String, byte[]> form : savedForms(text.getValue(), false).entrySet()) {
        assertThat(entries(Files.write(file, form.getValue()))).as(form.getKey()).isEqualTo(clean);
      }
    }
  }

  @Test
  void aFolderYieldsEveryKindOfStructureFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.com"), Samples.text("ammonia-cation.gjf"));
    Files.writeString(folder.resolve("b.extxyz"), "1\n\nHe 0 0 0\n");
    Files.writeString(folder.resolve("notes.txt"), "not a molecule\n");
    assertThat(entries(folder)).containsExactly("H3N 1 2", "He 0 1");
  }

  private static List<String> entries(Path input) {
    List<String> species = new ArrayList<>();
    Library.forEach(
        input,
        entry ->
            species.add(
                Samples.species(Samples.job(entry.structure().get()).request().molecule())));
    return species;
  }

  @Test
  void aTableOfStatesMayHaveDecimalCommasAndFortranExponents() {
    assertThat(StateTable.read("", "0\t3\ts,p\t1,89\t0.5D+00"))
        .usingRecursiveComparison()
        .isEqualTo(StateTable.read("", "0 3 s,p 1.89 0.5"));
  }

  @Test
  void theElementsBeyondRadonOfAWholeSetArePassedOver() {
    String nwchem = "BASIS\nU S\n1. 1.\nH S\n1. 1.\nEND\nECP\nU nelec 78\nU ul\n2 1. 1.\nEND\n";
    String gaussian =
        "U 0\nS 1 1.\n1. 1.\n****\nH 0\nS 1 1.\n1. 1.\n****\nU 0\nU-ECP 0 78\nul\n1\n2 1. 0\n";
    for (String text : List.of(nwchem, gaussian)) {
      assertThat(BasisFormat.read("", text).elements()).containsOnlyKeys(Element.H);
    }
  }

  @Test
  void blocksOfDifferentNamesAreNotAddedTogether() {
    String block = "BASIS %s\nH S\n%d. 1.\nEND\n";
    String first = block.formatted("", 1);
    assertThat(BasisFormat.read("", first + block.formatted("\"ao basis\"", 2)).elements())
        .hasSize(1);
    assertThatThrownBy(() -> BasisFormat.read("", first + block.formatted("\"jk basis\"", 2)))
        .hasMessageContaining("line 6: this element has shells in the block");
  }

  @Test
  void theFirstWordOfAPsi4FileSetsTheConvention() {
    String shells = "\n****\nH 0\nD 1 1.00\n1.0 1.0\n****\n";
    assertThat(List.of("cartesian", "spherical"))
        .extracting(word -> BasisFormat.read("", word + shells).elements().get(Element.H))
        .extracting(basis -> basis.functionCount())
        .containsExactly(6, 5);
  }

  @Property(tries = 100, seed = "8")
  void aWrittenGeometryIsReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    List<Atom> atoms = new ArrayList<>();
    for (int i = random.nextInt(8); i >= 0; i--) {
      Element element = Element.ofAtomicNumber(3 + random.nextInt(84)).orElseThrow();
      double far = Math.pow(10, random.nextInt(6));
      atoms.add(Atom.ofAngstrom(element, 2 * i, far * random.nextGaussian(), -random.nextDouble()));
    }
    Molecule lowest = Molecule.withLowestSpin(atoms, random.nextInt(3) - 1);
    Molecule written =
        new Molecule(atoms, lowest.charge(), lowest.multiplicity() + 2 * random.nextInt(2));

    Molecule read = Samples.molecule("xyz", XyzText.of(written));

    assertThat(read.coordinates()).containsExactly(written.coordinates(), within(1e-9));
    assertThat(read.withCoordinates(written.coordinates())).isEqualTo(written);
  }
}
