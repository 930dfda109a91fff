package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell launcher: with the real product, and in a toy clone with stand-ins for its tools. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path PRODUCT =
      EditorExtension.ROOT.resolve("manifest/distribution/target/initio/initio");

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  @Test
  void aCommandPrintsOnlyItsResultAndLoadsFromTheSharedArchive() throws Exception {
    Files.writeString(folder.resolve("two atoms.xyz"), "2\n\nH 0 0 0\nH 0.74 0 0\n");
    Path link = Files.createSymbolicLink(folder.resolve("a link"), PRODUCT);
    Path classes = folder.resolve("classes.log");

    Run run =
        run(
            link,
            Map.of("_JAVA_OPTIONS", "-Xlog:class+load:file=" + classes),
            "energy",
            "two atoms.xyz",
            "--json",
            "--memory=256m");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("{").hasLineCount(1).contains("energy_hartree");
    assertThat(Files.readString(classes))
        .contains("org.initio.cli.Main source: shared objects file");
  }

  @ParameterizedTest
  @CsvSource({
    "open absent.xyz, There is no file absent.xyz",
    "open ., is a folder",
    "open cut.xyz, 'cut.xyz, line 4: the file ends after 2 of the 3 atoms'",
    "open --script, needs a value",
    "open --memory lots, such as 512m",
    "open, needs a graphical display"
  })
  void theEditorRefusesPlainly(String command, String message) throws Exception {
    Files.writeString(folder.resolve("cut.xyz"), "3\n\nO 0 0 0\nH 1 0 0\n");

    Run run = run(PRODUCT, Map.of("_JAVA_OPTIONS", "-Djava.awt.headless=true"), command.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void aCloneIsBuiltWhenMissingOrStaleAndOnlyThen() throws Exception {
    Path launcher = toyClone();
    assertThat(runToy(launcher, "energy").err()).contains("mvn was run");
    assertThat(runToy(launcher, "energy").err()).isEmpty();

    FileTime later = FileTime.from(Instant.now().plusSeconds(60));
    Files.setLastModifiedTime(write(launcher.resolveSibling("engine/src/test/T.java"), ""), later);
    assertThat(runToy(launcher, "energy").err()).isEmpty();

    Files.setLastModifiedTime(write(launcher.resolveSibling("engine/src/main/M.java"), ""), later);
    Run run = runToy(launcher, "energy");
    assertThat(run.err()).contains("mvn was run");
    assertThat(run.out()).doesNotContain("mvn").contains("org.initio.cli.Main energy");
  }

  @ParameterizedTest
  @CsvSource({
    "--memory 512m, -Xmx512m",
    "--memory=1.5G, -Xmx1536m",
    "--memory 1k, none",
    "--memory 512, none",
    "--memory -XX:+Boom, none"
  })
  void aSoundMemoryBudgetBoundsTheHeap(String options, String heap) throws Exception {
    assertHeap(runToy(toyClone(), ("energy " + options).split(" ")), heap);
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE, 2000, energy, -Xmx1200m",
    "SLURM_MEM_PER_CPU, 1000, energy, -Xmx2400m",
    "SLURM_MEM_PER_NODE, 2000, energy --memory 1g, -Xmx1024m",
    "SLURM_MEM_PER_NODE, 0, energy, none"
  })
  void inASlurmJobTheHeapFitsTheAllocation(
      String variable, String megabytes, String command, String heap) throws Exception {
    Map<String, String> job = Map.of(variable, megabytes, "SLURM_CPUS_PER_TASK", "4");

    assertHeap(runToy(toyClone(), job, command.split(" ")), heap);
  }

  @Test
  void theUsersJavaOptionsOverruleOurs() throws Exception {
    String options = "-XX:+UseSerialGC -XX:MaxRAMPercentage=33 -XX:+PrintCommandLineFlags";

    Run run = run(PRODUCT, Map.of("JDK_JAVA_OPTIONS", options), "--version");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out() + run.err())
        .contains("-XX:MaxRAMPercentage=33.0", "-XX:FreqInlineSize=100")
        .doesNotContain("UseG1GC");
  }

  private static void assertHeap(Run toy, String heap) {
    assertThat(List.of(toy.out().split("\\s+")))
        .filteredOn(argument -> argument.startsWith("-Xmx"))
        .isEqualTo(heap.equals("none") ? List.of() : List.of(heap));
  }

  private Path toyClone() throws IOException {
    Path clone = folder.resolve("a clone");
    for (String file :
        List.of(
            "pom.xml",
            "LICENSE",
            "README.md",
            "docs/a",
            "engine/a",
            "plugin/a",
            "manifest/a",
            "test-data/a")) {
      write(clone.resolve(file), "");
    }
    write(folder.resolve("bin/java"), "#!/bin/sh\necho \"$@\"\n");
    write(
        folder.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo mvn was run
        mkdir -p manifest/distribution/target/initio/lib/cli
        touch manifest/distribution/target/initio.zip
        """);
    return write(clone.resolve("initio"), Files.readString(EditorExtension.ROOT.resolve("initio")));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text).toFile().setExecutable(true);
    return file;
  }

  private Run runToy(Path launcher, String... arguments) throws Exception {
    return runToy(launcher, Map.of(), arguments);
  }

  private Run runToy(Path launcher, Map<String, String> more, String... arguments)
      throws Exception {
    Map<String, String> environment = new HashMap<>(more);
    environment.put("JAVA_HOME", folder.toString());
    environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return run(launcher, environment, arguments);
  }

  private Run run(Path launcher, Map<String, String> environment, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", launcher.toString()));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().keySet().removeIf(name -> name.matches("SLURM_.*|JDK_JAVA_OPTIONS"));
    builder.environment().putAll(environment);
    return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
  }
}
