package org.initio.plugin.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.structure.Geometry;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import uk.ac.cam.ch.wwmm.opsin.NameToStructure;

/** The list is model-made, so each entry is checked against something else. */
class CommonMoleculesTest {
  /** The names on which the list means to differ from OPSIN, by what OPSIN gives. */
  private static final Map<String, String> DIFFERENCES =
      Map.of(
          "one atom", "nitrogen;oxygen;fluorine;chlorine;bromine;iodine",
          "another Lewis structure", "carbon monoxide;dioxygen;molecular oxygen",
          "separate parts",
              "ammonia borane;sodium chloride;lithium hydride;beryllium chloride;beryllium dichloride",
          "a guess at the locants", "methylpropane;methylbutane;methylpropene",
          "the 7H tautomer", "adenine;guanine",
          "no configuration", "nicotine;adrenaline;(-)-menthol");

  @Test
  void everyEntryBuildsWithItsFormulaAndChargeAndLeavesNothingOpen() {
    SoftAssertions softly = new SoftAssertions();
    for (CommonMolecule entry : CommonMolecules.all()) {
      Structure built = built(OpenStereo.noted(entry.structure()));
      List<Notice> notices = new ArrayList<>(built.notices());
      Molecule molecule =
          Molecules.of(built, OptionalInt.empty(), OptionalInt.empty(), notices::add);
      Map<String, Integer> counts = new TreeMap<>();
      molecule.atoms().forEach(atom -> counts.merge(atom.element().symbol(), 1, Integer::sum));
      String[] parts = (entry.formula() + " 0+").split(" ", -1);
      int size = parts[1].length() == 1 ? 1 : parts[1].charAt(0) - '0';

      softly.assertThat(counts).as(entry.name()).isEqualTo(counts(parts[0]));
      softly
          .assertThat(molecule.charge())
          .as(entry.name())
          .isEqualTo(parts[1].endsWith("-") ? -size : size);
      softly
          .assertThat(notices.stream().map(Notice::code))
          .as(entry.name())
          .isSubsetOf(StartingGeometry.BUILT, "hydrogens-added");
    }
    softly.assertAll();
  }

  @Test
  void opsinGivesTheSameStructureAndHandWhereverItKnowsAName() throws CDKException {
    List<String> different = new ArrayList<>();
    List<CommonMolecule> unchecked = new ArrayList<>(CommonMolecules.all());
    for (CommonMolecule entry : CommonMolecules.all()) {
      for (String name : entry.names()) {
        String smiles = NameToStructure.getInstance().parseToSmiles(name);
        if (smiles == null || entry.looseNames().contains(name)) {
          continue;
        }
        if (areSame(entry.smiles(), smiles)) {
          unchecked.remove(entry);
        } else {
          different.add(name);
        }
      }
    }

    assertThat(different)
        .containsExactlyInAnyOrder(String.join(";", DIFFERENCES.values()).split(";", -1));
    assertThat(unchecked)
        .hasSizeLessThan(CommonMolecules.all().size() / 5)
        .noneMatch(entry -> entry.smiles().matches(".*(C@|/).*"));
  }

  @Test
  void thatComparisonTellsIsomersApart() throws CDKException {
    assertThat(areSame("N[C@@H](C)C(=O)O", "C[C@H](N)C(O)=O")).isTrue();
    assertThat(areSame("N[C@@H](C)C(=O)O", "N[C@H](C)C(=O)O")).isFalse();
    assertThat(areSame("N[C@@H](C)C(=O)O", "NC(C)C(=O)O")).isFalse();
    assertThat(areSame("C/C=C/C", "C/C=C\\C")).isFalse();
    assertThat(areSame("[CH3+]", "[CH3]")).isFalse();
  }

  @Test
  void everyNameFindsItsOwnEntryAndEveryEntryHasASubject() {
    for (CommonMolecule entry : CommonMolecules.all()) {
      for (String name : entry.names()) {
        assertThat(Names.read(name).structure().name()).as(name).isEqualTo(entry.name());
      }
    }
    assertThat(CommonMolecules.bySubject().values().stream().flatMap(List::stream))
        .hasSameElementsAs(CommonMolecules.all());
  }

  @ParameterizedTest
  @CsvSource({
    "oxygen,3",
    "O2,3",
    "singlet oxygen,1",
    "superoxide,2",
    "nitric oxide,2",
    "NO2,2",
    "ClO2,2",
    "methyl radical,2",
    "methylene,3",
    "singlet methylene,1",
    "ozone,1",
    "hexaaquairon(III),6"
  })
  void spinIsThatOfTheNamedState(String name, int multiplicity) {
    assertThat(molecule(name).multiplicity()).isEqualTo(multiplicity);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ferrocene", "1,1'-dimethylferrocene", "c1cc[cH-]c1.[Ru+2].c1cc[cH-]c1"})
  void aMetalloceneIsASandwich(String name) {
    Molecule molecule = molecule(name);
    Vector3 metal = positions(molecule, "Fe|Ru").get(0);
    List<Vector3> ring =
        positions(molecule, "C").stream()
            .map(carbon -> carbon.minus(metal))
            .filter(arm -> arm.length() < 2.6)
            .toList();
    Vector3 first = ring.get(0);
    Vector3 axis =
        ring.stream()
            .filter(arm -> arm.distance(first) < 2.5)
            .reduce(Vector3.ZERO, Vector3::plus)
            .normalised();

    assertThat(ring).hasSize(10).filteredOn(arm -> arm.dot(axis) > 0).hasSize(5);
    for (Vector3 arm : ring) {
      assertThat(arm.length()).isBetween(2.0, 2.3);
      assertThat(Math.abs(arm.dot(axis))).isCloseTo(first.dot(axis), within(0.05));
    }
  }

  /** The angles between the bonds from the centre to those ligands, to the nearest 15 degrees. */
  @ParameterizedTest
  @CsvSource({
    "cisplatin,Pt,Cl,90",
    "cisplatin,Pt,N,90",
    "cisplatin,Pt,N|Cl,90 180",
    "transplatin,Pt,Cl,180",
    "transplatin,Pt,N|Cl,90 180",
    "BeCl2,Be,Cl,180",
    "BF3,B,F,120",
    "PF5,P,F,90 120 180",
    "SF4,S,F,90 120 180",
    "ClF3,Cl,F,90 180",
    "XeF2,Xe,F,180",
    "XeF4,Xe,F,90 180",
    "SF6,S,F,90 180",
    "IF7,I,F,75 90 150 180",
    "NO2+,N,O,180",
    "NO2,N,O,135",
    "Ni(CO)4,Ni,C,105",
    "Fe(CO)5,Fe,C,90 120 180",
    "Cr(CO)6,Cr,C,90 180"
  })
  void shapesAreThoseOfTheTextbook(String name, String centre, String ligands, String angles) {
    Molecule molecule = molecule(name);
    Vector3 middle = positions(molecule, centre).get(0);
    List<Vector3> arms =
        positions(molecule, ligands).stream().map(it -> it.minus(middle).normalised()).toList();
    List<String> found = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      for (Vector3 other : arms.subList(0, i)) {
        double angle = Math.atan2(other.cross(arms.get(i)).length(), other.dot(arms.get(i)));
        found.add("" + 15 * Math.round(Math.toDegrees(angle) / 15));
      }
    }

    assertThat(found).hasSameElementsAs(List.of(angles.split(" ", -1)));
  }

  private static boolean areSame(String one, String other) throws CDKException {
    IAtomContainer first = aromatic(one);
    IAtomContainer second = aromatic(other);
    return matches(first, second) && matches(second, first);
  }

  private static boolean matches(IAtomContainer query, IAtomContainer target) {
    for (int[] map :
        org.openscience.cdk.isomorphism.Pattern.findIdentical(query).matchAll(target)) {
      if (IntStream.range(0, map.length)
          .allMatch(i -> state(query.getAtom(i)).equals(state(target.getAtom(map[i]))))) {
        return true;
      }
    }
    return false;
  }

  private static List<Integer> state(IAtom atom) {
    return List.of(atom.getFormalCharge(), atom.getImplicitHydrogenCount());
  }

  private static IAtomContainer aromatic(String smiles) throws CDKException {
    IAtomContainer container =
        new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    Cycles.markRingAtomsAndBonds(container);
    Aromaticity.apply(Aromaticity.Model.Daylight, container);
    return container;
  }

  private static Map<String, Integer> counts(String formula) {
    String flat =
        Pattern.compile("\\((\\w+)\\)(\\d)")
            .matcher(formula.replace("D", "H"))
            .replaceAll(group -> group.group(1).repeat(Integer.parseInt(group.group(2))));
    Map<String, Integer> counts = new TreeMap<>();
    Pattern.compile("([A-Z][a-z]?)(\\d+)?")
        .matcher(flat)
        .results()
        .forEach(
            part ->
                counts.merge(
                    part.group(1),
                    part.group(2) == null ? 1 : Integer.parseInt(part.group(2)),
                    Integer::sum));
    return counts;
  }

  private static List<Vector3> positions(Molecule molecule, String symbols) {
    return IntStream.range(0, molecule.size())
        .filter(atom -> molecule.element(atom).symbol().matches(symbols))
        .mapToObj(Geometry.inAngstrom(molecule)::get)
        .toList();
  }

  private static Molecule molecule(String name) {
    return Molecules.of(
        built(Names.read(name).structure()), OptionalInt.empty(), OptionalInt.empty(), it -> {});
  }

  private static Structure built(Structure structure) {
    return StartingGeometry.complete(structure, Context.defaults());
  }
}
