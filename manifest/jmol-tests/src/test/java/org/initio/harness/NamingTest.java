package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import org.junit.jupiter.api.Test;

/** Molecules by name, inside the bundle. */
class NamingTest extends InJmol {
  private static final String BOX = "Name or SMILES";

  @Test
  void aSuggestionIsChosenByKeysAndASubjectsMoleculeByAClick() {
    succeed("build name");
    desk.clickAt(BOX, 0.5, 0.5);
    desk.press(KeyEvent.VK_ESCAPE);
    "CAF".chars().forEach(desk::press);
    awaitText("Enter: try it");
    desk.press(KeyEvent.VK_DOWN);
    desk.press(KeyEvent.VK_ENTER);
    Wait.until("caffeine", () -> number("{_N}.size") == 4);

    desk.click("Browse");
    desk.choose("Subject", "Metal complexes");
    desk.clickAt("Molecules", 0.1, 0.05);
    Wait.until("ferrocene", () -> number("{_C and within(2.2, _Fe)}.size") == 10);
  }

  @Test
  void theBoxSaysWhatItTookAndOpsinWorksInTheBundle() {
    succeed("build name");
    desk.enter(BOX, "CO");
    awaitText("Enter: the formula of carbon monoxide");
    Wait.until("carbon monoxide", () -> number("{*}.size") == 2);

    succeed("name (2S)-2-bromobutane");
    assertThat(desk.evaluate("{_C and connected(_Br)}.chirality")).isEqualTo("S");
    assertThat(call("name asprin")).contains("Did you mean aspirin");
    assertThat(number("{_Br}.size")).isEqualTo(1);
    assertThat(editor.output()).doesNotContain("StatusLogger", "multi-release");
    desk.click("Browse");
  }
}
