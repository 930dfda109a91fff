package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** What helps while a molecule is being made. */
class BuildingTest extends InJmol {
  private static final String BOND = "{atomno=1}.distance({atomno=2})";

  @Test
  void keepRelaxedFollowsADragWithItsOverlaysAndUndoTakesTheDragBack() {
    load(WATER);
    succeed("set basis=STO-3G", "show lengths");
    desk.click("Keep relaxed");
    awaitState("optimised", true);
    double height = number("{atomno=2}.y");

    editor.script("set picking dragAtom");
    try {
      assertThat(run(() -> desk.dragAtom(1, 0, -60))).isEmpty();
      awaitRelaxed(() -> number("{atomno=2}.y") > height + 0.02);
      desk.pressControl('z');
      awaitRelaxed(() -> Math.abs(number("{atomno=2}.y") - height) < 0.005);
    } finally {
      editor.script("set picking ident");
    }
  }

  @Test
  void pickedAtomsAreFrozenOrScannedAndAPointShowsItsFrame() {
    load(WATER);
    succeed("set basis=STO-3G");
    desk.click("Freeze/scan");
    desk.click("Pick by clicking");
    Wait.until("an empty selection", () -> number("{selected}.size") == 0);
    desk.dragAtom(0, 0, 0);
    awaitText("Atom O1");
    desk.dragAtom(1, 0, 0);
    awaitText("Distance O1-H2");
    desk.enter("Frozen value", "1.2");
    desk.click("Freeze");
    awaitText("Frozen: O1-H2 at 1.2");

    succeed("optimise");
    assertThat(number(BOND)).isCloseTo(1.2, within(1e-3));

    desk.dragAtom(2, 0, 0);
    awaitText("Angle H2-O1-H3");
    desk.enter("From", "90");
    desk.enter("To", "130");
    desk.enter("Points", "3");
    assertThat(run(() -> desk.click("Run the scan"))).isEmpty();
    desk.clickAt("Scan plot", 0.95, 0.1);
    Wait.until(
        "the last frame",
        () -> Math.abs(number("angle({atomno=2}, {atomno=1}, {atomno=3})") - 130) < 0.1);
    assertThat(number(BOND)).isCloseTo(1.2, within(1e-3));

    desk.click("Pick by clicking");
    load(WATER);
    awaitText("nothing is frozen");
  }

  @Test
  void aSmilesReplacesTheModelWhichCanBeRestored() {
    load(WATER);
    List<Float> water = desk.coordinates();
    desk.click("Quantum");
    desk.click("New from a name or SMILES");

    desk.enter("Name or SMILES", "[2H][CH]");
    Wait.until("the carbene", () -> number("{_C}.size") == 1);
    succeed("energy basis=STO-3G");

    assertThat(number("initio_multiplicity")).isEqualTo(3);
    assertThat(desk.evaluate("{atomno=1}.element")).isEqualTo("D");
    succeed("restore");
    assertThat(desk.coordinates()).isEqualTo(water);
  }

  @Test
  void aFlatMolFileIsBuiltInThreeDimensionsAndKeepsItsWedge() {
    loadFile("flat-L-alanine.mol");

    succeed("energy basis=STO-3G");

    assertThat(desk.coordinates()).hasSize(3 * 13);
    assertThat(desk.evaluate("{atomno=1}.chirality")).isEqualTo("S");
  }

  /** Water at STO-3G, from NWChem 7.0.2. */
  private void awaitRelaxed(BooleanSupplier where) {
    Wait.until(
        "the relaxed molecule", () -> desk.state().contains("\"0.989 ") && where.getAsBoolean());
    assertThat(number(BOND)).isCloseTo(0.989, within(0.002));
  }
}
