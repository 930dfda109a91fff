package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Scripting;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Sources;
import org.initio.editor.model.Step;
import org.initio.editor.overlay.ResultDisplay;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.job.Options;

/**
 * The {@link State} of one window. Every change goes through {@link #later}, and nothing is written
 * to the canvas without a check that it still holds what was last put there.
 */
public final class Session {
  public static final String CLOSED = "The plugin was stopped.";
  private static final String CANCELLED = "Cancelled. The model is as it was.";
  private static final String EDITED = "The model changed, so the calculation was stopped.";
  public static final String OUTDATED = "The model changed, so the results are stale.";
  private static final Status.Answer LAST_GEOMETRY =
      new Status.Answer("Show its last geometry, unconverged", new Command.ShowLastGeometry());

  private final Calculator calculator;
  private final Canvas canvas;
  private final Scripting scripting;
  private final Preferences preferences;
  private final Sources sources;
  private final MoleculeSettings moleculeSettings;
  private final BackgroundTasks tasks;
  private final ResultDisplay display;
  private final UndoHistory history;
  private final Dispatcher commands = new Dispatcher(this);
  private final List<Runnable> observers = new ArrayList<>();
  private final List<Consumer<Outcome>> resultListeners = new ArrayList<>();
  private final List<BooleanSupplier> editChecks = new ArrayList<>();
  private State state = new State.Empty();
  private Status status = new Status.Ready();
  private Optional<Drawing> unconverged = Optional.empty();
  private boolean keepsRelaxed;
  private boolean variablesDescribeResult;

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
    moleculeSettings = new MoleculeSettings(this, canvas);
    tasks = new BackgroundTasks(calculator, this::later, this::refuse);
    display = new ResultDisplay(overlays);
    history = new UndoHistory(this, canvas);
  }

  public Calculator calculator() {
    return calculator;
  }

  public Canvas canvas() {
    return canvas;
  }

  public Scripting scripting() {
    return scripting;
  }

  public Preferences preferences() {
    return preferences;
  }

  public MoleculeSettings moleculeSettings() {
    return moleculeSettings;
  }

  public UndoHistory history() {
    return history;
  }

  public Sources sources() {
    return sources;
  }

  /** See {@link BackgroundTasks#run}. */
  public <T> void inBackground(
      CompletableFuture<Void> done, Function<Context, T> work, Consumer<T> then) {
    tasks.run(done, work, then);
  }

  public ResultDisplay display() {
    return display;
  }

  public Dispatcher commands() {
    return commands;
  }

  public Status status() {
    return status;
  }

  public boolean keepsRelaxed() {
    return keepsRelaxed;
  }

  /** Those of the next job, but with the scale factor of the frequencies on display, if any. */
  public JobSettings settings() {
    JobSettings next = preferences.settings();
    return outcome()
        .filter(shown -> !shown.modes().isEmpty())
        .map(shown -> next.with(Options.SCALE, preferences.scaleOf(shown.settings())))
        .orElse(next);
  }

  /** Calls the observer now and after every change. */
  public void observe(Runnable observer) {
    observers.add(observer);
    observer.run();
  }

  /** The listener hears of each result that a job has just given, or that was read from a file. */
  public void onNewResult(Consumer<Outcome> listener) {
    resultListeners.add(listener);
  }

  /** Adds a feature's own look for edits, which returns whether it changed anything. */
  public void addEditCheck(BooleanSupplier check) {
    editChecks.add(check);
  }

  public Optional<RunningJob> job() {
    return state instanceof State.Running running ? Optional.of(running.job()) : Optional.empty();
  }

  public boolean isRunning() {
    return state instanceof State.Running;
  }

  /** The result that belongs to the molecule on the canvas, or did when the running job began. */
  public Optional<Outcome> outcome() {
    if (state instanceof State.Replaying replay) {
      return Optional.of(replay.outcome());
    }
    return idleState() instanceof State.Showing it ? Optional.of(it.outcome()) : Optional.empty();
  }

  /** The last result, if an edit has outdated it. */
  public Optional<Outcome> stale() {
    return idleState() instanceof State.Stale it ? Optional.of(it.outcome()) : Optional.empty();
  }

  public Outcome requireOutcome() {
    if (isRunning()) {
      throw new BadInputException("Wait for the calculation, or cancel it.");
    }
    String none = "There is no result for this structure yet. Run Optimise or Energy first.";
    return outcome().orElseThrow(() -> new BadInputException(none));
  }

  /** False while the script variables tell why the last job gave no result. */
  public boolean variablesDescribeResult() {
    return variablesDescribeResult;
  }

  /** Those of the running optimisation, or else of the one behind the result. */
  public List<Step> steps() {
    return job().map(RunningJob::steps).or(() -> outcome().map(Outcome::steps)).orElse(List.of());
  }

  /** The index in {@link #steps} of the geometry on the canvas. */
  public int shownStep() {
    return state instanceof State.Replaying replay ? replay.step() : steps().size() - 1;
  }

  /** Where the last optimisation that failed had got to. */
  public Optional<Drawing> unconverged() {
    return unconverged;
  }

  /** The molecule on the canvas, with the digits that the editor drops and frequencies need. */
  public Drawing drawing() {
    Drawing read = sources.read();
    return outcome().map(Outcome::drawing).filter(canvas::shows).orElse(read);
  }

  /** Empty unless exactly one molecule is on display. */
  public Optional<Drawing> drawingIfAny() {
    try {
      return Optional.of(drawing());
    } catch (BadInputException none) {
      return Optional.empty();
    }
  }

  /** Looks for an edit. The editor does not announce all of them, so call this often. */
  public void checkForEdits() {
    canvas.whenIdle(
        () -> {
          history.poll();
          if (!(state instanceof State.Closed) && noticeChanges()) {
            observers.forEach(Runnable::run);
          }
        });
  }

  /** From any thread: makes a change once the canvas is idle and has been checked for edits. */
  public void later(Runnable change) {
    later(change, () -> {});
  }

  public void later(Runnable change, Runnable ifClosed) {
    canvas.whenIdle(
        () -> {
          if (state instanceof State.Closed) {
            ifClosed.run();
            return;
          }
          noticeChanges();
          change.run();
          moleculeSettings.resetIfReplaced();
          history.endCommand();
          observers.forEach(Runnable::run);
        });
  }

  /** From any thread: makes a change, unless the job has ended by then. */
  public void whileRunning(RunningJob job, Runnable change) {
    later(() -> job().filter(job::equals).ifPresent(same -> change.run()));
  }

  /** Runs a job in place of any other. Its {@code finish} must complete the job's future. */
  public <T> void start(RunningJob job, BiFunction<Jobs, Context, T> work, Consumer<T> finish) {
    cancel();
    state = new State.Running(job, state instanceof State.Replaying ? new State.Empty() : state);
    status = new Status.Ready();
    display.clear();
    Context context =
        Context.defaults()
            .withCancellation(job.ended::isDone)
            .withListener(event -> whileRunning(job, () -> job.advance(event, canvas)));
    calculator.submit(
        jobs -> work.apply(jobs, context),
        (T result) ->
            whileRunning(
                job,
                () -> {
                  state = idleState();
                  finish.accept(result);
                }),
        message -> whileRunning(job, () -> fail(job, message)));
  }

  /** Tells the listeners of {@link #onNewResult}. */
  public void announce(Outcome outcome) {
    resultListeners.forEach(listener -> listener.accept(outcome));
  }

  /** Makes a result, whose drawing is on the canvas, the present one. No job may be running. */
  public void present(Outcome outcome, CompletableFuture<Void> done) {
    state = new State.Showing(outcome);
    variablesDescribeResult = true;
    if (!outcome.modes().isEmpty()) {
      preferences.frequenciesShown(outcome.settings());
    }
    scripting.publish(ScriptVariables.of(outcome));
    display.show(outcome, done);
  }

  /** Shows the present result again, if it still applies, after a job that gave no new one. */
  public void resume() {
    if (state instanceof State.Showing showing) {
      if (canvas.shows(showing.outcome().drawing())) {
        variablesDescribeResult = false;
        display.show(showing.outcome(), new CompletableFuture<>());
      } else {
        state = new State.Stale(showing.outcome());
      }
    }
  }

  /** Puts one geometry of the optimisation on the canvas. The last one is the result again. */
  public void replay(int step, CompletableFuture<Void> done) {
    Outcome shown = requireOutcome();
    if (step == shown.steps().size() - 1) {
      canvas.place(shown.drawing());
      present(shown, done);
    } else {
      Drawing drawing = shown.drawing().movedTo(shown.steps().get(step).positions());
      state = new State.Replaying(shown, step, drawing);
      display.clear();
      canvas.place(drawing);
      done.complete(null);
    }
  }

  /** Goes back from a replayed step to the result, to which all overlays belong. */
  public void endReplay() {
    if (state instanceof State.Replaying) {
      replay(steps().size() - 1, new CompletableFuture<>());
    }
  }

  /** Draws the result again, after a change in the choice of overlays. */
  public void redraw(CompletableFuture<Void> done) {
    endReplay();
    display.redraw(done);
  }

  public void keepRelaxed(boolean on) {
    keepsRelaxed = on;
  }

  public void tell(Status message) {
    status = message;
  }

  public void inform(String message) {
    status = new Status.Info(message);
  }

  /** Sets one script variable, and leaves the others. */
  public void setVariable(String name, Object value) {
    scripting.add(Map.of(name, value));
  }

  /** Reports a command that could not be carried out. A running job goes on. */
  public void refuse(String message) {
    status = new Status.Failed(message);
    tellScript(message);
  }

  /** Reports a failure in the script variables and on the console. */
  public void tellScript(String failure) {
    scripting.publish(ScriptVariables.failure(failure));
    scripting.print("Initio: " + failure);
  }

  public void cancel() {
    job().ifPresent(job -> end(job, new Status.Info(CANCELLED), CANCELLED));
  }

  /** Discards the result. A running job goes on. */
  public void forget() {
    State empty = new State.Empty();
    state = state instanceof State.Running it ? new State.Running(it.job(), empty) : empty;
    status = new Status.Ready();
    display.clear();
  }

  /** Ends the job at once and puts its atoms back. */
  public void close() {
    forget();
    job().ifPresent(job -> end(job, new Status.Info(CLOSED), CLOSED));
    state = new State.Closed();
    tasks.close();
  }

  /** Whether the atoms are, for now, where a job or a replay has put them. */
  boolean borrowsAtoms() {
    return isRunning() || state instanceof State.Replaying;
  }

  private State idleState() {
    return state instanceof State.Running running ? running.earlier() : state;
  }

  private void fail(RunningJob job, String message) {
    boolean moved = job.steps().size() > 1;
    unconverged = moved ? Optional.of(job.onCanvas()) : Optional.empty();
    end(job, new Status.Failed(message, moved ? List.of(LAST_GEOMETRY) : List.of()), message);
  }

  /** Ends the job without a result. */
  private void end(RunningJob job, Status shown, String message) {
    state = idleState();
    status = shown;
    tellScript(message);
    job.restoreAtoms(canvas);
    resume();
    job.ended.complete(null);
  }

  /** Returns whether anything changed. */
  private boolean noticeChanges() {
    boolean edited = noticeEdits();
    edited |= moleculeSettings.resetIfReplaced();
    return history.noticeEdits() || edited;
  }

  private boolean noticeEdits() {
    if (state instanceof State.Running it && !canvas.shows(it.job().onCanvas())) {
      end(it.job(), afterEdit(EDITED), EDITED);
    } else if (state instanceof State.Running it && it.job().ended.isCancelled()) {
      cancel();
    } else if (state instanceof State.Showing it && !canvas.shows(it.outcome().drawing())) {
      outdate(it.outcome());
    } else if (state instanceof State.Replaying it && !canvas.shows(it.drawing())) {
      outdate(it.outcome());
    } else if (state instanceof State.Stale it && canvas.shows(it.outcome().drawing())) {
      state = new State.Showing(it.outcome());
      status = new Status.Ready();
      resume();
    } else {
      return editChecks.stream().anyMatch(BooleanSupplier::getAsBoolean);
    }
    return true;
  }

  /** Marks the result as stale, before its atoms are taken off the canvas. */
  public void outdate() {
    outcome().ifPresent(this::outdate);
  }

  private void outdate(Outcome outcome) {
    forget();
    if (drawingIfAny().isPresent()) {
      state = new State.Stale(outcome);
      status = afterEdit(OUTDATED);
    }
  }

  /** While the molecule is kept relaxed, edits are expected and get no message. */
  private Status afterEdit(String message) {
    return keepsRelaxed ? new Status.Ready() : new Status.Info(message);
  }
}
