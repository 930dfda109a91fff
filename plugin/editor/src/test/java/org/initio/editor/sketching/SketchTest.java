package org.initio.editor.sketching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a model to its sketch and back. */
class SketchTest extends SketchSteps {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N[C@@H](C)C(=O)O",
        "OC[C@H]1O[C@@H](O)[C@H](O)[C@@H](O)[C@@H]1O",
        "C[C@H]1CC[C@@H](C)CC1",
        "C[C@]12CC[C@H](CC1=O)C2(C)C",
        "C/C=C\\C=C\\C",
        "C[S@](=O)CC",
        "[2H][C@H](C)O",
        "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
        "[13CH3][CH2]",
        "[CH2]",
        "[O][O]",
        "[NH3+]CC([O-])=O",
        "C[N+]([O-])=O",
        "[GeH3]Br",
        "Cl[Ge]Cl",
        "[SnH3]C",
        "FS(F)(F)(F)(F)F",
        "Cl[Ti](Cl)(Cl)Cl",
        CISPLATIN,
        "[Na+].[OH-]",
        "[H][H]",
        "[He]",
        "[Cl]"
      })
  void aModelComesBackAsItWasAndItsSketchAloneGivesTheSameMolecule(String smiles) {
    Drawing model = model(smiles);
    Sketched sketched = Flattening.of(model, 1);

    Revision.Built again = change(sketched, sketch -> {});
    assertThat(again.changes()).isFalse();
    assertThat(again.sketched().model().atoms()).isEqualTo(model.atoms());
    assertThat(again.sketched().hasAtomsOf(model)).isTrue();

    Sketched fresh = Revision.build(Sketched.nothing(), copy(sketched), context()).sketched();
    assertThat(described(fresh)).isEqualTo(described(sketched));
    assertThat(configurations(fresh)).isEqualTo(configurations(sketched));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CC=[C@]=CC", "CC=[C@@]=CC"})
  void anAlleneKeepsItsTwist(String smiles) {
    Sketched sketched = sketched(smiles);
    Sketched fresh = Revision.build(Sketched.nothing(), copy(sketched), context()).sketched();

    assertThat(measure(fresh, 0, 1, 3, 4)).isCloseTo(measure(sketched, 0, 1, 3, 4), within(20.0));
  }

  @Test
  void aWedgeComesOutOfTheScreen() {
    Sketched drawn =
        change(
                Sketched.nothing(),
                sketch -> {
                  sketch.addAtom(0, 0);
                  int[][] arms = {{9, -31, 18}, {17, 31, 18}, {35, 0, -36}};
                  for (int[] arm : arms) {
                    int atom = sketch.addAtom(arm[1], arm[2]);
                    sketch.setAtomicNo(atom, arm[0]);
                    sketch.addBond(0, atom, atom == 3 ? Molecule.cBondTypeUp : 1);
                  }
                })
            .sketched();

    // F, Cl and Br run anticlockwise on the screen, with the hydrogen behind them.
    List<Vector3> at = drawn.model().positions();
    Vector3 towardsViewer = at.get(2).minus(at.get(1)).cross(at.get(3).minus(at.get(1)));
    assertThat(towardsViewer.dot(at.get(4).minus(at.get(0)))).isNegative();
  }

  @Test
  void tolueneGetsItsBromineAndNothingElseMoves() {
    Sketched toluene = sketched("Cc1ccccc1");
    Sketched changed = change(toluene, sketch -> attach(sketch, 4, 35)).sketched();

    assertThat(described(changed)).isEqualTo("C7H7Br, neutral singlet");
    assertThat(unmoved(toluene, changed)).isEqualTo(14);
    List<Vector3> at = changed.model().positions();
    assertThat(at.subList(0, 7)).isEqualTo(toluene.model().positions().subList(0, 7));
    // The sum of the covalent radii of Cordero and others (2008).
    assertThat(at.get(14).distance(at.get(4))).isCloseTo(0.76 + 1.20, within(0.01));
    assertThat(Geometry.measure(List.of(at.get(1), at.get(4), at.get(14)))).isGreaterThan(177);
  }

  @Test
  void anotherElementInARingLeavesTheRestOfIt() {
    Sketched benzene = sketched("c1ccccc1");
    Sketched changed = change(benzene, sketch -> sketch.changeAtom(0, 7, 0, -1, 0)).sketched();

    assertThat(described(changed)).isEqualTo("C5H5N, neutral singlet");
    assertThat(unmoved(benzene, changed)).isEqualTo(10);
  }

  @Test
  void aTurnedWedgeInvertsItsCentreAndNoOther() {
    Sketched before = sketched("C[C@H](O)CC[C@@H](Cl)c1ccccc1");
    Sketched after = change(before, sketch -> turnWedge(sketch, 1)).sketched();

    assertThat(measure(after, 0, 1, 2, 3) * measure(before, 0, 1, 2, 3)).isNegative();
    assertThat(measure(after, 4, 5, 6, 7)).isEqualTo(measure(before, 4, 5, 6, 7));
    assertThat(unmoved(before, after)).isGreaterThanOrEqualTo(20);
  }

  @Test
  void anAtomDraggedAcrossADoubleBondMakesItCis() {
    Sketched cis =
        change(
                sketched("C/C=C/CC"),
                sketch -> {
                  double[][] points = {{-18, 31}, {0, 0}, {36, 0}, {54, 31}, {90, 31}};
                  for (int atom = 0; atom < points.length; atom++) {
                    sketch.setAtomX(atom, points[atom][0]);
                    sketch.setAtomY(atom, points[atom][1]);
                  }
                })
            .sketched();

    assertThat(measure(cis, 0, 1, 2, 3)).isCloseTo(0, within(10.0));
  }

  @Test
  void aClosedRingHasRealBondsAndSparesTheFarEnd() {
    Sketched open = sketched("CCCCCCCCc1ccccc1");
    Sketched closed = change(open, sketch -> sketch.addBond(0, 5)).sketched();

    assertThat(described(closed)).isEqualTo("C14H20, neutral singlet");
    for (int atom = 0; atom < 6; atom++) {
      assertThat(distance(closed, atom, (atom + 1) % 6)).isCloseTo(1.53, within(0.05));
    }
    assertThat(unmoved(open, closed)).isGreaterThanOrEqualTo(11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CCCC", "C1CCCCC1"})
  void theEndsOfAnErasedBondPart(String smiles) {
    Sketched cut =
        change(sketched(smiles), sketch -> sketch.deleteBond(sketch.getBond(1, 2))).sketched();

    assertThat(distance(cut, 1, 2)).isGreaterThan(2.6);
  }

  @Test
  void benzeneDrawnBondByBondIsFlat() {
    Sketched ring = sketched("C1CCCCC1");
    for (int first : new int[] {0, 2, 4}) {
      ring =
          change(
                  ring,
                  sketch ->
                      sketch.setBondType(
                          sketch.getBond(first, first + 1), Molecule.cBondTypeDouble))
              .sketched();
    }

    assertThat(described(ring)).isEqualTo("C6H6, neutral singlet");
    assertThat(measure(ring, 0, 1, 2, 3)).isCloseTo(0, within(1.0));
    assertThat(measure(ring, 2, 3, 4, 5)).isCloseTo(0, within(1.0));
  }

  @Test
  void aBridgeheadTurnedInsideOutIsRefused() {
    Sketched camphor = sketched("C[C@@]12CC[C@@H](CC1=O)C2(C)C");

    assertThatThrownBy(() -> change(camphor, sketch -> turnWedge(sketch, 4)))
        .hasMessageContaining("No 3D geometry");
  }

  @Test
  void aRadicalAnIsotopeAndAChargeOutlastAChangeElsewhere() {
    Sketched before = sketched("[CH2]C([2H])([2H])[13CH2]CC[O-]");
    Sketched after = change(before, sketch -> attach(sketch, 5, 9)).sketched();

    assertThat(described(after)).isEqualTo("C5H9FO, charge -1, doublet");
    assertThat(after.model().atoms().subList(0, 8)).isEqualTo(before.model().atoms().subList(0, 8));
    assertThat(after.model().remarks().radicals()).containsExactly(0);
  }

  @Test
  void aModelWithoutBondOrdersGetsThem() {
    Drawing known = model("[O-][N+](=O)c1ccccc1");
    Drawing bare = bare(known, known.bonds());

    Sketched changed = change(Flattening.of(bare, 1), sketch -> attach(sketch, 6, 17)).sketched();

    assertThat(described(changed)).isEqualTo("C6H4ClNO2, neutral singlet");
    assertThat(changed.model().bonds()).filteredOn(bond -> bond.order() == 2).hasSize(4);
  }

  @Test
  void theToolsGiveTheHydrogensThatAChemistExpects() {
    Sketched germane = change(sketched("CBr"), it -> it.changeAtom(0, 32, 0, -1, 0)).sketched();
    Sketched complex =
        change(
                sketched("[Au]"),
                sketch -> {
                  sketch.addOrChangeAtom(-36, 0, 17, 0, -1, 0, null);
                  sketch.addOrChangeBond(0, 1, Molecule.cBondTypeMetalLigand);
                  sketch.use(Tool.DATIVE);
                  sketch.addOrChangeAtom(36, 0, 15, 0, -1, 0, null);
                  sketch.addOrChangeBond(0, 2, Molecule.cBondTypeMetalLigand);
                })
            .sketched();

    assertThat(described(germane)).isEqualTo("GeH3Br, neutral singlet");
    assertThat(described(complex)).isEqualTo("AuPH3Cl, neutral singlet");
  }

  @Test
  void whatIsNoMoleculeGetsASentence() {
    assertThat(fault("CC(C)(C)C", sketch -> attach(sketch, 1, 6)))
        .contains(
            "The ringed C has 5 bonds, and can have only 4. Erase a bond, or change its element.");
    assertThat(fault("CN(C)C", sketch -> attach(sketch, 1, 6)).orElseThrow())
        .contains("N has 4 bonds", "charge");
    assertThat(fault("CC", sketch -> sketch.setAtomCharge(0, 5)).orElseThrow())
        .contains("cannot have charge +5");
    assertThat(fault("CC", sketch -> sketch.setAtomicNo(0, 92)).orElseThrow()).contains("radon");
    assertThat(fault("C[N+](C)(C)C", sketch -> {})).isEmpty();
    assertThat(fault("F[Si-2](F)(F)(F)(F)F", sketch -> {})).isEmpty();
    assertThatThrownBy(() -> change(sketched("C"), sketch -> sketch.setAtomMass(0, 99)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no known isotope");
  }

  private Optional<String> fault(String smiles, Consumer<PadMolecule> edit) {
    PadMolecule pad = new PadMolecule(sketched(smiles).layout());
    edit.accept(pad);
    StereoMolecule sketch = pad.tagged(tags::getAndIncrement);
    return SketchFault.ofElements(sketch)
        .or(() -> SketchFault.ofValences(Site.allOf(sketch), Sketched.nothing().sites()))
        .map(SketchFault::sentence);
  }

  /** The hand of each centre with a wedge, and cis or trans at each double bond of a chain. */
  private static List<Boolean> configurations(Sketched sketched) {
    StereoMolecule sketch = new StereoMolecule(sketched.layout());
    sketch.ensureHelperArrays(Molecule.cHelperParities);
    return IntStream.range(0, sketch.getAllBonds())
        .boxed()
        .flatMap(bond -> configuration(sketched, sketch, bond).stream())
        .toList();
  }

  private static Optional<Boolean> configuration(
      Sketched sketched, StereoMolecule sketch, int bond) {
    int begin = sketch.getBondAtom(0, bond);
    int end = sketch.getBondAtom(1, bond);
    int[] first = Site.neighbours(sketch, begin).filter(it -> it != end).sorted().toArray();
    int[] last = Site.neighbours(sketch, end).filter(it -> it != begin).sorted().toArray();
    if (sketch.isStereoBond(bond)) {
      return Optional.of(measure(sketched, first[0], begin, end, first[1]) > 0);
    }
    return sketch.getBondOrder(bond) == 2 && first.length == 1 && last.length == 1
        ? Optional.of(Math.abs(measure(sketched, first[0], begin, end, last[0])) < 90)
        : Optional.empty();
  }
}
