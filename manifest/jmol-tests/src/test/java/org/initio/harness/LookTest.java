package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The panel's size, its status line, the themes and Help. */
class LookTest extends InJmol {
  private Layout layout;
  private Rectangle window;

  @BeforeEach
  void noteTheWindow() {
    layout = editor.layout();
    window = layout.visibleBounds("null.layeredPane");
  }

  @AfterEach
  void restoreTheWindow() {
    succeed("panel width auto", "help off");
    layout.resizeWindow(window.width, window.height);
  }

  @Test
  void theEdgeDragsTheSpectrumGrowsAndTheWidthIsRemembered() {
    load(WATER);
    succeed("optimise-frequencies basis=STO-3G");
    int panel = layout.visibleBounds("Quantum panel").width;
    int plot = layout.visibleBounds("Spectrum").width;

    layout.drag("Panel edge", -200);

    Wait.until("the width to be stored", () -> remembered().contains("width=" + (panel + 200)));
    assertThat(layout.visibleBounds("Quantum panel").width).isEqualTo(panel + 200);
    assertThat(layout.visibleBounds("Spectrum").width).isEqualTo(plot + 200);
    assertThat(call("panel width wide")).contains("a number of pixels");
    succeed("panel width 5000");
    assertThat(layout.visibleBounds("Quantum panel").x).isGreaterThanOrEqualTo(window.x + 200);
  }

  @Test
  void inASmallWindowWarningsMoveNothingAndLeaveTheSpectrumInView() {
    layout.resizeWindow(760, 480);
    load(WATER);
    succeed("optimise-frequencies basis=STO-3G");
    List<Rectangle> before = places();

    succeed("smiles [OH-]", "frequencies basis=STO-3G");
    awaitText("no diffuse functions");
    assertThat(places()).isEqualTo(before);
    assertThat(layout.visibleBounds("Spectrum").height).isGreaterThan(100);
    assertThat(desk.texts()).contains("More");

    desk.clickAt("Status line", 0.5, 0.5);
    awaitText("Warning 2 of");
    assertThat(places()).isEqualTo(before);
    assertThat(desk.texts()).filteredOn(text -> text.contains("no diffuse functions")).hasSize(1);
  }

  @Test
  void aRunningJobShowsItsTimeAndMovesNoButton() {
    Rectangle tabs = layout.visibleBounds("Pages");
    startLongJob(() -> desk.click("Optimise"));

    Wait.until(
        "the times",
        () -> desk.texts().stream().anyMatch(text -> text.matches("\\d+:\\d\\d, about .* left")));

    assertThat(layout.visibleBounds("Pages")).isEqualTo(tabs);
    desk.click("Cancel");
    awaitText("Cancelled");
  }

  @Test
  void theThemeSwitchesAndIsRememberedButNotInTheUsersOwnJmol() {
    if (RunningEditor.chosenJmol().isPresent()) {
      assertThat(call("theme dark")).contains("keeps its own look");
      assertThat(layout.look()).isEqualTo("Metal");
      return;
    }
    assertThat(layout.look()).isEqualTo("FlatLaf Light");

    desk.click("Quantum");
    desk.click("Dark theme");

    Wait.until("the theme to be stored", () -> remembered().contains("theme=dark"));
    assertThat(layout.look()).isEqualTo("FlatLaf Dark");
    assertThat(editor.rightClick()).contains("Optimise geometry");
    succeed("theme light");
    assertThat(layout.look()).isEqualTo("FlatLaf Light");
  }

  @Test
  void helpOpensTheGuideAndFollowsItsLinks() {
    desk.click("Help");
    desk.click("Initio guide");
    awaitText("<img");
    String guide = desk.chosen("Help page");

    layout.clickLink("The editor");
    Wait.until("the linked page", () -> desk.chosen("Help page").equals("The editor"));

    desk.click("Back");
    Wait.until("the guide", () -> desk.chosen("Help page").equals(guide));
    assertThat(call("help nonsense")).contains("guide", "editor");
  }

  private List<Rectangle> places() {
    return Stream.of("Optimise", "Pages", "Thermochemistry", "Spectrum")
        .map(layout::visibleBounds)
        .toList();
  }

  private String remembered() {
    try {
      return Files.readString(extension.home().resolve(".jmol/initio-view.properties"));
    } catch (IOException notYet) {
      return "";
    }
  }
}
