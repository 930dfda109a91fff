package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Scripting;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.scan.ScanResult;
import org.jspecify.annotations.Nullable;

/**
 * The state of one window. Every change goes through {@link #later}, and nothing is written to the
 * canvas without a check that it still holds what was last put there.
 */
public final class Session {
  private static final String CANCELLED = "Cancelled. The model is as it was.";
  private static final String EDITED = "The model changed, so the calculation was stopped.";
  private static final String OUTDATED = "The model changed, so the results are stale.";
  private static final String UNFROZEN = "The atoms changed, so nothing is frozen any more.";
  static final String CLOSED = "The plugin was stopped.";

  private static final Status.Answer LAST_GEOMETRY =
      new Status.Answer("Show its last geometry, unconverged", List.of("last-geometry"));

  /** The event after each point of a scan. */
  record ScanPoint(ScanResult.Point point) implements Progress {}

  private record Replay(int step, Drawing drawing) {}

  final Calculator calculator;
  final Canvas canvas;
  final Scripting scripting;
  final Errands errands;
  final Sources sources;

  private final ResultDisplay display;
  private final Preferences preferences;
  private final History history = new History();
  private final Frozen frozen = new Frozen();
  private final List<Runnable> listeners = new ArrayList<>();

  private Status notice = new Status.Ready();
  private @Nullable RunningJob job;
  private @Nullable Outcome outcome;
  private @Nullable Outcome stale;
  private @Nullable Replay replay;
  private @Nullable ScanRecord scan;
  private @Nullable Drawing unconverged;
  private boolean keepsRelaxed;
  private boolean closed;

  public Session(
      Calculator calculator,
      Canvas canvas,
      Overlays overlays,
      Scripting scripting,
      Preferences preferences) {
    this.calculator = calculator;
    this.canvas = canvas;
    this.scripting = scripting;
    this.preferences = preferences;
    sources = new Sources(canvas);
    errands = new Errands(calculator, this::later, this::refuse);
    display = new ResultDisplay(overlays, scripting, errands, calculator::experiments);
  }

  /** Calls the listener now and after every change. */
  public void observe(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  public Status status() {
    return job == null ? notice : job.status();
  }

  /** What there is to say besides the progress of a job. */
  public Status notice() {
    return notice;
  }

  public boolean isRunning() {
    return job != null;
  }

  /** The result that belongs to the molecule on the canvas. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** The last result, if an edit has outdated it. */
  public Optional<Outcome> stale() {
    return Optional.ofNullable(stale);
  }

  /** Those of the running optimisation, or else of the one behind the result. */
  public List<Step> steps() {
    return job != null ? job.steps() : outcome().map(Outcome::steps).orElse(List.of());
  }

  /** The place in {@link #steps} of the geometry on the canvas. */
  public int shownStep() {
    return replay == null ? steps().size() - 1 : replay.step();
  }

  public Optional<ScanRecord> scan() {
    return Optional.ofNullable(scan);
  }

  public ResultDisplay display() {
    return display;
  }

  public History history() {
    return history;
  }

  public Frozen frozen() {
    return frozen;
  }

  public Preferences preferences() {
    return preferences;
  }

  public JobSettings settings() {
    return preferences.settings();
  }

  public boolean keepsRelaxed() {
    return keepsRelaxed;
  }

  /** Looks for an edit. The editor does not announce all of them, so call this often. */
  public void checkForEdits() {
    if (job != null || outcome != null || stale != null || !frozen.isEmpty()) {
      canvas.whenIdle(
          () -> {
            if (!closed && noticeEdits()) {
              changed();
            }
          });
    }
  }

  /** Ends the job at once and puts its atoms back. */
  public void close() {
    closed = true;
    if (job != null) {
      end(new Status.Stopped(CLOSED), CLOSED);
    }
    errands.close();
    display.withdraw();
  }

  /** From any thread: makes a change once the canvas is at rest and known to be unedited. */
  void later(Runnable change) {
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

  /** The molecule on the canvas, with the digits that the editor drops and frequencies need. */
  Drawing drawing() {
    Drawing read = sources.read();
    return outcome != null && canvas.shows(outcome.drawing()) ? outcome.drawing() : read;
  }

  /** Empty unless exactly one molecule is on display. */
  Optional<Drawing> drawingIfAny() {
    try {
      return Optional.of(drawing());
    } catch (BadInputException none) {
      return Optional.empty();
    }
  }

  Optional<JobSettings> runningSettings() {
    return job == null ? Optional.empty() : job.settings;
  }

  /** Where the last optimisation that failed had got to. */
  Optional<Drawing> unconverged() {
    return Optional.ofNullable(unconverged);
  }

  Outcome requireOutcome() {
    if (job != null || outcome == null) {
      throw new BadInputException(
          job != null
              ? "Wait for the calculation, or cancel it."
              : "There is no result for this structure yet. Run Optimise or Energy first.");
    }
    return outcome;
  }

  /** Runs a job. Its {@code finish} must see to it that the job's future is completed. */
  <T> void start(RunningJob started, BiFunction<Jobs, Context, T> work, Consumer<T> finish) {
    cancel();
    if (replay != null) {
      replay = null;
      outcome = null;
    }
    job = started;
    notice = new Status.Ready();
    display.withdraw();
    Context context =
        Context.defaults()
            .withCancellation(started.ended::isDone)
            .withListener(event -> whileRunning(started, () -> advance(started, event)));
    calculator.submit(
        jobs -> work.apply(jobs, context),
        (T result) ->
            whileRunning(
                started,
                () -> {
                  job = null;
                  finish.accept(result);
                }),
        message -> whileRunning(started, () -> fail(started, message)));
  }

  /** Makes a result, whose drawing is on the canvas, the present one. */
  void present(Outcome presented, CompletableFuture<Void> done) {
    outcome = presented;
    stale = null;
    replay = null;
    scripting.publish(ScriptVariables.of(presented));
    display.show(presented, done);
  }

  /** Shows the present result again, if it still applies, after a job that gave no new one. */
  void resume() {
    if (outcome != null && !closed && canvas.shows(outcome.drawing())) {
      display.showAgain(outcome);
    } else if (outcome != null) {
      stale = outcome;
      outcome = null;
    }
  }

  /** Puts one geometry of the optimisation on the canvas. The last one is the result again. */
  void replay(int step, CompletableFuture<Void> done) {
    Outcome shown = requireOutcome();
    if (step == shown.steps().size() - 1) {
      canvas.place(shown.drawing());
      present(shown, done);
    } else {
      replay = new Replay(step, shown.drawing().movedTo(shown.steps().get(step).positions()));
      display.withdraw();
      canvas.place(replay.drawing());
      done.complete(null);
    }
  }

  /** Goes back from a replayed step to the result, to which all overlays belong. */
  void endReplay() {
    if (replay != null) {
      replay(steps().size() - 1, new CompletableFuture<>());
    }
  }

  void begin(ScanRecord started) {
    scan = started;
  }

  void keepRelaxed(boolean on) {
    keepsRelaxed = on;
  }

  void tell(Status news) {
    notice = news;
  }

  /** Reports a call that could not be carried out. A running job goes on. */
  void refuse(String message) {
    notice = new Status.Failed(message);
    announce(message);
  }

  void cancel() {
    if (job != null) {
      end(new Status.Stopped(CANCELLED), CANCELLED);
    }
  }

  /** Lets go of the result, as for another molecule. */
  void forget() {
    outcome = null;
    stale = null;
    replay = null;
    notice = new Status.Ready();
    display.withdraw();
  }

  void clear() {
    endReplay();
    forget();
    display.reset();
    if (job == null) {
      scan = null;
    }
  }

  private void whileRunning(RunningJob sender, Runnable change) {
    later(
        () -> {
          if (sender.equals(job)) {
            change.run();
          }
        });
  }

  private void advance(RunningJob running, Progress event) {
    running.note(event, canvas);
    if (event instanceof ScanPoint finished && scan != null) {
      scan = scan.with(finished.point());
    }
  }

  private void announce(String failure) {
    scripting.publish(ScriptVariables.failure(failure));
    scripting.print("Initio: " + failure);
  }

  private void fail(RunningJob failed, String message) {
    boolean moved = failed.steps().size() > 1;
    unconverged = moved ? failed.onCanvas() : null;
    end(new Status.Failed(message, moved ? List.of(LAST_GEOMETRY) : List.of()), message);
  }

  /** Ends the job without a result. */
  private void end(Status status, String message) {
    RunningJob ending = Objects.requireNonNull(job);
    job = null;
    notice = status;
    announce(message);
    ending.restoreAtoms(canvas);
    resume();
    ending.ended.complete(null);
  }

  /** Returns whether there was anything to notice. */
  private boolean noticeEdits() {
    if (job != null && !canvas.shows(job.onCanvas())) {
      end(afterEdit(EDITED), EDITED);
    } else if (job != null && job.ended.isCancelled()) {
      cancel();
    } else if (job == null
        && outcome != null
        && !canvas.shows(replay == null ? outcome.drawing() : replay.drawing())) {
      Outcome outdated = outcome;
      forget();
      if (drawingIfAny().isPresent()) {
        stale = outdated;
        notice = afterEdit(OUTDATED);
      }
    } else if (job == null && stale != null && canvas.shows(stale.drawing())) {
      outcome = stale;
      stale = null;
      notice = new Status.Ready();
      resume();
    } else if (!frozen.isEmpty() && !drawingIfAny().map(frozen::fits).orElse(false)) {
      frozen.clear();
      notice = new Status.Stopped(UNFROZEN);
    } else {
      return false;
    }
    return true;
  }

  /** While the molecule is kept relaxed, an edit is no news. */
  private Status afterEdit(String message) {
    return keepsRelaxed ? new Status.Ready() : new Status.Stopped(message);
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
