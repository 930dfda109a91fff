package org.initio.editor.jobs;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import org.initio.editor.model.Structures;
import org.initio.editor.session.JobClock;
import org.initio.editor.session.RunningJob;
import org.initio.editor.session.Session;
import org.initio.engine.context.Context;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.plugin.job.Jobs;

/** Gives a running job's clock its forecast. A job that ends sooner is spared the work. */
record JobForecast(RunningJob job, Task task, int repeats) {
  private static final double WORTH_A_FORECAST_SECONDS = 1;

  boolean isDue() {
    return job.clock().elapsed() > WORTH_A_FORECAST_SECONDS;
  }

  void make(Session session) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    session.inBackground(
        done,
        context -> plan(session, context),
        plan -> {
          plan.ifPresent(job.clock()::expect);
          done.complete(null);
        });
  }

  /** Empty if the forecast fails. The job itself reports what is wrong with its input. */
  private Optional<JobClock.Plan> plan(Session session, Context context) {
    try {
      Request request =
          Jobs.prepare(task, Structures.of(job.start), job.settings.orElseThrow(), context)
              .request();
      ToDoubleFunction<Task> seconds =
          part -> session.calculator().engine().estimate(request.withTask(part), context).seconds();
      double whole = seconds.applyAsDouble(task);
      boolean optimises = Calculations.optimises(task);
      double steps = optimises ? seconds.applyAsDouble(Task.OPTIMISE) : 0;
      double gradient = optimises ? seconds.applyAsDouble(Task.GRADIENT) : 0;
      return Optional.of(new JobClock.Plan(gradient, steps, whole - steps, repeats))
          .filter(any -> whole > 0);
    } catch (RuntimeException | OutOfMemoryError e) {
      return Optional.empty();
    }
  }
}
