package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guide's steps, and what a new user does next, where Jmol itself has a part in them. */
class GuideTest extends InJmol {
  @Test
  void theGuidesResultIsDescribedSavedAndOpenedFromTheFileMenu(@TempDir Path folder) {
    Path file = folder.resolve("formaldehyde.json");
    succeed("smiles C=O");
    assertThat(desk.texts()).as("the window's title").contains("C=O");
    assertThat(run(() -> desk.click("Optimise"))).isEmpty();
    assertThat(run(() -> desk.click("Frequencies"))).isEmpty();
    desk.enter("Scale factor", "0.9");
    Wait.until("the scaled column", () -> desk.rows("Vibrations").get(0).size() == 5);
    succeed("methods");
    assertThat(desk.evaluate("initio_methods")).contains("was optimised", "scaled by 0.9");
    succeed("save '" + file + "'", "smiles O");

    desk.click("File");
    desk.click("Open");
    desk.chooseFile(file.toString());
    awaitState("optimised", true);
    assertThat(desk.texts()).contains("formaldehyde.json");
    assertThat(number("{connected(double)}.size")).isEqualTo(2);
    succeed("step 1");
    assertThat(recentFiles()).contains("formaldehyde.json").doesNotContain("string");
  }

  @Test
  void theModelKitStaysOffAfterASmilesAndAfterPicking() {
    desk.click("Use Jmol's model kit");
    Wait.until("methane", () -> desk.coordinates().size() == 3 * 5);
    succeed("smiles OO", "optimise basis=STO-3G");
    assertThat(desk.evaluate("modelKitMode")).isEqualTo("false");

    editor.script("set modelKitMode true");
    desk.click("Freeze/scan");
    desk.click("Pick by clicking");
    Wait.until("an empty selection", () -> number("{selected}.size") == 0);
    desk.click("History");
    Wait.until("the end of picking", () -> number("{selected}.size") == 4);
    editor.script("print 1");

    assertThat(desk.evaluate("modelKitMode")).isEqualTo("false");
    assertThat(desk.evaluate("picking")).startsWith("ident");
  }

  @Test
  void aChosenSpinOutlastsTheModelKitsEditButNotALoad() {
    desk.click("Use Jmol's model kit");
    Wait.until("methane", () -> desk.coordinates().size() == 3 * 5);
    desk.click("Settings");
    desk.choose("Multiplicity", "3 (triplet)");
    awaitText(", triplet");
    desk.dragAtom(1, 0, 0);
    Wait.until("ethane", () -> desk.coordinates().size() == 3 * 8);
    succeed("estimate energy");
    assertThat(desk.chosen("Multiplicity")).isEqualTo("3 (triplet)");

    editor.script("set modelKitMode false");
    load(WATER);
    awaitText("(multiplicity 3) no longer applies");
    assertThat(desk.chosen("Multiplicity")).isEqualTo("Automatic");
  }

  @Test
  void jmolsOwnFileDialogOffersNoPreview(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("he.xyz"), "1\n\nHe 0 0 0\n");
    desk.queueScript("load ?");
    try {
      Wait.until("the dialog", () -> desk.enabledButtons().contains("Cancel"));
      Wait.until("the preview to be off", () -> !desk.enabledButtons().contains("Preview"));
    } finally {
      desk.chooseFile(file.toString());
    }
    Wait.until("the chosen file", () -> desk.coordinates().size() == 3);
    assertThat(desk.evaluate("{*}.element")).contains("He");
  }

  /** As Jmol keeps them between its runs. */
  private String recentFiles() {
    try {
      return String.join(
          "\n",
          Files.readAllLines(extension.home().resolve(".jmol/history")).stream()
              .filter(line -> line.startsWith("recentFilesFile"))
              .toList());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
