package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class KilledBatchTest {
  private static final int MOLECULES = 400;

  @TempDir Path folder;

  @Test
  void afterAKillNothingIsLostOrDoneTwice() throws Exception {
    List<String> names = IntStream.range(0, MOLECULES).mapToObj(i -> "m" + i).toList();
    Files.write(folder.resolve("list.smi"), names.stream().map(name -> "F " + name).toList());
    Path journal = folder.resolve("r.batch/shard-1-of-1.jsonl");
    Object[] command = {
      "sh", Installed.PRODUCT.resolve("initio"), "batch", "list.smi", "--output=r", "--basis=STO-3G"
    };

    Process first = Installed.start(folder, Map.of(), command);
    Wait.until("some results", () -> !first.isAlive() || wholeLines(journal).size() >= 5);
    first.destroyForcibly().waitFor();
    List<String> before = wholeLines(journal);
    assertThat(before).hasSizeBetween(5, MOLECULES - 1);
    assertThat(folder.resolve("r.csv")).doesNotExist();

    Installed.Run second = Installed.run(folder, command);

    assertThat(second.status()).as(second.err()).isZero();
    assertThat(second.err()).doesNotContain("\r", "[#");
    assertThat(wholeLines(journal)).hasSize(MOLECULES).startsWith(before.toArray(String[]::new));
    assertThat(Files.readAllLines(folder.resolve("r.csv")).stream().skip(1))
        .map(row -> row.split("\"")[1])
        .isEqualTo(names);
  }

  private static List<String> wholeLines(Path file) {
    try {
      String text = Files.readString(file);
      return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    } catch (IOException notYet) {
      return List.of();
    }
  }
}
