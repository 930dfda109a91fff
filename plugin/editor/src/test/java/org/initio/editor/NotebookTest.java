package org.initio.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.text.MutableAttributeSet;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;
import org.initio.editor.host.Drawing;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Preferences;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.Engine;
import org.initio.plugin.write.Columns;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Windows that share one home folder, side by side or one after another. */
class NotebookTest {
  private static final String HOSTILE =
      "</h2><script>alert(1)</script><img src=x onerror=\"a()\"> &amp; %s @{1} \uD83E\uDDEA";

  private final List<Window> windows = new ArrayList<>();
  @TempDir private Path home;

  private final class Window {
    final FakeHost host = new FakeHost(new Drawing("empty", "", List.of(), List.of()));
    final Session session =
        new Session(
            new Calculator(Engine.create()),
            host,
            host,
            host,
            new Preferences(home.resolve("settings")));
    final Features features = new Features(session, host);

    Window(String... calls) throws InterruptedException {
      windows.add(this);
      call("set basis=STO-3G");
      call(calls);
    }

    void call(String... texts) throws InterruptedException {
      for (String text : texts) {
        assertThat(error(text)).as(text).isEmpty();
      }
    }

    String error(String text) throws InterruptedException {
      host.runUntil(features.calls.apply(text)::isDone);
      return variable("initio_error").toString();
    }

    Object variable(String name) {
      return Objects.requireNonNull(host.variables.get(name), name);
    }

    List<List<String>> rows(String table) {
      List<List<String>> lines =
          features.registry.tables().stream()
              .filter(it -> it.name().equals(table))
              .findFirst()
              .orElseThrow()
              .grid()
              .lines();
      return lines.subList(1, lines.size());
    }

    List<String> names() throws InterruptedException {
      error("save-notebook");
      return rows("notebook").stream().map(row -> row.get(1)).toList();
    }
  }

  @AfterEach
  void close() {
    windows.forEach(window -> window.features.close());
  }

  @Test
  void aNumberMeansAJobOfThisWindowWhateverElseTheNotebookHolds() throws InterruptedException {
    new Window("smiles [He]", "energy", "rename-entry 1 2", "save-notebook");
    Window window = new Window();
    assertThat(window.names()).containsExactly("2");
    assertThat(window.error("recall 1")).contains("The history is empty");

    window.call("smiles [H][H]", "energy", "scan 1,2 0.7 0.8 2", "smiles [H]", "energy");
    window.call("reaction 1 2", "smiles [Ne]", "energy", "recall 2");

    assertThat(window.variable("initio_multiplicity")).isEqualTo(2);
    assertThat(window.rows("history"))
        .extracting(row -> row.get(0) + " " + row.get(1) + " " + row.get(3))
        .containsExactly("1 H2 energy", "2 H energy", "3 Ne energy");
    assertThat(window.names())
        .containsExactly("2", "H2", "H2, H1-H2 distance", "H", "H2 → 2 H", "Ne");
    window.call("clear-history", "energy");
    assertThat(window.error("recall 2")).contains("from 1 to 1");
    assertThat(window.names()).hasSize(7);
  }

  @Test
  void aResultAndAScanComeBackAndCanBeWorkedOn() throws InterruptedException {
    Window earlier = new Window("smiles O=O", "set multiplicity=3", "optimise");
    Object energy = earlier.variable("initio_energy");
    earlier.call("rename-entry 1 triplet oxygen", "smiles [H][H]", "scan 1,2 0.6 0.9 4");
    Object heights = earlier.variable("initio_scan_energies");
    earlier.call("rename-entry last stretch");

    Window later = new Window("recall stretch");
    assertThat(later.variable("initio_scan_energies")).isEqualTo(heights);
    later.call("point 4", "orbital homo", "recall triplet oxygen", "step 1", "orbital homo");
    assertThat(later.variable("initio_energy")).isEqualTo(energy);
    later.call("energy");
    assertThat(later.variable("initio_multiplicity")).isEqualTo(3);
    assertThat(earlier.names()).startsWith("triplet oxygen", "stretch");
    assertThat(later.names()).containsExactly("triplet oxygen", "stretch", "triplet oxygen");
    assertThat(later.error("compare stretch 1")).contains("Choose single jobs");
  }

  @Test
  void aReactionOfOldAndNewJobsIsReversedAndStaysSo() throws InterruptedException {
    new Window("smiles [H][H]", "optimise", "rename-entry 1 hydrogen");
    Window window = new Window("smiles [H]", "energy", "reaction hydrogen 1");
    // STO-3G: -1.1175 hartree at the minimum, and -0.4666 for the atom (Szabo and Ostlund 1982).
    float expected = 627.5f * (1.1175f - 2 * 0.4666f);
    assertThat((Float) window.variable("initio_reaction_energy")).isCloseTo(expected, within(0.1f));

    window.call("reverse");
    Window later = new Window("recall 2 H → H2");

    for (Window each : List.of(window, later)) {
      assertThat(each.variable("initio_reaction")).isEqualTo("2 H -> H2");
      assertThat((Float) each.variable("initio_reaction_energy"))
          .isCloseTo(-expected, within(0.1f));
    }
    later.call("smiles [H]", "energy functions=spherical");
    assertThat(later.error("reaction hydrogen 1")).contains("cannot be subtracted");
  }

  @Test
  void whatCannotBeSavedIsReportedStaysInUseAndIsSavedLater() throws Exception {
    Path obstacle = Files.writeString(home.resolve("initio-notebook"), "not a folder");
    Window window = new Window("smiles [H][H]", "scan 1,2 0.7 0.8 2", "rename-entry last kept");

    assertThat(window.error("save-notebook")).contains("1 entry is not saved", obstacle.toString());
    assertThat(((Status.Failed) window.session.status()).message()).contains("not saved");
    window.call("smiles [He]", "energy", "recall kept", "report '" + home.resolve("r.html") + "'");

    Files.delete(obstacle);
    window.call("energy");
    window.features.close();
    assertThat(new Window().names()).hasSize(3).startsWith("kept");
  }

  @Test
  void anEntryOfALaterReleaseIsReportedAndStopsNoWork() throws Exception {
    Path folder = Files.createDirectories(home.resolve("initio-notebook/later"));
    String text = "{\"schema\":\"initio.notebook-entry/2\"}";
    Path later = Files.writeString(folder.resolve("entry.json"), text);
    Window window = new Window("smiles [He]", "energy");

    assertThat(window.error("check-notebook")).contains(folder.toString(), "later version");
    assertThat(window.error("delete-entries later confirmed")).contains("no entry");
    assertThat(window.names()).containsExactly("He");
    assertThat(later).hasContent(text);
  }

  @Test
  void nothingIsDeletedBeforeTheUserAgrees() throws InterruptedException {
    Window window = new Window("smiles [He]", "energy", "energy", "delete-entries 1");
    assertThat(((Status.Question) window.session.status()).message()).contains("Delete");
    assertThat(window.names()).hasSize(2);

    window.call("delete-entries 1 confirmed", "recall 2");
    assertThat(window.error("recall 1")).contains("deleted");
    assertThat(new Window().names()).hasSize(1);
  }

  @Test
  void aReportHasEachKindOfEntryAndANameStaysText() throws Exception {
    Path file = home.resolve("report.html");
    Window window = new Window("smiles [LiH]", "optimise-frequencies");
    String energy = Columns.fixed((Double) window.variable("initio_energy"), 6);
    window.call("rename-entry 1 " + HOSTILE, "scan 1,2 1.5 1.6 2", "rename-entry last " + HOSTILE);
    window.call("smiles [H]", "energy", "smiles [Li]", "energy");
    window.call("reaction 1 2 3", "rename-entry last " + HOSTILE);
    window.call("report '" + file + "'");

    String page = Files.readString(file);
    List<String> texts = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    new ParserDelegator().parse(new StringReader(page), new Collector(texts, tags), true);
    assertThat(texts).filteredOn(HOSTILE::equals).hasSize(2 * 3);
    assertThat(tags).doesNotContain("script", "link").contains("svg", "table", "img");
    assertThat(page).doesNotContainPattern("<[^>]*(src|href)=(?!\"(data:|#))");
    assertThat(String.join("\n", texts))
        .contains(energy, "a true minimum", "IR spectrum", "Relaxed scan", "LiH → H + Li")
        .contains("was calculated in the gas phase", "Hehre");
  }

  private static final class Collector extends HTMLEditorKit.ParserCallback {
    private final List<String> texts;
    private final List<String> tags;

    Collector(List<String> texts, List<String> tags) {
      this.texts = texts;
      this.tags = tags;
    }

    @Override
    public void handleText(char[] text, int place) {
      texts.add(new String(text));
    }

    @Override
    public void handleStartTag(HTML.Tag tag, MutableAttributeSet attributes, int place) {
      tags.add(tag.toString());
    }

    @Override
    public void handleSimpleTag(HTML.Tag tag, MutableAttributeSet attributes, int place) {
      tags.add(tag.toString());
    }
  }
}
