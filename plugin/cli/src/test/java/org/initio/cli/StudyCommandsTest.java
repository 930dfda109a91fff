package org.initio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.Context;
import org.initio.engine.request.Request;
import org.initio.engine.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that run many jobs: scan, reaction and reproduce. */
class StudyCommandsTest {
  private static final Engine ENGINE = Engine.create();

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path folder;

  private int run(Engine engine, String words, Object last) {
    List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
    arguments.add(last.toString());
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Program(() -> engine, terminal).run(arguments.toArray(String[]::new)).code();
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out.toByteArray());
  }

  @Test
  void aScanWritesATableAPlotAndFrames() throws IOException {
    String words =
        "scan H2 --coordinate 1,2 --from 0.6 --to 0.9 --step 0.1 --rigid --json --output";
    assertThat(run(ENGINE, words, folder.resolve("h2"))).isZero();
    assertThat(json().at("/points/1/relative_kcal_mol").doubleValue()).isZero();
    assertThat(json().at("/points/3/result/method").asText()).isEqualTo("RHF");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("h2.csv", "h2.svg", "h2.xyz");
  }

  @Test
  void aHydrogenationGivesTheRecomputedEnergyOfTableXii() throws IOException {
    assertThat(run(ENGINE, "reaction --json --temperature 500 --hydrogenation", "Cl2")).isZero();
    assertThat(json().get("equation").asText()).isEqualTo("Cl2 + H2 -> 2 HCl");
    assertThat(json().get("reaction_energy_kcal_mol").asDouble()).isCloseTo(-51.10, within(0.01));
    assertThat(json().at("/thermochemistry/temperature_kelvin").asDouble()).isEqualTo(500);
  }

  @Test
  void aWrongEngineMissesAndTheReportSaysSo() throws IOException {
    String words = "reproduce dobbs-hehre-1986 --table 7 --species K --json --output";
    Path report = folder.resolve("report.html");
    assertThat(run(ENGINE, words, report)).isZero();
    assertThat(json().get("rows")).hasSize(2);
    Engine wrongBasis =
        new Engine() {
          @Override
          public Result calculate(Request request, Context context) {
            return ENGINE.calculate(request.withBasis(BasisChoice.named("STO-3G")), context);
          }

          @Override
          public void warmUp(Context context) {}
        };
    assertThat(run(wrongBasis, words, report)).isEqualTo(4);
    assertThat(report).content().contains("misses: 2");
    assertThat(err.toString(StandardCharsets.UTF_8)).doesNotContain("%");
  }
}
