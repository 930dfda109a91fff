package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The steps that tests of the real Jmol share. Each test starts from an empty window. */
abstract class InJmol {
  static final String WATER = "O 0 0 0; H 0.75 0.625 0; H -0.875 0.5 0";

  @RegisterExtension final EditorExtension extension = new EditorExtension();

  RunningEditor editor;
  Desk desk;
  private int printedBefore;

  @BeforeEach
  void emptyTheWindow() {
    editor = extension.editor();
    desk = editor.desk();
    desk.closeMenus();
    editor.script("set modelKitMode false; zap; background black");
    succeed(
        "keep-relaxed off", "cancel", "clear", "clear-history", "reset-settings", "panel result");
    printedBefore = editor.output().length();
  }

  @AfterEach
  void nothingWentWrongUnseen() {
    if (editor != null) {
      assertThat(editor.output().substring(printedBefore))
          .doesNotContain("Exception", "\tat ", "script ERROR");
      // An animation would keep a core busy while this editor waits for its next test.
      editor.script("vibration off");
    }
  }

  /** For a complaint of Jmol's own, which the test has provoked. */
  void expectPrinted(String complaint) {
    String output = editor.output();
    assertThat(output.substring(printedBefore)).contains(complaint).doesNotContain("\tat ");
    printedBefore = output.length();
  }

  void loadFile(String name) {
    editor.script("load \"" + EditorExtension.ROOT.resolve("test-data/editor/" + name) + "\"");
  }

  /** Each frame is XYZ rows, separated by semicolons. */
  void load(String... frames) {
    StringBuilder text = new StringBuilder();
    for (String frame : frames) {
      String[] rows = frame.split("; ");
      text.append(rows.length).append("\ntest\n").append(String.join("\n", rows)).append("\n");
    }
    editor.script("load data \"model\"\n" + text + "end \"model\"");
  }

  /** Makes a script call, and returns its error message. */
  String call(String text) {
    editor.script("sync \">\" \"initio:" + text + "\"; seen_error = initio_error");
    return desk.evaluate("seen_error");
  }

  /** Makes script calls, none of which may fail. */
  void succeed(String... calls) {
    editor.script(
        "seen_error = \"\";"
            + Stream.of(calls)
                .map(text -> "sync \">\" \"initio:" + text + "\"; seen_error += initio_error;")
                .collect(Collectors.joining()));
    assertThat(desk.evaluate("seen_error")).isEmpty();
  }

  void awaitState(String part, boolean present) {
    Wait.until(
        part + (present ? " to be drawn" : " to go"), () -> desk.state().contains(part) == present);
  }

  /** Picks a job from the right-click menu, and returns its error message. */
  String runFromPopup(String item) {
    return run(
        () -> {
          editor.rightClick();
          desk.click(item);
        });
  }

  String run(Runnable clicks) {
    editor.script("initio_error = \"pending\"");
    clicks.run();
    Wait.until("the job's end", () -> !desk.evaluate("initio_error").equals("pending"));
    return desk.evaluate("initio_error");
  }

  /** Starts a slow optimisation, waits until the atoms have moved, and returns where they were. */
  List<Float> startLongJob(Runnable start) {
    loadFile("nine-waters.xyz");
    List<Float> before = desk.coordinates();
    start.run();
    Wait.until("the atoms to move", () -> !desk.coordinates().equals(before));
    return before;
  }

  void awaitText(String part) {
    Wait.until(part, () -> desk.texts().stream().anyMatch(text -> text.contains(part)));
  }

  void awaitNoJobThread() {
    Wait.until("the job's thread to end", () -> !desk.threadNames().contains("Initio job"));
  }

  double number(String expression) {
    return Double.parseDouble(desk.evaluate(expression));
  }

  boolean hasOverlays() {
    String state = desk.state();
    return state.contains("Caption: ") || state.contains("initio_dipole");
  }
}
