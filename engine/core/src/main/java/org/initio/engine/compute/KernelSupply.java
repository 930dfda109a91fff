package org.initio.engine.compute;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.KernelPath;
import org.initio.kernels.Kernels;
import org.initio.kernels.RacingKernels;
import org.initio.kernels.ScalarKernels;
import org.initio.kernels.VectorKernels;
import org.jspecify.annotations.Nullable;

/** The kernels that this JVM can run. It remembers which vector kernels have become fast. */
public final class KernelSupply {
  /** Memory that has been touched before, which is much cheaper than fresh. */
  final Queue<WeakReference<float[]>> slabReserve = new ConcurrentLinkedQueue<>();

  private final Kernels scalar = new ScalarKernels(Kernels.LANES);
  private final @Nullable Kernels vector = loadVectorKernels();
  private final Kernels automatic;

  public KernelSupply() {
    KernelRace[] races = new KernelRace[Kernels.COUNT];
    KernelRace.Schedule schedule = schedule();
    Arrays.setAll(races, kernel -> new KernelRace(schedule, () -> VectorHardware.LACK.isEmpty()));
    automatic = vector == null ? scalar : new RacingKernels(vector, races);
  }

  public Kernels get(KernelPath path) {
    return switch (path) {
      case AUTOMATIC -> automatic;
      case SCALAR -> scalar;
      case VECTOR -> {
        if (VectorHardware.LACK.isPresent()) {
          throw new BadInputException(
              "The vector kernels need %s, which this processor lacks or this JVM has turned off. Leave the choice of kernels automatic."
                  .formatted(VectorHardware.LACK.get()));
        }
        if (vector == null) {
          throw new BadInputException(
              "This JVM has no vector module. Start it with --add-modules jdk.incubator.vector, or leave the choice of kernels automatic.");
        }
        yield vector;
      }
    };
  }

  private KernelRace.Schedule schedule() {
    // The launchers' jvm.options set this property, beside the option that makes it true.
    if (vector == null || !Boolean.getBoolean("initio.vectorCompilationBlocks")) {
      return KernelRace.Schedule.BACKGROUND_COMPILER;
    }
    return VectorKernels.STEP > 2
        ? KernelRace.Schedule.BLOCKING_COMPILER
        : KernelRace.Schedule.TWO_LANES;
  }

  private static @Nullable Kernels loadVectorKernels() {
    try {
      return new VectorKernels();
    } catch (LinkageError noVectorModule) {
      return null;
    }
  }
}
