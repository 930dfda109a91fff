package org.initio.launcher;

import java.awt.Frame;
import java.util.Arrays;

/** For {@code java -javaagent:initio-launcher.jar -jar Jmol.jar}. It changes no bytecode. */
public final class Agent {
  private Agent() {}

  public static void premain(String unusedOptions) {
    Thread main = Thread.currentThread();
    Thread waiter = new Thread(() -> attachAfter(main), "Initio agent");
    waiter.setDaemon(true);
    waiter.start();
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
