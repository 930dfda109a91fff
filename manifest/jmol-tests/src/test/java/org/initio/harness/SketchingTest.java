package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drawing in 2D, with mouse and keys alone. Sketched atoms count from 0, in the order drawn. */
class SketchingTest extends InJmol {
  private static final String PAD = "Sketch pad";

  private Rectangle window;

  @BeforeEach
  void noteTheWindow() {
    window = editor.layout().visibleBounds("null.layeredPane");
  }

  @AfterEach
  void restoreTheWindow() {
    editor.layout().resizeWindow(window.width, window.height);
  }

  @Test
  void alanineIsSketchedAndKeepsItsHandThroughAnOptimisation() {
    desk.click("Quantum");
    desk.click("Build a molecule");
    awaitText("No molecule yet");
    desk.click("Sketch");
    desk.click("Single");
    desk.clickAt(PAD, 0.35, 0.5);
    awaitText("C2H6, neutral singlet");
    clickAtom(1, 3);
    clickAtom(1, 4);
    clickAtom(2, 5);
    clickAtom(2, 6);
    desk.click("N");
    clickAtom(0, 6);
    desk.click("O");
    clickAtom(4, 6);
    clickAtom(5, 6);
    desk.click("Double");
    clickBond(2, 4);
    awaitText("C3H7NO2, neutral singlet");
    awaitText("1 configuration open");

    // N, COOH and CH3 run anticlockwise, so a wedge to the methyl group makes L-alanine, which is
    // S.
    desk.click("Hash");
    clickBond(1, 3);
    awaitHand("R");
    desk.click("Wedge");
    clickBond(1, 3);
    awaitHand("S");

    assertThat(run(() -> desk.click("Optimise"))).isEmpty();
    awaitText("C3H7NO2: ");
    assertThat(desk.evaluate("{atomno=2}.chirality")).isEqualTo("S");
    assertThat(desk.coordinates()).hasSize(3 * 13);
  }

  @Test
  void inTheSmallestWindowTolueneIsBrominatedAndAWrongStrokeLosesNothing() {
    editor.layout().resizeWindow(760, 480);
    succeed("smiles Cc1ccccc1");
    List<Float> toluene = desk.coordinates();
    desk.click("Build");
    desk.click("Sketch");
    desk.click("Single");
    Wait.until("the sketch", () -> desk.sketchedAtoms().size() == 7);

    clickAtom(4, 8);
    desk.click("Br");
    clickAtom(7, 8);
    awaitText("C7H7Br, neutral singlet");
    List<Float> bromotoluene = desk.coordinates();
    assertThat(bromotoluene).startsWith(toluene.subList(0, 3 * 12).toArray(Float[]::new));
    assertThat(number("angle({atomno=1}, {atomno=5}, {_Br})")).isCloseTo(180, within(4.0));

    desk.click("Single");
    clickAtom(1, 9);
    awaitText("The ringed C has 5 bonds");
    assertThat(desk.coordinates()).isEqualTo(bromotoluene);
    desk.pressControl('z');
    Wait.until("the stroke to go", () -> desk.sketchedAtoms().size() == 8);
    assertThat(desk.coordinates()).isEqualTo(bromotoluene);

    desk.click("Move");
    clickAtom(7, 8);
    List.of(KeyEvent.VK_S, KeyEvent.VK_E, KeyEvent.VK_ENTER).forEach(desk::press);
    awaitText("C7H8Se, neutral singlet");
    desk.click("Clear");
    awaitText("No molecule yet");
    desk.pressControl('z');
    awaitText("C7H8Se, neutral singlet");
    desk.pressControl('z');
    awaitText("C7H7Br, neutral singlet");
    Wait.until("the sketch", () -> desk.sketchedAtoms().size() == 8);
  }

  /** Waits until the sketch has so many atoms. */
  private void clickAtom(int atom, int atomsAfter) {
    List<Double> at = desk.sketchedAtoms().get(atom);
    desk.clickAt(PAD, at.get(0), at.get(1));
    Wait.until("the stroke", () -> desk.sketchedAtoms().size() == atomsAfter);
  }

  private void clickBond(int first, int second) {
    List<List<Double>> at = desk.sketchedAtoms();
    desk.clickAt(
        PAD,
        (at.get(first).get(0) + at.get(second).get(0)) / 2,
        (at.get(first).get(1) + at.get(second).get(1)) / 2);
  }

  private void awaitHand(String hand) {
    Wait.until("the hand " + hand, () -> desk.evaluate("{atomno=2}.chirality").equals(hand));
  }
}
