package org.initio.plugin.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.edit.MetalCentre.Shape;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.structure.Geometry;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;

/** Formulae and charges follow from valence; lengths and angles are textbook values. */
class EditingTest {
  private static final Context CONTEXT = Context.defaults();

  @ParameterizedTest
  @CsvSource({
    "C, 0, N, H3N, 0",
    "C, 0, GE, GeH4, 0",
    "C, 1, O, CH4O, 0",
    "CC, 1, H, CH4, 0",
    "c1ccccc1, 0, N, C5H5N, 0",
    "C=O, 1, C, C2H4, 0",
    "C(C)(C)(C)C, 0, N, C4H12N, 1",
    "C(C)(C)(C)C, 0, B, C4H12B, -1",
    "[NH4+], 0, C, CH4, 0",
    "FS(F)(F)(F)(F)F, 1, SE, F6Se, 0",
    "[CH3], 0, O, H2O, 0",
    "Cl[Pt-2](Cl)([NH3+])[NH3+], 3, O, Cl2H5NOPt, 0",
    "Cl[Pt-2](Cl)([NH3+])[NH3+], 3, CL, Cl3H3NPt, -1",
    "Cl[Pt-2](Cl)([NH3+])[NH3+], 1, PD, Cl2H6N2Pd, 0",
  })
  void hydrogensAndChargeFollowTheElement(
      String smiles, int atom, Element element, String formula, int charge) {
    assertIs(ElementChange.toElement(built(smiles), atom, element, CONTEXT), formula, charge);
  }

  @Test
  void bondLengthsFollowAndTheRestStays() {
    Structure toluene = built("Cc1ccccc1");
    Structure silane = ElementChange.toElement(toluene, 0, Element.SI, CONTEXT);
    assertThat(measure(silane, 0, 1)).isCloseTo(1.86, within(0.04));
    assertThat(measure(silane, 0, 7)).isCloseTo(1.48, within(0.07));
    assertThat(moved(toluene, silane)).containsExactly(0, 7, 8, 9);

    Structure ring = built("C1CCCCC1");
    Structure thiane = ElementChange.toElement(ring, 0, Element.S, CONTEXT);
    assertThat(measure(thiane, 0, 1)).isCloseTo(1.81, within(0.03));
    assertThat(measure(thiane, 0, 5)).isCloseTo(1.81, within(0.03));

    Structure sulfide = ElementChange.toElement(built("COCC"), 1, Element.S, CONTEXT);
    assertThat(measure(sulfide, 0, 1)).isCloseTo(1.81, within(0.03));
    assertThat(measure(sulfide, 1, 2)).isCloseTo(1.81, within(0.03));
  }

  @Test
  void aFileWithoutBondOrdersGetsTheRightHydrogens() {
    Structure benzene = built("c1ccccc1");
    benzene.container().bonds().forEach(bond -> bond.setOrder(IBond.Order.SINGLE));
    assertIs(ElementChange.toElement(benzene, 0, Element.N, CONTEXT), "C5H5N", 0);

    Structure ammonium = built("[NH4+]").withStated(OptionalInt.of(1), OptionalInt.empty());
    ammonium.container().getAtom(0).setFormalCharge(0);
    assertIs(ElementChange.toElement(ammonium, 0, Element.C, CONTEXT), "CH4", 0);
  }

  @ParameterizedTest
  @CsvSource({"N, 0, 1, H4N", "O, 1, -1, HO", "C, 0, 1, CH3", "CC(=O)O, 3, -1, C2H3O2"})
  void aChargeAddsOrTakesAHydrogen(String smiles, int atom, int change, String formula) {
    assertIs(ElementChange.ofCharge(built(smiles), atom, change, CONTEXT), formula, change);
  }

  @ParameterizedTest
  @EnumSource(Group.class)
  void everyGroupFitsAndMovesNothingElse(Group group) {
    if (group.isSubstituent()) {
      Structure toluene = built("Cc1ccccc1");
      Structure ortho = Substitution.of(toluene, 10, group, CONTEXT);
      assertThat(moved(toluene, ortho)).containsExactly(10);
      assertThat(ortho.charge()).isZero();
      assertSound(ortho);
    }
    if (group.isLigand()) {
      Structure complex = complex(Element.RU, 2, Shape.OCTAHEDRAL, group);
      boolean anion = group.isSubstituent() || group == Group.CYCLOPENTADIENYL;
      assertThat(complex.charge()).isEqualTo(anion ? -4 : -3);
      assertSound(complex);
    }
  }

  @Test
  void groupsTakeTheirUsualConformations() {
    Structure ethane = Substitution.of(built("C"), 1, Group.METHYL, CONTEXT);
    assertThat(Math.cos(3 * Math.toRadians(measure(ethane, 2, 0, 1, 5)))).isLessThan(-0.99);

    Structure nitrobenzene = Substitution.of(built("c1ccccc1"), 6, Group.NITRO, CONTEXT);
    assertIs(nitrobenzene, "C6H5NO2", 0);
    assertThat(Math.abs(Math.cos(Math.toRadians(measure(nitrobenzene, 1, 0, 6, 12)))))
        .isGreaterThan(0.9);
  }

  @Test
  void cisplatinIsNeutralFlatAndCis() {
    Structure cisplatin =
        complex(
            Element.PT,
            2,
            Shape.SQUARE_PLANAR,
            Group.CHLORO,
            Group.CHLORO,
            Group.AMMINE,
            Group.AMMINE);

    assertIs(cisplatin, "Cl2H6N2Pt", 0);
    assertThat(measure(cisplatin, 1, 0, 2)).isCloseTo(90, within(1e-6));
    assertThat(measure(cisplatin, 1, 0, 3)).isCloseTo(180, within(1e-6));
    assertThat(measure(cisplatin, 0, 1)).isCloseTo(2.33, within(0.06));
    assertThat(measure(cisplatin, 0, 3)).isCloseTo(2.01, within(0.07));
    assertThat(measure(cisplatin, 0, 3, 5)).isCloseTo(109.5, within(4.0));
  }

  @Test
  void complexesHaveTheChargesOfTheirOxidationStates() {
    assertIs(saturated(Element.CO, 3, Shape.OCTAHEDRAL, Group.AMMINE), "CoH18N6", 3);
    assertIs(saturated(Element.FE, 2, Shape.OCTAHEDRAL, Group.CYANO), "C6FeN6", -4);
    assertIs(saturated(Element.FE, 0, Shape.TRIGONAL_BIPYRAMIDAL, Group.CARBONYL), "C5FeO5", 0);
    assertIs(saturated(Element.AL, 3, Shape.OCTAHEDRAL, Group.AQUA), "AlH12O6", 3);
    assertIs(saturated(Element.FE, 2, Shape.LINEAR, Group.CYCLOPENTADIENYL), "C10H10Fe", 0);
  }

  @Test
  void titanoceneDichlorideIsBent() {
    Group ring = Group.CYCLOPENTADIENYL;
    Structure bent =
        complex(Element.TI, 4, Shape.TETRAHEDRAL, Group.CHLORO, Group.CHLORO, ring, ring);

    assertIs(bent, "C10H10Cl2Ti", 0);
    Vector3 first = EditedMolecule.centroid(atoms(bent).subList(3, 8)).normalised();
    Vector3 second = EditedMolecule.centroid(atoms(bent).subList(13, 18)).normalised();
    assertThat(Math.toDegrees(Math.acos(first.dot(second)))).isCloseTo(131, within(3.0));
    assertThat(measure(bent, 0, 3)).isCloseTo(2.37, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "LINEAR, 2, 180",
    "TRIGONAL_PLANAR, 3, 120",
    "TETRAHEDRAL, 4, 109.47",
    "SQUARE_PLANAR, 4, 90",
    "TRIGONAL_BIPYRAMIDAL, 5, 120",
    "SQUARE_PYRAMIDAL, 5, 88.27",
    "OCTAHEDRAL, 6, 90"
  })
  void aShapeHasItsSites(Shape shape, int sites, double angle) {
    Structure centre = new MetalCentre(Element.NI, 2, shape).structure();
    assertIs(centre, "H" + sites + "Ni", 2 - sites);
    assertThat(measure(centre, 1, 0, 2)).isCloseTo(angle, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "Brc1ccccc1, 0, C6H6, 0",
    "O=C(C)C, 0, C3H8, 0",
    "[N+](=O)([O-])c1ccccc1, 0, C6H6, 0",
    "C1CCCCC1, 0, C5H12, 0",
    "c1ccccc1, 0, C5H8, 0",
    "COC, 1, C2H8, 0",
    "Cl[Pt-2](Cl)([NH3+])[NH3+], 0, ClH7N2Pt, 0",
    "Cl[Pt-2](Cl)([NH3+])[NH3+], 3, Cl2H4NPt, -1",
  })
  void aDeletedAtomLeavesHydrogens(String smiles, int atom, String formula, int charge) {
    assertIs(Deletion.of(built(smiles), atom, CONTEXT), formula, charge);
  }

  @Test
  void aDeletedHydrogenLeavesARadicalOrAnEmptySite() {
    Structure methyl = Deletion.of(built("C"), 1, CONTEXT);
    assertThat(molecule(methyl).multiplicity()).isEqualTo(2);
    assertThat(methyl.notices()).extracting(Notice::code).containsExactly("hydrogen-removed");

    assertIs(Deletion.of(complex(Element.PT, 2, Shape.SQUARE_PLANAR), 1, CONTEXT), "H3Pt", -1);
    Structure ring = complex(Element.FE, 2, Shape.LINEAR, Group.CYCLOPENTADIENYL);
    assertIs(Deletion.of(ring, 2, CONTEXT), "FeH2", 0);
    assertThat(Deletion.of(built("C"), 0, CONTEXT).container().isEmpty()).isTrue();
  }

  @Test
  void spinAndIsotopesElsewhereAreKept() {
    Structure carbene = Substitution.of(built("[2H][CH]"), 2, Group.METHYL, CONTEXT);
    assertThat(molecule(carbene).multiplicity()).isEqualTo(3);
    assertThat(carbene.container().getAtom(0).getMassNumber()).isEqualTo(2);

    Structure triplet = built("C=O").withStated(OptionalInt.empty(), OptionalInt.of(3));
    assertThat(Substitution.of(triplet, 2, Group.FLUORO, CONTEXT).statedMultiplicity()).hasValue(3);
    assertThat(Deletion.of(triplet, 2, CONTEXT).notices())
        .extracting(Notice::code)
        .contains("spin-dropped");
  }

  @Test
  void whatCannotBeIsRefusedAndWhatIsCrowdedIsSaid() {
    Structure neopentane = built("C(C)(C)(C)C");
    assertThatThrownBy(() -> ElementChange.toElement(neopentane, 0, Element.F, CONTEXT))
        .hasMessageContaining("F makes 1 bond, and atom 1 has 4");
    assertThatThrownBy(() -> ElementChange.ofCharge(neopentane, 0, 1, CONTEXT))
        .hasMessageContaining("C1 cannot have that charge");
    assertThatThrownBy(() -> Substitution.of(neopentane, 0, Group.METHYL, CONTEXT))
        .hasMessageContaining("C1 has no hydrogen");
    assertThatThrownBy(() -> Substitution.of(neopentane, 5, Group.BENZENE, CONTEXT))
        .hasMessageContaining("binds only to a metal");
    assertThatThrownBy(() -> Deletion.of(neopentane, 17, CONTEXT)).hasMessageContaining("1 to 17");
    assertThatThrownBy(() -> new MetalCentre(Element.NA, 2, Shape.LINEAR))
        .hasMessageContaining("from 0 to 1");

    // The hydrogen in the bay of phenanthrene.
    Structure bay = Substitution.of(built("c1cccc2ccc3ccccc3c12"), 0, Group.IODO, CONTEXT);
    assertThat(bay.notices()).extracting(Notice::code).containsExactly("crowded");
  }

  private static Structure saturated(Element metal, int state, Shape shape, Group ligand) {
    int sites = complex(metal, state, shape).container().getAtomCount() - 1;
    return complex(
        metal, state, shape, IntStream.range(0, sites).mapToObj(i -> ligand).toArray(Group[]::new));
  }

  private static Structure complex(Element metal, int state, Shape shape, Group... ligands) {
    Structure complex = new MetalCentre(metal, state, shape).structure();
    for (Group ligand : ligands) {
      complex = Substitution.of(complex, 0, ligand, CONTEXT);
    }
    return complex;
  }

  private static void assertIs(Structure structure, String formula, int charge) {
    assertThat(Formula.of(molecule(structure))).isEqualTo(formula);
    assertThat(structure.charge()).isEqualTo(charge);
    assertSound(structure);
  }

  /** Nothing clashes, and the distances give the bonds that are drawn and no others. */
  private static void assertSound(Structure structure) {
    assertThat(structure.notices()).extracting(Notice::text).isEmpty();
    Molecule molecule = molecule(structure);
    for (IAtom atom : structure.container().atoms()) {
      assertThat(Geometry.bondedTo(molecule, atom.getIndex()))
          .as(Atoms.label(atom))
          .containsExactlyInAnyOrderElementsOf(
              structure.container().getConnectedAtomsList(atom).stream()
                  .map(IAtom::getIndex)
                  .toList());
    }
  }

  private static List<Integer> moved(Structure before, Structure after) {
    return IntStream.range(0, before.container().getAtomCount())
        .filter(
            i ->
                atoms(before).get(i).getPoint3d().distance(atoms(after).get(i).getPoint3d()) > 1e-9)
        .boxed()
        .toList();
  }

  private static List<IAtom> atoms(Structure structure) {
    List<IAtom> atoms = new ArrayList<>();
    structure.container().atoms().forEach(atoms::add);
    return atoms;
  }

  private static double measure(Structure structure, Integer... atoms) {
    return Geometry.measure(molecule(structure), List.of(atoms));
  }

  private static Molecule molecule(Structure structure) {
    return Molecules.of(structure, OptionalInt.empty(), OptionalInt.empty(), warning -> {});
  }

  private static Structure built(String smiles) {
    return StartingGeometry.complete(SmilesReader.parse(smiles), CONTEXT);
  }
}
