package org.initio.launcher;

import java.awt.Frame;
import java.lang.instrument.Instrumentation;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;

/** For {@code java -javaagent:initio-launcher.jar -jar Jmol.jar}. It changes no bytecode. */
public final class Agent {
  private Agent() {}

  public static void premain(String unusedOptions, Instrumentation jvm) {
    exportImages(jvm);
    Thread main = Thread.currentThread();
    Thread waiter = new Thread(() -> attachAfter(main), "Initio agent");
    waiter.setDaemon(true);
    waiter.start();
  }

  /** What jvm.options does with --add-exports: without it Jmol 16.2 draws nothing, and may hang. */
  private static void exportImages(Instrumentation jvm) {
    Map<String, Set<Module>> exports = Map.of("sun.awt.image", Set.of(Agent.class.getModule()));
    jvm.redefineModule(Frame.class.getModule(), Set.of(), exports, Map.of(), Set.of(), Map.of());
  }

  /** Jmol's main thread ends once the window is up, or when a run without one is over. */
  private static void attachAfter(Thread main) {
    try {
      main.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    if (Arrays.stream(Frame.getFrames()).anyMatch(Frame::isShowing)) {
      Attachment.attach();
    }
  }
}
