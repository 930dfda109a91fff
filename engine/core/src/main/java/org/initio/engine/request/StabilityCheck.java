package org.initio.engine.request;

/**
 * When to test whether a Hartree-Fock solution is a minimum. An instability of RHF towards UHF, and
 * any instability of a state chosen by its {@link Occupation}, is never followed.
 */
public enum StabilityCheck {
  /** Where there is cause, such as an open shell or a small gap; an instability is followed. */
  AUTO,
  /** Always; an instability is followed. */
  FOLLOW,
  /** Always; an instability is only reported. */
  REPORT,
  OFF
}
