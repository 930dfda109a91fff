package org.initio.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The built product, and a way to run programs against it. */
final class Installed {
  static final Path PRODUCT = EditorExtension.ROOT.resolve("manifest/distribution/target/initio");
  static final Path EDITOR = PRODUCT.resolve("lib/editor");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** A Jmol that is not the product's: the one chosen for the tests, or else Debian's. */
  static final Path OWN_JMOL =
      RunningEditor.chosenJmol().orElse(Path.of("/usr/share/jmol/Jmol.jar"));

  /** The HF/STO-3G energy of H2 at 1.4 bohr (Szabo and Ostlund 1989), good to 1e-4. */
  static final double HYDROGEN = -1.1167;

  record Run(int status, String out, String err) {}

  private Installed() {}

  static List<String> words(Object... command) {
    return Stream.of(command).map(String::valueOf).toList();
  }

  static Process start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words(command)).directory(folder.toFile());
    builder.redirectOutput(folder.resolve("out").toFile());
    builder.redirectError(folder.resolve("err").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    return builder.start();
  }

  static Run run(Path folder, Object... command) throws Exception {
    return finish(folder, start(folder, Map.of(), command));
  }

  static Run finish(Path folder, Process process) throws Exception {
    return new Run(
        process.waitFor(),
        Files.readString(folder.resolve("out")),
        Files.readString(folder.resolve("err")));
  }
}
