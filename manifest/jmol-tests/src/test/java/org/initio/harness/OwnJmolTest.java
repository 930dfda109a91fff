package org.initio.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.initio.harness.Installed.EDITOR;
import static org.initio.harness.Installed.JAVA;
import static org.initio.harness.Installed.PRODUCT;
import static org.initio.harness.Installed.words;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three ways into a Jmol that the user brings. */
@DisabledOnOs(OS.WINDOWS)
class OwnJmolTest {
  private static final Path JAR = EDITOR.resolve("initio-launcher.jar");

  private static final List<String> PLUGINS = List.of("Initio", "Janocchio NMR");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"option, own", "agent, own", "entry, own", "agent, shipped", "entry, shipped"})
  void thePluginJoinsAndCalculates(String way, String whose) throws Exception {
    Path jmol = whose.equals("own") ? Installed.OWN_JMOL : EDITOR.resolve("jmol.jar");
    assumeTrue(Files.exists(jmol), "Debian's Jmol is not installed: apt install jmol");
    Path named = jmol.endsWith("Jmol.jar") ? jmol.getParent() : jmol;
    List<String> command =
        switch (way) {
          case "option" -> words("sh", PRODUCT.resolve("initio"), "--jmol", named);
          case "agent" -> words(JAVA, "-javaagent:" + JAR, "-jar", jmol, "-o");
          default ->
              words(
                  JAVA,
                  "@" + PRODUCT.resolve("lib/jvm.options"),
                  "-Dharness.beforePlugin=true",
                  "-cp",
                  JAR + ":" + jmol,
                  "org.openscience.jmol.app.Jmol",
                  "-o");
        };
    try (Display display = EditorExtension.display();
        RunningEditor editor =
            new RunningEditor(EditorExtension.ROOT, display, folder, command, List.of())) {
      Desk desk = editor.desk();
      if (way.equals("entry")) {
        desk.click("Plugins");
        Wait.until("Jmol's own plugins", () -> desk.texts().containsAll(PLUGINS));
        desk.click("Initio");
      }
      Wait.until("the Quantum menu", () -> desk.texts().contains("Quantum"));
      editor.script(
          "load data \"m\"\n2\n\nH 0 0 0\nH 0.740848 0 0\nend \"m\"\n"
              + "sync \">\" \"initio:energy basis=STO-3G\"; seen = initio_energy");

      assertThat(Double.parseDouble(desk.evaluate("seen")))
          .isCloseTo(Installed.HYDROGEN, within(1e-4));
      assertThat(desk.evaluate("_version")).isEqualTo(JmolVersion.of(jmol).asInScripts());
      assertThat(editor.output()).doesNotContain("Exception", "\tat ");
    }
  }

  @ParameterizedTest
  @CsvSource({"17.0.1", "15.2.83", "14.6.4", "14.3.1"})
  void anotherJmolIsRefusedByItsVersion(String version) throws Exception {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("j.jar")))) {
      jar.putNextEntry(new ZipEntry("org/openscience/jmol/app/Jmol.class"));
      jar.putNextEntry(new ZipEntry("org/jmol/viewer/Jmol.properties"));
      jar.write(("Jmol.___JmolVersion=\"" + version + "\"\n").getBytes(UTF_8));
    }
    assertThat(refusal("j.jar")).contains("Jmol " + version + ", which is not supported", "14.32");
  }

  @Test
  void whatIsNoJmolIsRefused() throws Exception {
    Files.writeString(folder.resolve("notes.txt"), "text");
    assertThat(refusal("notes.txt")).contains("not the Jmol application");
    assertThat(refusal(".")).contains("There is no file ./Jmol.jar");
  }

  private String refusal(String path) throws Exception {
    Installed.Run run = Installed.run(folder, "sh", PRODUCT.resolve("initio"), "--jmol=" + path);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    return run.err();
  }
}
