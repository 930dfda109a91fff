package org.initio.engine.request;

/** When an optimisation is finished. */
public enum Convergence {
  DEFAULT,
  TIGHT,
  /** The rule of Baker 1993, for comparing optimisers. */
  BAKER
}
