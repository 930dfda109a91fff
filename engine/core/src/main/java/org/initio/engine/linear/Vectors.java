package org.initio.engine.linear;

import java.util.Arrays;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** The product of two stretches. It keeps four sums, because one would wait on each addition. */
  public static double dot(double[] a, int aAt, double[] b, int bAt, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      first += a[aAt + i] * b[bAt + i];
      second += a[aAt + i + 1] * b[bAt + i + 1];
      third += a[aAt + i + 2] * b[bAt + i + 2];
      fourth += a[aAt + i + 3] * b[bAt + i + 3];
    }
    for (; i < length; i++) {
      first += a[aAt + i] * b[bAt + i];
    }
    return first + second + third + fourth;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double[] normalised(double[] a) {
    double[] unit = new double[a.length];
    addScaled(unit, 1 / norm(a), a);
    return unit;
  }

  public static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Adds a multiple of the source to the target. */
  public static void addScaled(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** NaN if any element is. */
  public static double largestMagnitude(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
