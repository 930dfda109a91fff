package org.initio.editor.host;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;

/** One window of the editor. Used on the event thread, except where a method says otherwise. */
public interface HostWindow {
  Canvas canvas();

  CanvasDock canvasDock();

  Overlays overlays();

  Sphere sphere();

  Scripting scripting();

  void addMenu(JMenu menu);

  /** Heads the editor's Help menu with an item. */
  void addHelpItem(JMenuItem item);

  /** Puts a panel at the right of the canvas, at the width that it prefers at any time. */
  void addSidePanel(JComponent panel);

  /**
   * Heads every right-click menu with actions, which may depend on the clicked atom's {@link
   * Drawing.DrawnAtom#index()}.
   */
  void addPopupActions(Function<OptionalInt, List<Action>> actions);

  void focusCanvas();

  UserInput input();

  void startDrawing();

  /** While on, a click selects an atom and marks it. Either way, a click changes no atom. */
  void setPicking(boolean on);

  /** The listener hears first of the files that are open already. */
  void addFileListener(FileListener listener);

  /** Queues a script; from any thread. */
  void runScript(Path file);

  /** Removes all that was added through this object. */
  void detach();
}
