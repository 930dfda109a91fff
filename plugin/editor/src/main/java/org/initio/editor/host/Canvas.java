package org.initio.editor.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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

  /** Puts the drawing's atoms at its positions, and leaves the editor's undo history alone. */
  void place(Drawing drawing);

  /** Goes from one geometry to another, as a step that the editor's own scripts can undo too. */
  void commit(Drawing before, Drawing after);

  /** Replaces the model by frames, shows the first, and returns them as the editor holds them. */
  List<Drawing> load(List<Drawing> frames, Title title);

  /** The same for a changed form of the model: the view and the model kit stay as they are. */
  List<Drawing> reload(List<Drawing> frames, Title title);

  void removeAll();

  /** Adds a frame after the others, shows it, and returns it as the editor holds it. */
  Drawing append(Drawing drawing, Title title);

  /** Replaces the model by what the editor's own readers find in a file; empty if nothing. */
  Optional<Import> open(Path file);

  /** Gives the drawing's atoms its formal charges and mass numbers. */
  void label(Drawing drawing);

  int frameCount();

  /** The frames that have atoms; nothing if there are too many atoms to read them often. */
  Optional<List<Drawing>> frames();

  /** The place of the frame on display; negative if several are. */
  int shownFrame();

  void showFrame(int place);

  /** That of the last model to be loaded. Its name is empty if it had none. */
  Title title();

  /** Stands for the frame that the drawing was read from, however much that is edited. */
  Object frameOf(Drawing drawing);

  /** The places in {@link Drawing#atoms()} of the atoms that are selected. */
  List<Integer> selection(Drawing drawing);

  /** Whether a mouse button is down, as it is in the middle of a drag. */
  boolean isHeld();
}
