package org.initio.engine.compute;

import java.util.ArrayList;
import java.util.List;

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

  private final List<float[]> spare = new ArrayList<>();

  /** A slab with arbitrary contents. */
  public float[] take() {
    synchronized (spare) {
      if (!spare.isEmpty()) {
        return spare.remove(spare.size() - 1);
      }
    }
    return new float[LENGTH];
  }

  public void giveBack(float[] slab) {
    synchronized (spare) {
      spare.add(slab);
    }
  }

  /** Lets spare slabs go, for a phase that needs the memory for something else. */
  public void keepAtMost(long bytes) {
    synchronized (spare) {
      spare.subList((int) Math.min(spare.size(), bytes / BYTES), spare.size()).clear();
    }
  }
}
