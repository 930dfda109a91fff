package org.initio.engine.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.initio.engine.compute.KernelRace.Schedule;
import org.initio.kernels.ScalarKernels;
import org.initio.kernels.VectorKernels;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
  @ParameterizedTest
  @ValueSource(classes = {ScalarKernels.class, VectorKernels.class})
  void noMethodIsTooLongForTheJit(Class<?> kernels) throws Exception {
    String classPath =
        Path.of(kernels.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    StringWriter listing = new StringWriter();
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            new PrintWriter(listing),
            new PrintWriter(System.err),
            "-c",
            "-cp",
            classPath,
            kernels.getName());

    int longest =
        Pattern.compile("(\\d+): return")
            .matcher(listing.toString())
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .max()
            .orElseThrow();

    assertThat(longest).isBetween(500, 7999);
  }

  @Test
  void theVectorFormTakesOverOnlyOnceItIsFaster() {
    KernelRace race = new KernelRace(Schedule.BACKGROUND_COMPILER, () -> true);

    long vectorTime = run(race, 100_000, 400_000);
    assertThat(race.vectorWon()).isFalse();
    assertThat(vectorTime).isBetween(100_000_000L, 100_000 * 10_000L);

    run(race, 100_000, 2_000);
    assertThat(race.vectorWon()).isTrue();
  }

  @Test
  void aVectorFormThatStopsAllocatingWinsBeforeTheScalarFormIsHot() {
    KernelRace race = new KernelRace(Schedule.BLOCKING_COMPILER, () -> true);
    int scalarCalls = 0;
    int vectorCalls = 0;
    while (!race.vectorWon() && scalarCalls + vectorCalls < 100_000) {
      boolean vector = race.vectorsTurn();
      race.record(vector, 50_000, vector && vectorCalls >= 300);
      vectorCalls += vector ? 1 : 0;
      scalarCalls += vector ? 0 : 1;
    }
    assertThat(vectorCalls).isBetween(301, 400);
    assertThat(scalarCalls).isLessThan(200);
  }

  @Test
  void aVectorFormThatStaysSlowCostsLittle() {
    KernelRace race = new KernelRace(Schedule.BLOCKING_COMPILER, () -> true);

    // The scalar form would take 10 s for these calls.
    assertThat(run(race, 1_000_000, 100_000)).isLessThan(500_000_000L);
    assertThat(race.vectorWon()).isFalse();
  }

  @Test
  void theVectorFormIsNeverCalledWhereItCannotRun() {
    assertThat(run(new KernelRace(Schedule.BLOCKING_COMPILER, () -> false), 100_000, 2_000))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"false, 32, FMA", "true, 8, 16 bytes", "true, 0, 16 bytes", "true, 16,", ",,"})
  void vectorKernelsNeedFmaAndTwoLanes(
      @Nullable String fma, @Nullable String bytes, @Nullable String lack) {
    Optional<String> found =
        VectorHardware.lack(flag -> Optional.ofNullable(flag.equals("UseFMA") ? fma : bytes));
    if (lack == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found.orElseThrow()).contains(lack);
    }
  }

  /** Feeds a race calls whose scalar form takes 10 microseconds; returns the vector form's time. */
  private static long run(KernelRace race, int calls, long vectorCost) {
    long vectorTime = 0;
    for (int call = 0; call < calls && !race.vectorWon(); call++) {
      boolean vector = race.vectorsTurn();
      race.record(vector, vector ? vectorCost : 10_000, false);
      vectorTime += vector ? vectorCost : 0;
    }
    return vectorTime;
  }
}
