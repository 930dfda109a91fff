package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notebook outlasts a kill. It is worked with the mouse and the keys, and not by script. */
class KilledEditorTest {
  private static final int COPIES = 2000;

  @TempDir private Path home;

  @Test
  void theResultIsFoundAgainInALargeNotebookWithASmallHeap() throws IOException {
    Path water =
        Files.writeString(home.resolve("water.xyz"), "3\n\nO 0 0 0\nH 0.8 0.6 0\nH -0.8 0.6 0\n");
    try (Display display = EditorExtension.display()) {
      try (RunningEditor editor = start(display, water.toString())) {
        optimiseAndName(editor.desk());
        ProcessHandle.of(editor.pid()).orElseThrow().destroyForcibly();
      }
      try (RunningEditor editor = start(display, "--memory", "160m")) {
        findAndReport(editor.desk());
        assertThat(editor.output()).doesNotContain("Exception", "OutOfMemoryError");
      }
    }
  }

  private void optimiseAndName(Desk desk) throws IOException {
    Wait.until("the molecule", () -> desk.coordinates().size() == 9);
    desk.click("Optimise");
    Wait.until("the result", () -> !desk.evaluate("initio_energy").isEmpty());
    desk.click("History");
    awaitText(desk, "Saved: 1 entry,");
    assertThat(desk.rows("History").get(0).get(0)).startsWith("water.xyz; #1 H2O, opt");
    Path entry = onlyEntry();
    desk.clickRow("History", 0);

    // As if another process had saved them.
    for (int copy = 0; copy < COPIES; copy++) {
      Path draft = Files.createDirectory(home.resolve("copy"));
      for (String file : List.of("entry.json", "results.json", "picture.png")) {
        Files.createLink(draft.resolve(file), entry.resolve(file));
      }
      Files.move(draft, entry.resolveSibling("1-" + copy));
    }
    awaitText(desk, "Saved: " + (COPIES + 1) + " entries,");

    desk.click("Rename");
    Wait.until("the name's field", () -> desk.enabledButtons().contains("OK"));
    desk.clickAt("Entry name", 0.9, 0.5);
    desk.pressControl('a');
    type(desk, "my best\n");
    Wait.until("the new name", () -> Files.exists(entry.resolve("edits.json")));
  }

  private void findAndReport(Desk desk) throws IOException {
    desk.click("History");
    awaitText(desk, "Saved: " + (COPIES + 1) + " entries,");
    desk.clickAt("Find entries", 0.5, 0.5);
    type(desk, "best");
    Wait.until("the one entry", () -> desk.rows("History").size() == 1);
    desk.clickRow("History", 0);
    desk.press(KeyEvent.VK_ENTER);

    Wait.until("the result", () -> !desk.evaluate("initio_energy").isEmpty());
    // Binkley, Pople and Hehre 1980.
    assertThat(Double.parseDouble(desk.evaluate("initio_energy")))
        .isCloseTo(-75.58596, within(1e-5));
    assertThat(desk.coordinates()).hasSize(9);

    Path report = home.resolve("report.html");
    desk.click("Report\u2026");
    desk.chooseFile(report.toString());
    Wait.until("the report", () -> Files.exists(report));
    assertThat(Files.readString(report)).contains("<h2>my best</h2>", "-75.585960");

    desk.click("Delete\u2026");
    desk.click("Delete for good");
    awaitText(desk, "Saved: " + COPIES + " entries,");
  }

  private RunningEditor start(Display display, String... arguments) throws IOException {
    Files.deleteIfExists(home.resolve("desk"));
    return new RunningEditor(EditorExtension.ROOT, display, home, List.of(arguments));
  }

  private Path onlyEntry() throws IOException {
    try (Stream<Path> entries = Files.list(home.resolve(".jmol/initio-notebook"))) {
      return entries.findFirst().orElseThrow();
    }
  }

  private static void type(Desk desk, String lowerCase) {
    lowerCase.chars().forEach(key -> desk.press(KeyEvent.getExtendedKeyCodeForChar(key)));
  }

  private static void awaitText(Desk desk, String part) {
    Wait.until(part, () -> desk.texts().stream().anyMatch(text -> text.contains(part)));
  }
}
