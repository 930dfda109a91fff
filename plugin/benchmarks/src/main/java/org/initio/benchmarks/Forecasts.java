package org.initio.benchmarks;

import org.initio.engine.Engine;
import org.initio.engine.context.Context;
import org.initio.engine.request.Task;
import org.initio.engine.result.Estimate;

/** Sets the engine's forecast beside what each job took. */
record Forecasts(Options options, Processes processes, Trials trials) {
  private static final double FACTOR_TARGET = 2;
  private static final double MEGABYTE = 1 << 20;

  /** The jobs are those that the other parts ran, or else those of the main table. */
  void compare() {
    if (trials.done().isEmpty()) {
      options.chosenTargets().forEach(target -> trials.cold(options.job(target)));
    }
    Iterable<Job> jobs = trials.done();
    double idle = trials.cold(smallestJob()).peakMegabytes();
    Table.start(
        "The forecast. Its memory includes the " + Table.number(idle, 0) + " MB of the JVM itself",
        "Job | Forecast (s) | Measured | Out by | Forecast (MB) | Peak resident size | Out by");
    Engine engine = Engine.create();
    for (Job job : jobs) {
      Estimate forecast = engine.estimate(job.request(), context(job));
      double seconds = trials.engineSeconds(job);
      double megabytes = forecast.memoryBytes() / MEGABYTE + idle;
      double resident = trials.cold(job).peakMegabytes();
      Table.row(
          job.title(),
          Table.number(forecast.seconds(), 1),
          Table.number(seconds, 1),
          factor(forecast.seconds(), seconds),
          Table.number(megabytes, 0),
          Table.number(resident, 0),
          factor(megabytes, resident));
    }
  }

  private Job smallestJob() {
    return new Job(
        processes.write("helium.xyz", "1\n\nHe 0 0 0\n"), Task.ENERGY, Method.HF, "STO-3G");
  }

  /** Under --memory, the engine gets the same share of the heap as it has by default. */
  private Context context(Job job) {
    Context context = Context.defaults().withThreads(options.cores);
    double share = context.memoryBytes() / (double) Runtime.getRuntime().maxMemory();
    return job.megabytes() == 0
        ? context
        : context.withMemory((long) (share * job.megabytes() * MEGABYTE));
  }

  private static String factor(double forecast, double measured) {
    return Table.atMost(Math.max(forecast / measured, measured / forecast), 2, FACTOR_TARGET);
  }
}
