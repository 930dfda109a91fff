package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An editor of its own: in Turkish, with little memory, on a file that names a listener of ours.
 */
class SmallHeapTest {
  private static final String CML =
      """
      <?xml version="1.0"?>
      <!DOCTYPE molecule SYSTEM "http://127.0.0.1:%d/cml.dtd">
      <molecule xmlns="http://www.xml-cml.org/schema"><atomArray>
      <atom id="a1" elementType="H" x3="0" y3="0" z3="0"/>
      <atom id="a2" elementType="H" x3="0" y3="0" z3="0.740848"/>
      </atomArray></molecule>
      """;

  @TempDir static Path folder;
  private static ServerSocketChannel listener;
  private static Display display;
  private static RunningEditor editor;
  private static Desk desk;

  @BeforeAll
  static void open() throws IOException {
    listener = ServerSocketChannel.open();
    listener.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
    listener.configureBlocking(false);
    String cml = CML.formatted(listener.socket().getLocalPort());
    Files.writeString(folder.resolve("hydrogen.xml"), cml);
    Path structure = Files.writeString(folder.resolve("hydrogen.cml"), cml);
    Path script =
        Files.writeString(
            folder.resolve("start.spt"),
            "sync \">\" \"initio:energy basis=STO-3G\"; first_energy = initio_energy");
    display = EditorExtension.display();
    editor =
        new RunningEditor(
            EditorExtension.ROOT,
            display,
            folder,
            Stream.concat(
                    Stream.of("env", "_JAVA_OPTIONS=-Duser.language=tr"),
                    RunningEditor.launcher(EditorExtension.ROOT).stream())
                .toList(),
            Installed.words(structure, "--script", script, "--memory", "160m"));
    desk = editor.desk();
    Wait.until("the first job", () -> !desk.evaluate("first_energy").isEmpty());
  }

  @AfterAll
  static void close() throws IOException {
    if (editor != null) {
      editor.close();
    }
    if (display != null) {
      display.close();
    }
    listener.close();
  }

  @Test
  void noWayToOpenAnXmlFileFetchesItsDtd() throws IOException {
    Path file = folder.resolve("hydrogen.xml");
    assertThat(Double.parseDouble(desk.evaluate("first_energy")))
        .isCloseTo(Installed.HYDROGEN, within(1e-4));

    assertThat(call("load '" + file + "'")).isEmpty();
    assertThat(desk.coordinates()).hasSize(6);

    editor.script("zap");
    desk.queueScript("load \"" + folder.resolve("hydrogen.cml") + "\"");
    desk.click("Open it");
    Wait.until("the molecule", () -> desk.coordinates().size() == 6);

    assertThat(listener.accept()).isNull();
  }

  @Test
  void aJobTooLargeIsRefusedAndOneThatRunsOutOfMemoryCostsNothing() {
    editor.script("load \"" + EditorExtension.ROOT.resolve("test-data/editor/nine-waters.xyz\""));
    editor.script("{atomno=1}.z += 0.05; select atomno=1; color green; label \"mine\"");
    List<Float> drawing = desk.coordinates();

    assertThat(call("optimise basis=cc-pVTZ")).contains("needs at least", "--memory");

    // The job's forecast knows the size of the heap, but not how much of it the user has filled.
    desk.fillHeap(48);
    assertThat(call("optimise basis=6-31G**")).contains("ran out of memory", "--memory");

    assertThat(desk.coordinates()).isEqualTo(drawing);
    assertThat(desk.state()).contains("label \"mine\"");
    assertThat(editor.rightClick()).contains("Optimise geometry");
    desk.closeMenus();
    editor.script("delete atomno > 3");
    assertThat(call("energy basis=STO-3G")).isEmpty();
    assertThat(Double.parseDouble(desk.evaluate("initio_energy"))).isCloseTo(-74.96, within(0.02));
    assertThat(editor.output()).doesNotContain("OutOfMemoryError");
    desk.releaseHeap();
  }

  @Test
  void theResultIsDrawnThoughJmolMisreadsACapitalIInTurkish() {
    assertThat(call("smiles I")).isEmpty();
    assertThat(call("energy basis=STO-3G")).isEmpty();

    assertThat(desk.texts()).contains("Dosya");
    assertThat(desk.state()).contains("Caption: ", "RHF/STO-3G");
    assertThat(editor.output()).doesNotContain("Error evaluating");
  }

  private static String call(String text) {
    editor.script("sync \">\" \"initio:" + text + "\"; seen_error = initio_error");
    return desk.evaluate("seen_error");
  }
}
