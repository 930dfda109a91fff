package org.initio.plugin.batch;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;

/** Threads with no queue, so that a library is read only as fast as it is calculated. */
final class Workers implements AutoCloseable {
  private final int count;
  private final Semaphore idle;
  private final ExecutorService threads;
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  Workers(int count) {
    this.count = count;
    idle = new Semaphore(count);
    threads = Executors.newFixedThreadPool(count);
  }

  /** Waits for an idle worker. Throws what an earlier task threw. */
  void start(Runnable task) {
    rethrow();
    idle.acquireUninterruptibly();
    threads.execute(
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          } finally {
            idle.release();
          }
        });
  }

  /** Waits for every task. */
  @Override
  public void close() {
    idle.acquireUninterruptibly(count);
    threads.shutdown();
    rethrow();
  }

  private void rethrow() {
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }
}
