package org.initio.benchmarks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Initio's runs on one JDK. Each is done once, and serves every table that needs it. */
final class Trials {
  /** A job that takes longer is repeated only once. */
  private static final double LONG_SECONDS = 8;

  private final Options options;
  private final Initio initio;
  private final Map<Job, Initio.Run> cold = new LinkedHashMap<>();
  private final Map<Job, Timing> warm = new LinkedHashMap<>();

  Trials(Options options, Initio initio) {
    this.options = options;
    this.initio = initio;
  }

  /** The job as a process of its own. */
  Initio.Run cold(Job job) {
    return after(List.of(), job);
  }

  /** The job as the last of a process, after smaller ones that warm the JVM. */
  Initio.Run after(List<Job> warmUp, Job job) {
    return cold.computeIfAbsent(
        job, unknown -> initio.run(Initio.arguments(warmUp, job, options.cores)));
  }

  Timing warm(Job job) {
    return warm.computeIfAbsent(job, unknown -> initio.run(repeated(job, options.cores)).warm());
  }

  /** The arguments for a job and its repeats in one process. */
  List<String> repeated(Job job, int threads) {
    Initio.Run first = cold.get(job);
    int repeats = first != null && first.seconds() > LONG_SECONDS ? 1 : options.repeats;
    return Initio.arguments(Collections.nCopies(repeats, job), job, threads);
  }

  List<Job> done() {
    return List.copyOf(cold.keySet());
  }

  /** The warm time of a job if that was measured, else the engine's time in its own process. */
  double engineSeconds(Job job) {
    return warm.getOrDefault(job, cold(job).last().timing()).seconds();
  }
}
