package org.initio.engine.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.initio.engine.context.Context;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that a leading thread shares with helpers. The leader never waits for a helper
 * that has not begun, so a core that is busy elsewhere, as the JIT compiler's often is, holds
 * nothing up.
 */
final class ParallelLoop<S> {
  private final Context context;
  private final int count;
  private final Function<Workspace, S> newState;
  private final BiConsumer<S, Integer> task;
  private final AtomicInteger next = new AtomicInteger();
  private final List<S> states = new ArrayList<>();
  private int helping;
  private @Nullable Throwable failure;

  ParallelLoop(
      Context context, int count, Function<Workspace, S> newState, BiConsumer<S, Integer> task) {
    this.context = context;
    this.count = count;
    this.newState = newState;
    this.task = task;
  }

  /** Returns the state of each thread that took part, or throws what any of them threw. */
  List<S> lead(Workspace workspace) {
    work(workspace);
    Throwable thrown = awaitHelpers();
    if (thrown != null) {
      throw unchecked(thrown);
    }
    return states;
  }

  /** Lets the caller throw what another thread threw, as it is. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }

  void help(Workspace workspace) {
    synchronized (this) {
      if (next.get() >= count) {
        return;
      }
      helping++;
    }
    work(workspace);
    synchronized (this) {
      helping--;
      notifyAll();
    }
  }

  private void work(Workspace workspace) {
    try {
      workspace.releaseAll();
      S state = newState.apply(workspace);
      synchronized (this) {
        states.add(state);
      }
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        context.checkCancelled();
        task.accept(state, index);
      }
    } catch (RuntimeException | Error thrown) {
      next.set(count);
      synchronized (this) {
        failure = failure == null ? thrown : failure;
      }
    }
  }

  /** Waits through interrupts, since the helpers still write to shared arrays. */
  private synchronized @Nullable Throwable awaitHelpers() {
    boolean interrupted = false;
    while (helping > 0) {
      try {
        wait();
      } catch (InterruptedException interruption) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return failure;
  }
}
