package org.initio.engine.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.initio.engine.context.Context;
import org.initio.kernels.Kernels;

/**
 * The machine as one calculation sees it. One thread drives it; parallel loops do not nest, and
 * their threads end with them.
 */
public final class Compute {
  private final Context context;
  private final Kernels kernels;
  private final List<Workspace> workspaces = new ArrayList<>();
  private final SlabPool slabs = new SlabPool();

  public Compute(Context context, KernelSupply supply) {
    this.context = context;
    this.kernels = supply.get(context.kernelPath());
  }

  public Context context() {
    return context;
  }

  public Kernels kernels() {
    return kernels;
  }

  public SlabPool slabs() {
    return slabs;
  }

  /** Runs tasks 0 to count - 1 in parallel. */
  public void forEach(int count, IntConsumer task) {
    forEach(count, workspace -> workspace, (workspace, index) -> task.accept(index));
  }

  /**
   * Runs tasks 0 to count - 1 in parallel, in rising order of start, each with the state of the
   * thread that takes it.
   *
   * @return the states, whose workspaces stay intact until the next loop
   */
  public <S> List<S> forEach(
      int count, Function<Workspace, S> newState, BiConsumer<S, Integer> task) {
    int threads = Math.max(1, Math.min(context.threads(), count));
    while (workspaces.size() < threads) {
      workspaces.add(new Workspace());
    }
    List<S> states = new ArrayList<>();
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<Thread> helpers = new ArrayList<>();
    for (int worker = threads - 1; worker >= 0; worker--) {
      Workspace workspace = workspaces.get(worker);
      Runnable loop =
          () -> {
            try {
              workspace.releaseAll();
              S state = newState.apply(workspace);
              synchronized (states) {
                states.add(state);
              }
              for (int i = next.getAndIncrement();
                  i < count && failure.get() == null;
                  i = next.getAndIncrement()) {
                context.checkCancelled();
                task.accept(state, i);
              }
            } catch (RuntimeException | Error thrown) {
              failure.compareAndSet(null, thrown);
            }
          };
      if (worker == 0) {
        loop.run();
      } else {
        Thread helper = new Thread(loop, "initio-worker");
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
    }
    joinAll(helpers);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    return states;
  }

  /** Waits through interrupts, since the helpers still write to shared arrays. */
  private static void joinAll(List<Thread> helpers) {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException interruption) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
