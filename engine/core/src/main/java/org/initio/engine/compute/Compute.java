package org.initio.engine.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.initio.engine.context.Context;
import org.initio.engine.context.KernelPath;
import org.initio.kernels.Kernels;
import org.initio.kernels.ScalarKernels;

/**
 * The threads, kernels and scratch memory of one calculation. One thread drives it; parallel loops
 * do not nest. Its helper threads end by themselves soon after the last loop.
 */
public final class Compute {
  private static final long IDLE_MILLISECONDS = 200;

  /** So few lanes are as quick one at a time as in a vector. */
  private static final int FEW_LANES = 2;

  private final Context context;
  private final ThreadPoolExecutor helpers;
  private final Kernels kernels;
  private final List<Workspace> workspaces = new ArrayList<>();
  private final SlabPool slabs;

  public Compute(Context context, KernelSupply supply) {
    this.context = context;
    slabs = new SlabPool(supply.slabReserve, context.memoryBytes());
    this.kernels = supply.get(context.kernelPath());
    int count = Math.max(1, context.threads() - 1);
    helpers =
        new ThreadPoolExecutor(
            count,
            count,
            IDLE_MILLISECONDS,
            TimeUnit.MILLISECONDS,
            new LinkedBlockingQueue<>(),
            Compute::daemon);
    helpers.allowCoreThreadTimeOut(true);
  }

  public Context context() {
    return context;
  }

  public Kernels kernels() {
    return kernels;
  }

  /**
   * Kernels that need not touch the lanes past the first so many; always the same for one count.
   */
  public Kernels kernels(int lanes) {
    boolean scalar =
        kernels instanceof ScalarKernels
            || (lanes <= FEW_LANES && context.kernelPath() == KernelPath.AUTOMATIC);
    return scalar && lanes < Kernels.LANES ? new ScalarKernels(lanes) : kernels;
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
    ParallelLoop<S> loop = new ParallelLoop<>(context, count, newState, task);
    for (Workspace workspace : workspaces.subList(1, threads)) {
      helpers.execute(() -> loop.help(workspace));
    }
    return loop.lead(workspaces.get(0));
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "initio-worker");
    thread.setDaemon(true);
    return thread;
  }
}
