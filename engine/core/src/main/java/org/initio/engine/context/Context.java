package org.initio.engine.context;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The resources and callbacks that the caller lends to one calculation. Immutable. */
public final class Context {
  private final int threads;
  private final long memoryBytes;
  private final KernelPath kernelPath;
  private final Consumer<Progress> listener;
  private final BooleanSupplier cancelled;

  private Context(
      int threads,
      long memoryBytes,
      KernelPath kernelPath,
      Consumer<Progress> listener,
      BooleanSupplier cancelled) {
    this.threads = threads;
    this.memoryBytes = memoryBytes;
    this.kernelPath = kernelPath;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /** All cores, 60% of the largest heap, no listener and no cancellation. */
  public static Context defaults() {
    Runtime runtime = Runtime.getRuntime();
    return new Context(
        runtime.availableProcessors(),
        runtime.maxMemory() / 5 * 3,
        KernelPath.AUTOMATIC,
        event -> {},
        () -> false);
  }

  public Context withThreads(int count) {
    if (count < 1) {
      throw new BadInputException("The number of threads must be 1 or more, not " + count + ".");
    }
    return new Context(count, memoryBytes, kernelPath, listener, cancelled);
  }

  /** The heap that the calculation may fill. Integrals that do not fit are recomputed. */
  public Context withMemory(long bytes) {
    if (bytes < 1) {
      throw new BadInputException("The memory budget must be more than zero.");
    }
    return new Context(threads, bytes, kernelPath, listener, cancelled);
  }

  public Context withKernelPath(KernelPath path) {
    return new Context(threads, memoryBytes, path, listener, cancelled);
  }

  public Context withListener(Consumer<Progress> newListener) {
    return new Context(threads, memoryBytes, kernelPath, newListener, cancelled);
  }

  /** The flag is polled often and from any thread; true ends the calculation. */
  public Context withCancellation(BooleanSupplier isCancelled) {
    return new Context(threads, memoryBytes, kernelPath, listener, isCancelled);
  }

  public int threads() {
    return threads;
  }

  public long memoryBytes() {
    return memoryBytes;
  }

  public KernelPath kernelPath() {
    return kernelPath;
  }

  public void report(Progress event) {
    listener.accept(event);
  }

  /** Throws {@link CancelledException} once the caller has asked to stop. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancelledException();
    }
  }
}
