package org.initio.plugin.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Atom;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.write.XyzText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XyzReaderTest {
  private static final Molecule HYDROGEN_SELENIDE =
      Molecule.withLowestSpin(
          List.of(
              Atom.ofAngstrom(Element.SE, 0, 0, 0),
              Atom.ofAngstrom(Element.H, 0, 1.05, 1),
              Atom.ofAngstrom(Element.H, 0, -1.05, 1)),
          0);
  private static final String ATOMS = "Se 0 0 0\nH 0 1.05 1\nH 0 -1.05 1\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3\n\n" + ATOMS,
        "\n 3 \ntitle\n" + ATOMS + "\n\n",
        "3\n" + ATOMS,
        ATOMS,
        "hydrogen selenide\n" + ATOMS,
        "0 1\n" + ATOMS,
        "3\r\rSE\t0\t0\t0\rh\t0\t1.05\t1\rh\t0\t-1.05\t1",
        "3\r\n\r\n34 0 0 0\r\n1 0 1.05 1\r\n1 0 -1.05 1\r\n",
        "3\n\nSe1 0.0 0 0 -0.2\nH2 0.0 1.05 1 0.1\nH_b 0.0 -1.05 1 0.1\n",
        "3\n\nSe 0 0 0\nH 0 0.105D+01 1e0\nH\u00a00 \u22121.05 1\n",
        "3\n\nSe 0,0 0,0 0,0\nH 0,0 1,05 1,0\nH;0,0;-1,05;1,0\n",
        "3\n\nSe,0,0,0\nH,0,1.05,1\nH, 0, -1.05, 1\n",
        "3\n\nSe 34.0 0 0 0\nH 1.0 0 1.05 1\nH 1.0 0 -1.05 1\n",
        "3\n\n1 Se 0 0 0\n2 H 0 1.05 1\n3 H 0 -1.05 1\n"
      })
  void readsEveryLayoutAsTheSameMolecule(String text) {
    assertThat(Samples.molecule("xyz", text)).isEqualTo(HYDROGEN_SELENIDE);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "ISO-8859-1,false"
  })
  void readsEveryEncoding(String charset, boolean marked) {
    byte[] bytes =
        ((marked ? "\ufeff" : "") + "3\n\u00c5\n" + ATOMS).getBytes(Charset.forName(charset));
    assertThat(Samples.job(Samples.read("xyz", bytes).get(0)).request().molecule())
        .isEqualTo(HYDROGEN_SELENIDE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3//Se 0 0 0/H 0 1 1/             | line 4: the file ends after 2 of the 3",
        "2//Se 0 0 0/H 0 1 1/H 0 -1 1/    | line 5: \"H 0 -1 1\" comes after the 2 atoms",
        "2/Se 0 0 0/H 0 1 1/H 0 -1 1/     | line 4: \"H 0 -1 1\" comes after the 2 atoms",
        "2//H 0 0/H 0 0 1/                | line 3: \"H 0 0\" is not an atom",
        "H 0 0/H 0 0 1/H 0 0 2/           | line 1: \"H 0 0\" is not an atom",
        "2//H,0,0,0,0/H,0,0,0,74/         | line 3: \"H,0,0,0,0\" is not an atom",
        "2//H 0 0 0/Xx 0 0 1/             | line 4: \"Xx\" is not an element",
        "2//H 0 0 0/H 0 0 NaN/            | line 4: \"NaN\" is not a coordinate",
        "2//H 0 0.0 0.0 0.0/H 0 0.0 0.0 0.7/ | line 3: it is unclear which three columns",
        "1/charge=one/H 0 0 0/            | line 2: \"charge=one\" needs a whole number",
        "2000000000//H 0 0 0/             | line 1: the molecule has more than the limit",
        "2//H 0.0000 0.0000 0.0000/H 0.0000 0.0000 0.7 | line 4: the file seems to be cut off"
      })
  void refusesWithLineAndCause(String text, String message) {
    assertThatThrownBy(() -> Samples.read("xyz", text.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"charge=1 multiplicity=4", "MULT = 4, Charge: +1", "charge=\"1\" mult=4"})
  void takesChargeAndSpinFromTheComment(String comment) {
    assertThat(Samples.molecule("xyz", "3\n" + comment + "\n" + ATOMS))
        .isEqualTo(new Molecule(HYDROGEN_SELENIDE.atoms(), 1, 4));
  }

  @Test
  void givesEachFrameItsOwnStructure() {
    assertThat(Samples.read("xyz", "3\n\n" + ATOMS + "1\ncharge=-1\nF 0 0 0\n"))
        .extracting(frame -> frame.container().getAtomCount() + " " + frame.charge())
        .containsExactly("3 0", "1 -1");
  }

  @Property(tries = 25, seed = "1")
  void readsWhatWasWritten(@ForAll long seed) {
    Random random = new Random(seed);
    List<Atom> atoms = new ArrayList<>();
    for (int i = random.nextInt(8); i >= 0; i--) {
      Element element = Element.ofAtomicNumber(3 + random.nextInt(84)).orElseThrow();
      atoms.add(Atom.ofAngstrom(element, i, random.nextGaussian(), 1e3 * random.nextGaussian()));
    }
    Molecule written = Molecule.withLowestSpin(atoms, random.nextInt(5) - 2);
    Molecule read = Samples.molecule("xyz", XyzText.of(written));
    assertThat(read.coordinates()).containsExactly(written.coordinates(), within(1e-9));
    assertThat(read.withCoordinates(written.coordinates())).isEqualTo(written);
  }
}
