package org.initio.editor.jmol.input;

import java.awt.Frame;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javax.swing.Action;
import org.initio.editor.host.UserInput;
import org.jmol.viewer.Viewer;

/** The menu items, keys and clicks of one Jmol window. */
public final class JmolInput implements UserInput {
  private final Frame frame;
  private final Viewer viewer;
  private Runnable releaseUndo = () -> {};
  private Runnable releaseClicks = () -> {};

  public JmolInput(Frame frame, Viewer viewer) {
    this.frame = frame;
    this.viewer = viewer;
  }

  @Override
  public void takeUndo(Action undo, Action redo) {
    releaseUndo = new UndoHook(frame, undo, redo).install();
  }

  @Override
  public Runnable takeClicks(Consumer<OptionalInt> click, Runnable escape) {
    releaseClicks.run();
    releaseClicks = new ClickHook(viewer, click, escape).install();
    return releaseClicks;
  }

  /** Gives everything back to Jmol. */
  public void detach() {
    releaseUndo.run();
    releaseClicks.run();
  }
}
