package org.initio.editor.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Snapshot;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.job.JobSettings;
import org.jspecify.annotations.Nullable;

/**
 * Undo and Redo, as snapshots of the canvas. The editor's own history ends at each load, and its
 * Redo duplicates atoms. The session has the canvas looked at before and after each command, so a
 * difference before is the user's work in the editor, and one after is the command's.
 */
public final class UndoHistory {
  private static final int MOST_STEPS = 100;
  private static final int MOST_ATOMS = 200_000;

  /** Moves with fewer polls between them are one step, as those of the editor's minimiser are. */
  private static final int POLLS_AT_REST = 2;

  /**
   * What a step did: only a move leaves the editor's model in place, and an edit keeps the view.
   */
  public enum Kind {
    MOVE,
    EDIT,
    REPLACEMENT
  }

  private record Label(String name, Kind kind) {}

  /** The way back over one change, with the charge and spin that were chosen on that side of it. */
  private record Step(Label label, Snapshot canvas, JobSettings settings) {}

  private final Session session;
  private final Canvas canvas;
  private final Deque<Step> undone = new ArrayDeque<>();
  private final Deque<Step> done = new ArrayDeque<>();
  private @Nullable Snapshot present;
  private JobSettings settings = JobSettings.defaults();

  /** Stands for the first frame of {@link #present}, however much that is edited. */
  private Optional<Object> model = Optional.empty();

  private Optional<Label> announced = Optional.empty();
  private BooleanSupplier discardDraft = () -> false;
  private boolean continued;
  private int pollsSinceMove = POLLS_AT_REST;

  UndoHistory(Session session, Canvas canvas) {
    this.session = session;
    this.canvas = canvas;
  }

  /** Names what the present command does to the canvas, in words that follow "Undo". */
  public void begin(String name, Kind kind) {
    announced = Optional.of(new Label(name, kind));
  }

  /** Makes what the present command does to the canvas a part of the last step. */
  public void continueStep() {
    continued = true;
  }

  /** Goes from one geometry to another, as one step. */
  public void move(String name, Drawing before, Drawing after) {
    canvas.place(before);
    capture();
    canvas.commit(before, after);
    begin(name, Kind.MOVE);
  }

  public Optional<String> nextUndo() {
    return Optional.ofNullable(done.peek()).map(step -> step.label().name());
  }

  public Optional<String> nextRedo() {
    return Optional.ofNullable(undone.peek()).map(step -> step.label().name());
  }

  /**
   * Makes Undo first take back work that has not reached the canvas, such as an impossible sketch.
   *
   * @param discard does so, and returns whether there was any
   */
  public void onUndoDiscard(BooleanSupplier discard) {
    discardDraft = discard;
  }

  public boolean discardDraft() {
    return discardDraft.getAsBoolean();
  }

  public void undo() {
    travel(done, undone, "undo");
  }

  public void redo() {
    travel(undone, done, "redo");
  }

  /** Counts the time since the user last moved an atom. A drag may pause. */
  void poll() {
    if (!canvas.isHeld()) {
      pollsSinceMove = Math.min(POLLS_AT_REST, pollsSinceMove + 1);
    }
  }

  /**
   * Records what the user has done in the editor itself, and returns whether there was anything.
   */
  boolean noticeEdits() {
    Snapshot before = present;
    Optional<Object> earlierModel = model;
    JobSettings chosen = settings;
    if (session.borrowsAtoms() || !update() || before == null) {
      return false;
    }
    Snapshot now = snapshot();
    Label label = describe(before, now, model.isPresent() && model.equals(earlierModel));
    boolean moved = label.kind() == Kind.MOVE;
    if (!moved || pollsSinceMove >= POLLS_AT_REST) {
      add(new Step(label, before.detached(), chosen));
    }
    pollsSinceMove = moved ? 0 : POLLS_AT_REST;
    return true;
  }

  /** Records what a command has done. A move that it did not announce is part of the last step. */
  void endCommand() {
    Optional<Label> label = announced;
    boolean partOfLast = continued;
    announced = Optional.empty();
    continued = false;
    Snapshot before = present;
    JobSettings chosen = settings;
    if ((session.borrowsAtoms() && label.isEmpty() && !partOfLast) || !update() || before == null) {
      return;
    }
    pollsSinceMove = POLLS_AT_REST;
    if (!partOfLast && (label.isPresent() || !before.hasSameMolecules(snapshot()))) {
      Label unnamed = describe(before, snapshot(), false);
      add(new Step(label.orElse(unnamed), before.detached(), chosen));
    }
  }

  /** Brings {@link #present} up to date, and returns whether the model had changed. */
  private boolean update() {
    if (present == null || !present.isStillOn(canvas)) {
      capture();
      return true;
    }
    present = present.showing(canvas.shownFrame());
    settings = session.preferences().settings();
    return false;
  }

  private Snapshot capture() {
    Snapshot now = Snapshot.of(canvas, session.sources());
    present = now;
    settings = session.preferences().settings();
    model = now.frames().stream().findFirst().map(frame -> canvas.frameOf(frame.drawing()));
    return now;
  }

  private Snapshot snapshot() {
    return present == null ? capture() : present;
  }

  private static Label describe(Snapshot before, Snapshot now, boolean sameModel) {
    if (sameModel) {
      return before.hasSameMolecules(now)
          ? new Label("moving atoms", Kind.MOVE)
          : new Label("the edit", Kind.EDIT);
    }
    if (now.isRead() && now.frames().isEmpty()) {
      return new Label("clearing the canvas", Kind.REPLACEMENT);
    }
    String name = now.title().name();
    return new Label(name.isEmpty() ? "the new molecule" : "opening " + name, Kind.REPLACEMENT);
  }

  private void add(Step step) {
    undone.clear();
    done.push(step);
    while (done.size() > MOST_STEPS
        || done.stream().mapToInt(it -> it.canvas().atomCount()).sum() > MOST_ATOMS) {
      done.removeLast();
    }
  }

  private void travel(Deque<Step> from, Deque<Step> to, String verb) {
    if (from.isEmpty()) {
      throw new BadInputException("There is nothing to " + verb + ".");
    }
    session.cancel();
    session.endReplay();
    session.tell(new Status.Ready());
    update();
    Step step = from.pop();
    Snapshot now = snapshot();
    Step back = new Step(step.label(), now.detached(), settings);
    Kind kind = step.label().kind();
    if (kind == Kind.MOVE && step.canvas().hasSameMolecules(now)) {
      step.canvas().placeAtomsOf(now, canvas);
    } else if (step.canvas().canBeLoaded()) {
      session.outdate();
      step.canvas().load(canvas, session.sources(), kind != Kind.REPLACEMENT);
      session.moleculeSettings().restore(step.settings());
    } else {
      throw new BadInputException(
          "That model has over "
              + Snapshot.MOST_IN_MOL_TEXT
              + " atoms or bonds, too many to bring back, so the step was passed over. Open its file"
              + " again.");
    }
    to.push(back);
    capture();
    pollsSinceMove = POLLS_AT_REST;
    session.stale().ifPresent(this::showIfItApplies);
  }

  /** The session itself knows a result again only on the very atoms that it was computed for. */
  private void showIfItApplies(Outcome stale) {
    Drawing wanted = stale.drawing();
    session
        .drawingIfAny()
        .filter(now -> !canvas.shows(wanted))
        .filter(now -> now.isSameMolecule(wanted) && now.hasSamePositions(wanted))
        .filter(now -> now.remarks().comment().equals(wanted.remarks().comment()))
        .filter(now -> now.remarks().radicals().equals(wanted.remarks().radicals()))
        .map(now -> now.movedTo(wanted.positions()))
        .filter(canvas::shows)
        .ifPresent(
            now -> {
              session.tell(new Status.Ready());
              session.present(stale.on(now), new CompletableFuture<>());
            });
  }
}
