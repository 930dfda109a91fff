package org.initio.plugin.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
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
