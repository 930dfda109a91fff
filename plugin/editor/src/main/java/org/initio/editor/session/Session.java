package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Scripting;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.jspecify.annotations.Nullable;

/**
 * The state of one window. Every change goes through {@link #later}, and nothing is written to the
 * canvas without a check that it still holds what the job last put there.
 */
public final class Session {
  private static final String CANCELLED = "Cancelled. The model is as it was.";
  private static final String EDITED = "The model changed, so the calculation was stopped.";
  private static final String OUTDATED = "The model changed, so the earlier results were cleared.";
  static final String CLOSED = "The plugin was stopped.";

  private final Calculator calculator;
  private final Canvas canvas;
  private final ResultDisplay display;
  private final Scripting scripting;
  private final List<Runnable> listeners = new ArrayList<>();

  private JobSettings settings = JobSettings.defaults();
  private Status idleStatus = new Status.Ready();
  private @Nullable RunningJob job;
  private @Nullable Outcome outcome;
  private boolean closed;

  public Session(Calculator calculator, Canvas canvas, Overlays overlays, Scripting scripting) {
    this.calculator = calculator;
    this.canvas = canvas;
    this.scripting = scripting;
    display = new ResultDisplay(overlays);
  }

  /** Calls the listener now and after every change. */
  public void observe(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  public Status status() {
    return job == null ? idleStatus : job.status();
  }

  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** The place in {@link Outcome#modes()} of the vibration that is animated. */
  public OptionalInt animatedMode() {
    return display.animatedMode();
  }

  public JobSettings settings() {
    return settings;
  }

  public void setSettings(JobSettings newSettings) {
    settings = newSettings;
    changed();
  }

  /** Starts a job, in place of any that is running. */
  public void run(Task task, JobSettings jobSettings) {
    later(() -> start(task, jobSettings, new CompletableFuture<>()));
  }

  public void cancel() {
    later(this::cancelNow);
  }

  /** Animates a mode of the present result, or none. */
  public void animate(OptionalInt mode) {
    later(() -> animateNow(mode));
  }

  /** Forgets the result and removes its overlays. */
  public void clear() {
    later(this::clearNow);
  }

  public void report(String problem) {
    later(() -> end(new Status.Failed(problem), problem));
  }

  /** Looks for an edit. The editor does not announce all of them, so call this often. */
  public void checkForEdits() {
    if (job != null || outcome != null) {
      later(() -> {});
    }
  }

  /** Ends the job at once and puts its atoms back. */
  public void close() {
    if (job != null) {
      end(new Status.Stopped(CLOSED), CLOSED);
    }
    display.clear();
    closed = true;
  }

  /** From any thread: makes a change once the canvas is at rest and known to be unedited. */
  private void later(Runnable change) {
    later(change, () -> {});
  }

  void later(Runnable change, Runnable ifClosed) {
    canvas.whenIdle(
        () -> {
          if (closed) {
            ifClosed.run();
            return;
          }
          noticeEdits();
          change.run();
          changed();
        });
  }

  /** Completes the future once the job's result or failure is in place; cancelling it is heeded. */
  void start(Task task, JobSettings jobSettings, CompletableFuture<Void> ended) {
    cancelNow();
    Drawing drawing;
    try {
      drawing = canvas.read();
    } catch (BadInputException e) {
      refuse(e);
      ended.complete(null);
      return;
    }
    if (outcome != null) {
      // The result's geometry has the digits that the editor drops, which frequencies need.
      drawing = outcome.drawing();
    }
    RunningJob started = new RunningJob(task, jobSettings, drawing, ended);
    job = started;
    display.clear();
    Context context =
        Context.defaults()
            .withCancellation(ended::isDone)
            .withListener(event -> whileRunning(started, () -> advance(started, event)));
    calculator.submit(
        task,
        drawing,
        jobSettings,
        context,
        result -> whileRunning(started, () -> finish(started, result)),
        message -> whileRunning(started, () -> end(new Status.Failed(message), message)));
  }

  void refuse(BadInputException problem) {
    String message = String.valueOf(problem.getMessage());
    end(new Status.Failed(message), message);
  }

  void cancelNow() {
    if (job != null) {
      end(new Status.Stopped(CANCELLED), CANCELLED);
    }
  }

  void animateNow(OptionalInt mode) {
    if (job == null && outcome != null && mode.orElse(-1) < outcome.modes().size()) {
      display.animate(outcome, mode);
    }
  }

  void clearNow() {
    outcome = null;
    display.clear();
    idleStatus = new Status.Ready();
  }

  private void whileRunning(RunningJob sender, Runnable change) {
    canvas.whenIdle(
        () -> {
          if (sender.equals(job)) {
            noticeEdits();
            if (sender.equals(job)) {
              change.run();
            }
            changed();
          }
        });
  }

  private void advance(RunningJob running, Progress event) {
    running.note(event);
    if (event instanceof Progress.GeometryStep step) {
      running.moveAtoms(step, canvas);
    }
  }

  private void finish(RunningJob finished, JobResult result) {
    Drawing drawing = finished.start;
    if (result.result().optimisation().isPresent()) {
      drawing = Structures.moved(drawing, result.result().molecule());
      canvas.commit(finished.start, drawing);
    }
    job = null;
    outcome = new Outcome(drawing, finished.settings, result);
    idleStatus = new Status.Ready();
    display.show(outcome);
    scripting.publish(ScriptVariables.of(outcome));
    result.warnings().forEach(warning -> scripting.print("Initio warning: " + warning));
    finished.ended.complete(null);
  }

  /** Ends any job without a result, and brings back the previous one if that still applies. */
  private void end(Status status, String message) {
    RunningJob ending = job;
    job = null;
    idleStatus = status;
    scripting.publish(ScriptVariables.failure(message));
    scripting.print("Initio: " + message);
    if (ending == null) {
      return;
    }
    ending.restoreAtoms(canvas);
    if (outcome != null && canvas.shows(outcome.drawing())) {
      display.show(outcome);
    } else {
      outcome = null;
    }
    ending.ended.complete(null);
  }

  private void noticeEdits() {
    if (job != null) {
      if (!canvas.shows(job.onCanvas())) {
        end(new Status.Stopped(EDITED), EDITED);
      } else if (job.ended.isCancelled()) {
        cancelNow();
      }
    } else if (outcome != null && !canvas.shows(outcome.drawing())) {
      clearNow();
      idleStatus = new Status.Stopped(OUTDATED);
    }
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
