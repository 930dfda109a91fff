package org.initio.engine.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisFormatTest {
  private static List<ShellDefinition> shells(String text, Element element) {
    return BasisFormat.read("mine", text).elements().get(element).shells();
  }

  @Test
  void readsGeneralContractionsInNwchemFormat() {
    String text =
        """
        # A comment
        BASIS "ao basis" SPHERICAL PRINT
        #BASIS SET: (2s) -> [2s]
        H    S
              1.301000E+01           1.968500E-02           0.000000E+00
              1.220000D-01          -5.012400E-01           1.000000E+00
        END
        """;
    var contractions =
        List.of(
            new Contraction(0, List.of(0.019685, -0.50124)), new Contraction(0, List.of(0.0, 1.0)));
    var expected = List.of(new ShellDefinition(List.of(13.01, 0.122), contractions));
    assertEquals(expected, shells(text, Element.H));
    assertEquals(expected, shells("\uFEFF" + text.replace("\n", "\r\n"), Element.H));
    assertEquals("spherical", BasisFormat.read("mine", text).convention());
    assertEquals("Cartesian", BasisFormat.read("mine", text.replace("SPHERICAL", "")).convention());
  }

  @Test
  void scalesExponentsInGaussianFormat() {
    String text = "! A comment\n****\n-C N 0\nSP   1   2.00\n  0.25D+00  0.1D+01  0.5d0\n****\n";
    var contractions = List.of(new Contraction(0, List.of(1.0)), new Contraction(1, List.of(0.5)));
    assertEquals(List.of(new ShellDefinition(List.of(1.0), contractions)), shells(text, Element.C));
    assertEquals(shells(text, Element.C), shells(text, Element.N));
  }

  @ParameterizedTest
  @ValueSource(strings = {"STO-3G", "3-21G(*)", "6-31G**", "cc-pVTZ", "641+(2df)"})
  void readsWhatItWrites(String name) {
    BasisSet set = BasisLibrary.named(name);
    assertEquals(set.elements(), BasisFormat.read(name, BasisFormat.NWCHEM.write(set)).elements());
    BasisSet segmented = BasisFormat.read(name, BasisFormat.GAUSSIAN.write(set));
    set.elements()
        .forEach(
            (element, basis) ->
                assertEquals(functions(basis), functions(segmented.elements().get(element))));
    assertEquals(set.convention(), segmented.convention());
  }

  private static List<String> functions(ElementBasis basis) {
    List<String> functions = new ArrayList<>();
    for (ShellDefinition shell : basis.shells()) {
      for (Contraction contraction : shell.contractions()) {
        Map<Double, Double> terms = new TreeMap<>();
        for (int i = 0; i < shell.exponents().size(); i++) {
          terms.put(shell.exponents().get(i), contraction.coefficients().get(i));
        }
        terms.values().removeIf(coefficient -> coefficient == 0);
        functions.add(contraction.angularMomentum() + " " + terms);
      }
    }
    return functions;
  }

  @Property(tries = 50, seed = "7")
  void keepsMixedConventionsAndAnyName(@ForAll String name, @ForAll BasisFormat format) {
    ElementBasis carbon = ElementBasis.of(shells("C D\n 0.8 1", Element.C), false);
    var elements = Map.of(Element.C, carbon, Element.N, carbon.withSpherical(true));
    String text = format.write(new BasisSet(name + "\nH S\r1 1", "", elements));
    assertEquals(elements, BasisFormat.read("mine", text).elements());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H S/1 1/2 x|line 3|not a number",
        "H S/1 1/2 1f|line 3|not a number",
        "H S/1 1/2 NaN|line 3|not a number",
        "H S/1 1/2|line 3|needs 2 numbers",
        "H SP/1 1|line 2|needs 3 numbers",
        "H S/-1 1|line 2|greater than zero",
        "H S/1 0|line 1|are zero",
        "H S/H P/1 1|line 1|no exponents",
        "Qq S/1 1|line 1|Qq",
        "H H/1 1|line 1|type of shell",
        "BASIS/H S/1 1|line 1|no END",
        "BASIS/* library sto-3g/END|line 2|library",
        "3/water/O 0 0 0|line 1|expected",
        "BASIS/H S/1 1/END/ECP/Rb nelec 28/END|line 5|core potentials",
        "H 0/S 1 1.00/1 1/****//RB 0/RB-ECP 3 28/f potential|line 7|core potentials",
        "H 0/S 2 1.00/1 1/****|line 2|announces 2",
        "H 0/S 1 1.00/1 1|line 1|cut short",
        "H 0/S 1 1.00/1 1 1/****|line 2|one coefficient",
        "H 0/****|line 1|no shells",
        "# only this|mine|no shells"
      })
  void refusesBadTextWithLineAndCause(String text, String place, String cause) {
    String message =
        assertThrows(
                BadInputException.class, () -> BasisFormat.read("mine", text.replace('/', '\n')))
            .getMessage();
    assertTrue(message.contains(place) && message.contains(cause), message);
  }

  @Property(tries = 300, seed = "11")
  void damagedTextIsReadOrRefusedByName(@ForAll long seed, @ForAll BasisFormat format) {
    Random random = new Random(seed);
    BasisSet set = BasisLibrary.named("6-31G*").restrictedTo(List.of(Element.H, Element.C));
    StringBuilder text = new StringBuilder(format.write(set).replaceAll(" +", " "));
    for (int i = 0; i < 3; i++) {
      text.setCharAt(random.nextInt(text.length()), " \n-0.*#SD\"".charAt(random.nextInt(10)));
    }
    try {
      assertFalse(BasisFormat.read("mine", text.toString()).elements().isEmpty());
    } catch (BadInputException refusal) {
      assertTrue(refusal.getMessage().startsWith("Basis set mine"));
    }
  }
}
