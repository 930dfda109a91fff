package org.initio.harness;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Saves a picture of every page of the panel, in three sizes of window and both themes, for a
 * person to look at. After {@code mvn -Dquick -DskipTests package}:
 *
 * <pre>
 * java -cp manifest/jmol-tests/target/initio-jmol-tests.jar org.initio.harness.Screenshots FOLDER [SIZE...]
 * </pre>
 *
 * <p>The sizes are small, medium and hidpi.
 */
public final class Screenshots {
  /** The scale is the screen's pixels for each of Swing's. */
  private record Size(String name, int width, int height, int scale) {}

  private static final List<Size> SIZES =
      List.of(
          new Size("small", 760, 480, 1),
          new Size("medium", 1280, 720, 1),
          new Size("hidpi", 1920, 1080, 2));

  private final RunningEditor editor;
  private final Path folder;
  private final Size size;

  private Screenshots(RunningEditor editor, Path folder, Size size) {
    this.editor = editor;
    this.folder = folder;
    this.size = size;
  }

  public static void main(String[] args) throws IOException, URISyntaxException {
    if (args.length == 0) {
      throw new IllegalArgumentException("Give a folder, and perhaps small, medium or hidpi.");
    }
    Path jar =
        Path.of(Screenshots.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path root = jar.resolveSibling("../../..").normalize();
    Path folder = Files.createDirectories(Path.of(args[0]).toAbsolutePath());
    for (Size size : SIZES) {
      if (args.length == 1 || List.of(args).contains(size.name())) {
        take(root, folder, size);
      }
    }
  }

  private static void take(Path root, Path folder, Size size) throws IOException {
    Path scratch = Files.createTempDirectory("initio-screenshots");
    List<String> program = new ArrayList<>(List.of("env", "GDK_SCALE=" + size.scale()));
    program.addAll(RunningEditor.launcher(root));
    try (Display display =
            Display.find(size.scale() * size.width(), size.scale() * size.height())
                .orElseThrow(() -> new IOException(Display.ADVICE));
        RunningEditor editor = new RunningEditor(root, display, scratch, program, List.of())) {
      new Screenshots(editor, folder, size).takeAll();
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private void takeAll() {
    Wait.until("the window", () -> editor.desk().texts().contains("Quantum"));
    editor.layout().resizeWindow(size.width(), size.height());
    save("light", "start");
    // Fills every page: a scan, an analysis, and a result with steps and a spectrum.
    call("smiles CS", "scan 1,2 1.7 2.1 5 rigid basis=STO-3G");
    call("optimise-frequencies", "mode 4", "d-orbitals");
    editor.script("vibration off");
    pages("light");
    call("theme dark");
    pages("dark");
    // The light theme comes last, so that these states are reached by a switch in each direction.
    states("dark");
    call("theme light");
    states("light");
  }

  private void pages(String theme) {
    for (String page : editor.layout().pages()) {
      editor.desk().click(page);
      save(theme, page);
    }
  }

  private void states(String theme) {
    Desk desk = editor.desk();
    call("smiles [O-]O[O-]", "frequencies basis=STO-3G");
    save(theme, "warnings");
    call("messages on");
    save(theme, "warnings open");
    call("smiles CN1C=NC2=C1C(=O)N(C(=O)N2C)C", "set method=mp2 basis=6-31G*");
    desk.click("Frequencies");
    Wait.until("the question", () -> desk.enabledButtons().contains("Run anyway"));
    save(theme, "question");
    desk.click("Run anyway");
    Wait.until("the forecast", () -> desk.texts().stream().anyMatch(it -> it.endsWith(" left")));
    save(theme, "running");
    desk.click("Cancel");
    call("reset-settings");
    desk.click("Quantum");
    save(theme, "menu");
    desk.closeMenus();
    call("help");
    save(theme, "help");
    call("help off");
  }

  private void call(String... calls) {
    for (String call : calls) {
      editor.script("sync \">\" \"initio:" + call + "\"; seen_error = initio_error");
      String error = editor.desk().evaluate("seen_error");
      if (!error.isEmpty()) {
        throw new IllegalStateException(call + ": " + error);
      }
    }
  }

  private void save(String theme, String what) {
    String name = what.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
    editor
        .layout()
        .savePicture(folder.resolve(size.name() + "-" + theme + "-" + name + ".png").toString());
  }
}
