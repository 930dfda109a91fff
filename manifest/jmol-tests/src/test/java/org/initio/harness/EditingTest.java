package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Building in 3D, and Undo and Redo. */
class EditingTest extends InJmol {
  @Test
  void cisplatinIsBuiltWithTheMouseAndUndoneAndRedoneWithTheKeys() {
    load(WATER);
    List<List<Float>> stages = new ArrayList<>(List.of(desk.coordinates()));
    for (String button : List.of("Build", "3D", "Metal", "Pt", "Square planar")) {
      desk.click(button);
    }
    awaitNext(stages);
    desk.click("Ligand");
    for (int site = 1; site <= 4; site++) {
      if (site % 2 == 1) {
        desk.click(site == 1 ? "Chloro" : "Ammine");
      }
      desk.dragAtom(site, 0, 0);
      awaitNext(stages);
    }
    assertThat(stages.get(5)).hasSize(3 * 11);
    assertThat(number("angle({_Cl}[1], {_Pt}, {_Cl}[2])")).isCloseTo(90, within(0.1));
    assertThat(number("angle({_N}[1], {_Pt}, {_Cl}[1])")).isCloseTo(180, within(0.1));
    assertThat(number("{*}.formalCharge.sum")).isZero();

    desk.click("Edit");
    desk.click("Undo adding ammine");
    awaitStage(stages.get(4));
    assertThat(number("{*}.formalCharge.sum")).isEqualTo(-1);
    for (int stage = 3; stage >= 0; stage--) {
      desk.pressControl('z');
      awaitStage(stages.get(stage));
    }
    for (int stage = 1; stage <= 5; stage++) {
      desk.pressControl('y');
      awaitStage(stages.get(stage));
    }
    assertThat(number("{*}.formalCharge.sum")).isZero();
    awaitText("PtN2H6Cl2, neutral singlet");
    desk.press(KeyEvent.VK_ESCAPE);
    awaitText("Choose a ligand");
  }

  /** Jmol's own Redo leaves the atoms of both molecules. */
  @Test
  void anEditInTheModelKitIsUndoneAndRedoneAndTheKitGoesOn() {
    succeed("smiles C");
    List<List<Float>> stages = new ArrayList<>(List.of(desk.coordinates()));
    editor.script("set modelKitMode true; set picking assignAtom_N");
    desk.closeMenus();
    desk.dragAtom(0, 0, 0);
    Wait.until("ammonia", () -> desk.coordinates().size() == 3 * 4);
    stages.add(desk.coordinates());

    desk.pressControl('z');
    awaitStage(stages.get(0));
    desk.pressControl('y');
    awaitStage(stages.get(1));
    desk.dragAtom(1, 0, 0);
    Wait.until("hydrazine", () -> number("{_N}.size") == 2);
  }

  @Test
  void aFileComesBackWithItsFramesAndAnEditKeepsTheOthers() {
    load(WATER, "H 0 0 0; F 0.92 0 0");
    editor.script("frame 2");
    List<Float> both = desk.coordinates();
    succeed("change-atom 2 Cl");
    assertThat(number("{_Cl and visible}.size")).isEqualTo(1);
    assertThat(desk.coordinates()).startsWith(both.subList(0, 9).toArray(Float[]::new));

    succeed("smiles N", "undo", "undo");

    assertThat(desk.coordinates()).isEqualTo(both);
    assertThat(number("{_F and visible}.size")).isEqualTo(1);
  }

  private void awaitNext(List<List<Float>> stages) {
    Wait.until("the edit", () -> !desk.coordinates().equals(stages.get(stages.size() - 1)));
    stages.add(desk.coordinates());
  }

  private void awaitStage(List<Float> coordinates) {
    Wait.until("the atoms at " + coordinates, () -> desk.coordinates().equals(coordinates));
  }
}
