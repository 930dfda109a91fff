package org.initio.engine.atomic.numerics;

import org.initio.engine.molecule.Vector3;

/** Local axes whose z lies along a given direction. */
public final class Frame {
  private final Vector3 x;
  private final Vector3 y;
  private final Vector3 z;
  private final double[][] rotation;

  public Frame(Vector3 direction) {
    z = direction.normalised();
    Vector3 aside = Math.abs(z.y()) < 0.9 ? new Vector3(0, 1, 0) : new Vector3(1, 0, 0);
    x = aside.cross(z).normalised();
    y = z.cross(x);
    rotation = Harmonics.rotation(this::local);
  }

  public Vector3 local(Vector3 global) {
    return new Vector3(global.dot(x), global.dot(y), global.dot(z));
  }

  /** The overlap of a global and a local harmonic, each given by its index. */
  public double overlap(int global, int local) {
    return rotation[global][local];
  }
}
