package org.initio.engine.context;

/** Which code evaluates the inner loops. All give the same numbers. */
public enum KernelPath {
  /** Scalar kernels until the vector kernels are compiled, or throughout if the JVM lacks them. */
  AUTOMATIC,
  /** Scalar kernels only. */
  SCALAR,
  /** Vector kernels from the first call; needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR
}
