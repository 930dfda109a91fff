package org.initio.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** A job so short that compiling the vector kernels would take longer than they save. */
final class BriefJob {
  /** Of one core, with 512-bit vectors. Narrower ones save less, and take as long to compile. */
  private static final double SECONDS = 0.8;

  private static final int WIDEST_BYTES = 64;
  private static final int NARROWEST_BYTES = 16;

  private BriefJob() {}

  /** Asking the JVM loads its management classes, so it is asked only where the answer matters. */
  static boolean takes(double coreSeconds) {
    return coreSeconds < SECONDS
        || (coreSeconds < SECONDS * WIDEST_BYTES / NARROWEST_BYTES
            && coreSeconds < SECONDS * WIDEST_BYTES / vectorBytes());
  }

  private static int vectorBytes() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null
          ? WIDEST_BYTES
          : Integer.parseInt(jvm.getVMOption("MaxVectorSize").getValue());
    } catch (IllegalArgumentException | LinkageError noSuchFlagOrModule) {
      return WIDEST_BYTES;
    }
  }
}
