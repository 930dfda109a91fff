package org.initio.editor.session;

import java.util.Optional;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.job.JobSettings;
import org.jspecify.annotations.Nullable;

/**
 * While the mode is on, optimises the molecule each time that it has come to rest after an edit.
 */
final class Relaxer {
  /** A drag or a run of clicks must have paused for this many looks. */
  private static final int LOOKS_AT_REST = 2;

  private final Session session;
  private final JobCalls jobs;
  private Optional<Drawing> seen = Optional.empty();
  private Optional<Drawing> tried = Optional.empty();
  private @Nullable JobSettings triedWith;
  private int looks;

  Relaxer(Session session, JobCalls jobs) {
    this.session = session;
    this.jobs = jobs;
  }

  void set(boolean on) {
    session.keepRelaxed(on);
    tried = Optional.empty();
    triedWith = session.settings();
  }

  void look() {
    if (session.keepsRelaxed()) {
      session.canvas.whenIdle(
          () -> {
            if (isDue()) {
              session.later(this::relax);
            }
          });
    }
  }

  private boolean isDue() {
    Optional<Drawing> now = session.drawingIfAny();
    looks = now.equals(seen) && !session.canvas.isHeld() ? looks + 1 : 0;
    seen = now;
    boolean relaxed = session.outcome().map(Outcome::isOptimised).orElse(false);
    if (relaxed && !session.isRunning()) {
      tried = Optional.empty();
    }
    // What failed or was cancelled is not tried again until it is edited.
    boolean edited = !relaxed && !tried.map(session.canvas::shows).orElse(false);
    return looks >= LOOKS_AT_REST
        && now.isPresent()
        && !session.isRunning()
        && (edited || !session.settings().equals(triedWith));
  }

  private void relax() {
    if (session.keepsRelaxed() && !session.isRunning()) {
      tried = session.drawingIfAny();
      triedWith = session.settings();
      try {
        tried.ifPresent(drawing -> jobs.relax());
      } catch (BadInputException e) {
        session.refuse(Calculator.explain(e));
      }
    }
  }
}
