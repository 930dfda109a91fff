package org.initio.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.initio.engine.Engine;
import org.initio.engine.context.Context;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.request.Request;
import org.initio.engine.result.Result;
import org.initio.plugin.write.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandTest {
  private static final Engine ENGINE = Engine.create();
  private static final String LIST = "SMILES Name\nO water\n# a remark\nC(( broken\nN =1+1\n\nF\n";
  private static final String RECORD =
      """
      %s
        test              3D

        2  1  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 H   0  0
          0.7408    0.0000    0.0000 H   0  0
        1  2  1  0
      M  END
      $$$$
      """;

  @TempDir Path folder;

  private final AtomicInteger calls = new AtomicInteger();
  private IntConsumer beforeCall = call -> {};

  private final Engine counting =
      new Engine() {
        @Override
        public Result calculate(Request request, Context context) {
          beforeCall.accept(calls.incrementAndGet());
          return ENGINE.calculate(request, context);
        }

        @Override
        public void warmUp(Context context) {}
      };

  private Invocation batch(Path input, String output, String... options) {
    return Invocation.of(
        counting,
        Stream.concat(
            Stream.of("batch", input, "--basis=STO-3G", "--output", folder.resolve(output)),
            Stream.of(options)));
  }

  private Path list() throws IOException {
    return Files.writeString(folder.resolve("list.smi"), LIST);
  }

  private List<JsonNode> rows(String output) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve(output + ".jsonl"))) {
      rows.add(new ObjectMapper().readTree(line));
    }
    return rows;
  }

  private List<String> column(String output, String field) throws IOException {
    return rows(output).stream().map(row -> row.path(field).asText()).toList();
  }

  @Test
  void aFailureIsRecordedAndTheRunGoesOn() throws IOException {
    Invocation run = batch(list(), "r.csv", "--task=optimise", "--frequencies", "--json");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("4 molecules: 3 done, 1 failed, 0 missing");
    assertThat(run.out()).isEqualTo(Files.readString(folder.resolve("r.jsonl")));
    assertThat(column("r", "name")).containsExactly("water", "broken", "=1+1", "F");
    assertThat(column("r", "source").get(1)).isEqualTo("list.smi, line 4");
    assertThat(column("r", "error").get(1)).contains("not valid SMILES");
    // Baker 1993.
    assertThat(rows("r").get(0).get("energy_hartree").asDouble())
        .isCloseTo(-74.96590, within(1e-5));
    List<String> csv = Files.readAllLines(folder.resolve("r.csv"));
    assertThat(csv.get(1)).startsWith("1,\"water\",done,\"H2O\",0,1,").contains(",-74.9659");
    assertThat(csv.get(3)).startsWith("3,\"'=1+1\",done,");
  }

  @Test
  void mergedShardsEqualALocalRunAndAMissingOneIsReported() throws IOException {
    batch(list(), "local");
    batch(list(), "r", "--shard=3/3");
    batch(list(), "r", "--shard=2/3");

    Invocation early = batch(list(), "r", "--merge");
    assertThat(early.status()).isEqualTo(4);
    assertThat(early.err()).contains("Missing: 1, 4.");
    assertThat(column("r", "status")).containsExactly("missing", "refused", "done", "missing");

    assertThat(batch(list(), "r", "--shard=1/3").status()).isZero();
    Invocation.of(ENGINE, Stream.of("batch", "--merge", "--output", folder.resolve("r.batch")));
    assertThat(folder.resolve("r.csv")).hasSameTextualContentAs(folder.resolve("local.csv"));
    assertThat(calls).hasValue(6);
  }

  @Test
  void onlyATornLineIsCalculatedAgain() throws IOException {
    batch(list(), "r", "--threads=1");
    Path journal = folder.resolve("r.batch/shard-1-of-1.jsonl");
    try (FileChannel file = FileChannel.open(journal, StandardOpenOption.WRITE)) {
      file.truncate(file.size() - 30);
    }

    batch(list(), "r");

    assertThat(calls).hasValue(4);
    assertThat(Files.readAllLines(journal)).hasSize(4);
    assertThat(column("r", "status")).containsExactly("done", "refused", "done", "done");
  }

  @Test
  void failuresOfTheEngineAreTriedAgainOnlyOnRequest() throws IOException {
    beforeCall =
        call -> {
          if (call < 3) {
            throw call == 1 ? new NotConvergedException("No.") : new IllegalStateException();
          }
        };
    batch(list(), "r", "--threads=1");
    batch(list(), "r");
    assertThat(column("r", "status")).containsExactly("not_converged", "refused", "fault", "done");

    batch(list(), "r", "--retry");
    assertThat(column("r", "status")).containsExactly("done", "refused", "done", "done");
    assertThat(calls).hasValue(5);
  }

  @Test
  void smallMoleculesRunSideBySide() throws IOException {
    CompletableFuture<Void> third = new CompletableFuture<>();
    beforeCall =
        call -> {
          if (call == 3) {
            third.complete(null);
          }
          third.orTimeout(2, TimeUnit.MINUTES).join();
        };
    assertThat(batch(list(), "r", "--threads=3").err()).contains("3 done");
  }

  @Test
  void anotherBatchIsNeverMixedIn() throws IOException {
    Path list = list();
    batch(list, "r");
    assertThat(batch(list, "r", "--method=mp2").err()).contains("with other settings");
    Files.writeString(list, LIST.replace("F\n", "Cl\n"));
    assertThat(batch(list, "r").err()).contains("of other molecules");
    assertThat(calls).hasValue(3);
  }

  @Test
  void aShardThatIsRunningIsNotStartedAgain() throws IOException {
    Path list = list();
    List<Invocation> second = new ArrayList<>();
    beforeCall = call -> second.add(batch(list, "r", "--shard=1/4"));
    batch(list, "r", "--shard=1/4");
    assertThat(second).singleElement().asString().contains("Another process is writing");
  }

  @Test
  void aFolderIsReadInOrderWhateverItsEncodingsAndFaults() throws IOException {
    Path library = Files.createDirectory(folder.resolve("my library"));
    String sdf =
        RECORD.formatted("caf\u00e9")
            + RECORD.formatted("cut").replace("M  END\n", "")
            + RECORD.formatted("");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(library.resolve("a.sdf.gz")))) {
      out.write(sdf.replace("\n", "\r\n").getBytes(UTF_8));
    }
    Files.writeString(library.resolve("b.smi"), "[He] h\u00e9lium\r[Ne] neon", UTF_16);
    Files.writeString(library.resolve("c.xyz"), "3\n\nH 0 0 0\n");
    Files.writeString(library.resolve("notes.txt"), "No molecule.");

    batch(library, "r");

    assertThat(column("r", "name"))
        .containsExactly("caf\u00e9", "cut", "a-3", "h\u00e9lium", "neon", "c");
    assertThat(column("r", "status"))
        .containsExactly("done", "refused", "done", "done", "done", "refused");
    assertThat(column("r", "error").get(1)).startsWith("a.sdf.gz, line 16:");
    // Szabo and Ostlund 1989.
    assertThat(rows("r").get(2).get("energy_hartree").asDouble()).isCloseTo(-1.1167, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "--shard=0/4, from 1 to n",
    "--shard=5/4, from 1 to n",
    "--slurm=many, number of shards",
    "--task=dance, --task is energy",
    "--frequencies, goes with --task optimise",
    "--sbatch=--time=5, goes with --slurm",
    "--merge, There is no batch"
  })
  void aWrongOptionIsRefusedBeforeAnythingIsWritten(String option, String message)
      throws IOException {
    Invocation run = batch(list(), "r", option);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.toFile().list()).containsExactly("list.smi");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPathStaysTextInAJobScript() throws Exception {
    String path = "it's a \"$(exit 1)\" `b` \\ *;\n#SBATCH --x";
    Process shell = new ProcessBuilder("sh", "-c", "printf %s " + Slurm.quoted(path)).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo(path);
  }

  @Property(tries = 300, seed = "9")
  void noTextBecomesAFormulaOrAnotherCell(
      @ForAll
          @Chars({'=', '+', '-', '@', ' ', '\t', '\r', '\n', '"', ',', ';', 'a'})
          @StringLength(min = 1, max = 6)
          String text) {
    assertThat(Csv.text(text))
        .matches("\"([^\"\r\n]|\"\")*\"")
        .doesNotContainPattern("(^|;)[\\s\"]*[-=+@]");
  }
}
