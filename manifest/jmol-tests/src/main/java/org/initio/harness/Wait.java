package org.initio.harness;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for conditions, with a limit that only a hang reaches, even on a busy machine. */
public final class Wait {
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final Duration INTERVAL = Duration.ofMillis(10);

  private Wait() {}

  public static void until(String description, BooleanSupplier condition) {
    forValue(description, () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty());
  }

  public static <V> V forValue(String description, Supplier<Optional<V>> source) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < LIMIT.toNanos()) {
      Optional<V> value = source.get();
      if (value.isPresent()) {
        return value.get();
      }
      pause(INTERVAL);
    }
    throw new IllegalStateException("Gave up waiting for " + description);
  }

  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted", e);
    }
  }
}
