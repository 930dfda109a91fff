package org.initio.editor.jmol;

import java.awt.EventQueue;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import javax.swing.Timer;

/**
 * Runs tasks while nothing else changes the model. Jmol edits from the event thread (drags) and
 * from its script thread, with no lock; so tasks run on the first, while the second is at rest.
 * Jmol's own queue would not do, since a script that waits for a job holds that up.
 */
final class IdleQueue {
  private static final int RETRY_MILLISECONDS = 10;

  /** A script may loop for ever, and must not freeze the plugin. */
  private static final int MOST_RETRIES = 70;

  private final BooleanSupplier scriptAtWork;
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Timer retry;
  private int retries;

  IdleQueue(BooleanSupplier scriptAtWork) {
    this.scriptAtWork = scriptAtWork;
    retry = new Timer(RETRY_MILLISECONDS, null);
    retry.addActionListener(
        event -> {
          retries++;
          drain();
        });
  }

  void submit(Runnable task) {
    EventQueue.invokeLater(
        () -> {
          tasks.add(task);
          drain();
        });
  }

  private void drain() {
    while (!tasks.isEmpty()) {
      if (retries < MOST_RETRIES && scriptAtWork.getAsBoolean()) {
        retry.start();
        return;
      }
      tasks.remove().run();
    }
    retries = 0;
    retry.stop();
  }
}
