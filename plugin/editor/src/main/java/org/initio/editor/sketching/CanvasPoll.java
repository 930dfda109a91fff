package org.initio.editor.sketching;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.initio.editor.host.Drawing;
import org.initio.editor.session.Session;

/** Reads the canvas again and again while neither a job nor the mouse is moving its atoms. */
final class CanvasPoll {
  /** Reading takes time, so a model is looked at one poll less often per this many atoms. */
  private static final int ATOMS_PER_POLL = 100;

  private final Session session;
  private final BooleanSupplier ready;
  private final Consumer<Optional<Drawing>> listener;
  private int pollsToSkip;

  CanvasPoll(Session session, BooleanSupplier ready, Consumer<Optional<Drawing>> listener) {
    this.session = session;
    this.ready = ready;
    this.listener = listener;
  }

  void poll() {
    if (pollsToSkip > 0) {
      pollsToSkip--;
    } else {
      session.canvas().whenIdle(this::look);
    }
  }

  private void look() {
    if (ready.getAsBoolean() && !session.isRunning() && !session.canvas().isHeld()) {
      Optional<Drawing> now = session.drawingIfAny();
      pollsToSkip = now.map(it -> it.atoms().size() / ATOMS_PER_POLL).orElse(0);
      listener.accept(now);
    }
  }
}
