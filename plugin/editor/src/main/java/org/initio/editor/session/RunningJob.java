package org.initio.editor.session;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.Progress;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobSettings;

/** A job's progress, and what it has done to the canvas so far. */
final class RunningJob {
  final JobSettings settings;
  final Drawing start;

  /** Done when the session lets go of the job, which also stops the engine. */
  final CompletableFuture<Void> ended;

  private Drawing onCanvas;
  private Status.Running status;

  RunningJob(Task task, JobSettings settings, Drawing start, CompletableFuture<Void> ended) {
    this.settings = settings;
    this.start = start;
    this.ended = ended;
    onCanvas = start;
    status = new Status.Running(task, "", "Starting", 0, 0);
  }

  Drawing onCanvas() {
    return onCanvas;
  }

  Status.Running status() {
    return status;
  }

  void moveAtoms(Progress.GeometryStep step, Canvas canvas) {
    onCanvas = Structures.moved(start, step.coordinates());
    canvas.place(onCanvas);
  }

  /** Puts the atoms back, unless the user has edited them since. */
  void restoreAtoms(Canvas canvas) {
    if (!onCanvas.equals(start) && canvas.holds(onCanvas)) {
      canvas.place(start);
    }
  }

  void note(Progress event) {
    String stage = status.stage();
    String detail = status.detail();
    int done = status.done();
    int total = status.total();
    if (event instanceof Progress.Phase phase) {
      done = phase.done();
      total = phase.total();
      detail = total > 0 ? phase.name() + ": " + done + " of " + total : phase.name();
    } else if (event instanceof Progress.ScfCycle cycle && total == 0) {
      detail = String.format(Locale.ROOT, "SCF cycle %d, error %.0e", cycle.cycle(), cycle.error());
    } else if (event instanceof Progress.GeometryStep step) {
      stage =
          String.format(
              Locale.ROOT,
              "Step %d: E = %.6f, force %.4f",
              step.step(),
              step.energy(),
              step.largestForce());
      total = 0;
    }
    status = new Status.Running(status.task(), stage, detail, done, total);
  }
}
