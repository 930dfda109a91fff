package org.initio.benchmarks;

/** How long a job took, and the energy in hartree that shows it was the same job. */
record Timing(double seconds, double energy) {
  static final Timing NOT_RUN = new Timing(Double.NaN, Double.NaN);
}
