package org.initio.engine.compute;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the JVM can tell about how well the vector kernels run on this processor. */
final class VectorHardware {
  /** Asking the JVM loads its management classes, so small jobs should not touch this class. */
  static final Optional<String> LACK = lack(VectorHardware::jvmFlag);

  private static final int TWO_DOUBLES = 2 * Double.BYTES;

  private static final @Nullable ThreadMXBean THREADS = threads();

  private VectorHardware() {}

  /** By this thread so far; negative if the JVM does not count them. */
  static long allocatedBytes() {
    return THREADS == null ? -1 : THREADS.getCurrentThreadAllocatedBytes();
  }

  private static @Nullable ThreadMXBean threads() {
    try {
      return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
              && threads.isThreadAllocatedMemorySupported()
          ? threads
          : null;
    } catch (LinkageError noManagementModule) {
      return null;
    }
  }

  /** What is missing, judged by HotSpot's flags. A flag that the JVM lacks forbids nothing. */
  static Optional<String> lack(Function<String, Optional<String>> flags) {
    // The Vector API would do each fused multiply-add in BigDecimal.
    if (flags.apply("UseFMA").filter("false"::equals).isPresent()) {
      return Optional.of("fused multiply-add (FMA) instructions");
    }
    return flags
        .apply("MaxVectorSize")
        .filter(bytes -> Long.parseLong(bytes) < TWO_DOUBLES)
        .map(bytes -> "vectors of at least " + TWO_DOUBLES + " bytes");
  }

  private static Optional<String> jvmFlag(String name) {
    try {
      return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
          .map(jvm -> jvm.getVMOption(name).getValue());
    } catch (IllegalArgumentException | LinkageError noSuchFlagOrModule) {
      return Optional.empty();
    }
  }
}
