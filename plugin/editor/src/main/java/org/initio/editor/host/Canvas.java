package org.initio.editor.host;

/** The model in one window. Call {@link #whenIdle} from any thread, and the rest from its tasks. */
public interface Canvas {
  /** Runs tasks in order on the event thread, when the editor is not itself changing the model. */
  void whenIdle(Runnable task);

  /**
   * The model on display.
   *
   * @throws org.initio.engine.context.BadInputException if that is not exactly one molecule
   */
  Drawing read();

  /** Whether the editor still has these atoms and bonds, unedited. */
  boolean holds(Drawing drawing);

  /** Whether the editor holds the drawing and displays it alone. */
  boolean shows(Drawing drawing);

  /** Puts the drawing's atoms at its positions, and leaves the undo history alone. */
  void place(Drawing drawing);

  /** Goes from one geometry to another, as one step of the undo history. */
  void commit(Drawing before, Drawing after);
}
