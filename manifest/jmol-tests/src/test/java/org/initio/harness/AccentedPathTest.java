package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cluster's batch jobs and containers often have no locale, or name one that is missing. */
@EnabledOnOs(OS.LINUX)
class AccentedPathTest {
  /** The shell makes the names, since this JVM may be in such a locale itself. */
  private static final String SCRIPT =
      """
      name=$(printf 'mol\\303\\251cule une')
      mkdir "$name" && cd "$name" && echo 'He 0 0 0' >"$name.xyz" &&
        sh "$0" energy "$PWD/$name.xyz" --output "$name.txt" && test -s "$name.txt"
      status=$?
      cd .. && rm -r "$name" && exit $status
      """;

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void theLauncherFindsALocaleThatCanNameTheFile(String locale, @TempDir Path folder)
      throws Exception {
    Path launcher = EditorExtension.ROOT.resolve("manifest/distribution/target/initio/initio");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", SCRIPT, launcher.toString());
    builder.environment().put("LC_ALL", locale);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(printed).contains("mol\u00e9cule une: RHF");
  }
}
