package org.initio.editor.host;

import java.util.OptionalInt;
import java.util.function.Consumer;
import javax.swing.Action;

/** The menu items, keys and clicks of the editor that the plugin takes over. */
public interface UserInput {
  /** Heads the Edit menu with both, and gives them the editor's keys in the whole window. */
  void takeUndo(Action undo, Action redo);

  /**
   * Takes plain clicks on the canvas, which can still be turned and zoomed, and switches the model
   * kit off. Returns the way to give them back.
   *
   * @param click gets the clicked atom's {@link Drawing.DrawnAtom#index()}, if there is one
   * @param escape is told of the Escape key
   */
  Runnable takeClicks(Consumer<OptionalInt> click, Runnable escape);
}
