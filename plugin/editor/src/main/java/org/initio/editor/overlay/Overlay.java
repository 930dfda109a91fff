package org.initio.editor.overlay;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Overlays.LegendEntry;
import org.initio.editor.model.Outcome;

/** What one feature draws of a result. {@link ResultDisplay} calls these methods. */
public interface Overlay {
  /** Draws the layers that are on, as far as their data are ready. */
  default void paint(Outcome shown) {}

  /** Its lines of the caption. They go above those of overlays that were added earlier. */
  default List<String> caption(Outcome shown) {
    return List.of();
  }

  /** Its entries of the legend. They go above those of overlays that were added earlier. */
  default List<LegendEntry> legend(Outcome shown) {
    return List.of();
  }

  /**
   * Starts a background task for data that it lacks, and returns whether there was any. The task
   * ends with {@link ResultDisplay#redraw}.
   */
  default boolean computeMissing(Outcome shown, CompletableFuture<Void> done) {
    return false;
  }

  default void switchedOff(Layer layer) {}

  /** The canvas has been cleared of all overlays. */
  default void cleared() {}
}
