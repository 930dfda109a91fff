package org.initio.engine.compute;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * The large float arrays of the integral store. Each geometry reuses those of the last, since fresh
 * memory costs about as much as the integrals that fill it.
 */
public final class SlabPool {
  /** With its header a slab fills four G1 regions of the launcher's size. */
  public static final long BYTES = 1 << 24;

  public static final int LENGTH = (int) (BYTES / Float.BYTES) - 4;

  /** The array header and this many floats fill one cache line. */
  public static final int FIRST = 12;

  private final Queue<WeakReference<float[]>> reserve;
  private final List<float[]> owned = new ArrayList<>();
  private final List<float[]> spare = new ArrayList<>();

  /** The reserve, which threads may share, holds the slabs of finished calculations. */
  SlabPool(Queue<WeakReference<float[]>> reserve, long budget) {
    this.reserve = reserve;
    // Claimed at once, before the collector gets to them; half the budget is left for other uses.
    while ((owned.size() + 1) * BYTES <= budget / 2 && !reserve.isEmpty()) {
      WeakReference<float[]> reserved = reserve.poll();
      float[] slab = reserved == null ? null : reserved.get();
      if (slab != null) {
        owned.add(slab);
      }
    }
    spare.addAll(owned);
  }

  /** A slab with arbitrary contents. */
  public float[] take() {
    synchronized (this) {
      if (!spare.isEmpty()) {
        return spare.remove(spare.size() - 1);
      }
    }
    float[] slab = new float[LENGTH];
    synchronized (this) {
      owned.add(slab);
    }
    return slab;
  }

  public synchronized void giveBack(float[] slab) {
    spare.add(slab);
  }

  /** Lets spare slabs go, for a phase that needs the memory for something else. */
  public synchronized void keepAtMost(long bytes) {
    List<float[]> excess = spare.subList((int) Math.min(spare.size(), bytes / BYTES), spare.size());
    owned.removeAll(excess);
    excess.clear();
  }

  /** Leaves all slabs to later calculations, unless the collector comes first. */
  public synchronized void finish() {
    owned.forEach(slab -> reserve.add(new WeakReference<>(slab)));
    owned.clear();
    spare.clear();
  }
}
