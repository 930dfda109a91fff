package org.initio.editor.session;

import java.util.List;
import java.util.stream.Stream;
import org.initio.editor.overlay.Layer;

/**
 * Something that the user asks for, by a button, a menu or a script call. Each is a record in the
 * feature that carries it out. Those here concern several features.
 */
public interface Command {
  /** Whether it takes the last error message off the panel. */
  default boolean dismissesFailure() {
    return true;
  }

  /** Stops the running job, and with {@code everything} also an analysis that runs beside it. */
  record Cancel(boolean everything) implements Command {}

  /** Discards the result. */
  record Clear() implements Command {}

  record ClearOverlays() implements Command {}

  /** As a check box does it: a surface that comes on may take the place of another. */
  record ShowLayers(List<Layer> layers, boolean on) implements Command {}

  /** Puts the atoms where the last optimisation that failed had got to. */
  record ShowLastGeometry() implements Command {}

  /** Commands that end at once. Each is made in its turn, so a mistake spares those before it. */
  record InTurn(Stream<? extends Command> commands) implements Command {}
}
