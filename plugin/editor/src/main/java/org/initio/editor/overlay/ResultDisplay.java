package org.initio.editor.overlay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Overlays.LegendEntry;
import org.initio.editor.model.Outcome;
import org.jspecify.annotations.Nullable;

/** Draws a result with the features' overlays. The layers stay as they are for the next result. */
public final class ResultDisplay {
  private static final Set<Layer> DEFAULT_LAYERS = Set.of(Layer.CAPTION, Layer.DIPOLE);

  private final Overlays canvas;
  private final List<Overlay> overlays = new ArrayList<>();
  private final List<Layer> layers = new ArrayList<>();
  private final Set<Layer> switchedOn = new HashSet<>(DEFAULT_LAYERS);
  private CompletableFuture<Void> drawing = CompletableFuture.completedFuture(null);
  private @Nullable Outcome outcome;
  private @Nullable Overlay computing;

  public ResultDisplay(Overlays canvas) {
    this.canvas = canvas;
  }

  /** Where the overlays draw. */
  public Overlays canvas() {
    return canvas;
  }

  public void add(Overlay overlay, Layer... itsLayers) {
    overlays.add(overlay);
    layers.addAll(List.of(itsLayers));
  }

  public List<Layer> layers() {
    return List.copyOf(layers);
  }

  public boolean shows(Layer layer) {
    return switchedOn.contains(layer);
  }

  public boolean isWaitingFor(Overlay overlay) {
    return !drawing.isDone() && overlay.equals(computing);
  }

  /** Completes the future when all that is switched on has been drawn. */
  public void show(Outcome shown, CompletableFuture<Void> done) {
    clear();
    outcome = shown;
    redraw(done);
  }

  /** Takes everything off the canvas, until the next result. */
  public void clear() {
    drawing.complete(null);
    outcome = null;
    overlays.forEach(Overlay::cleared);
    canvas.clear();
  }

  /** A job that the user asks for must show something, even after Clear overlays. */
  public void expectResult() {
    if (switchedOn.stream().allMatch(Layer.NUMBERS::equals)) {
      switchedOn.addAll(DEFAULT_LAYERS);
    }
  }

  public void resetLayers() {
    switchedOn.clear();
    switchedOn.addAll(DEFAULT_LAYERS);
    canvas.showAtomNumbers(false);
  }

  public void set(Layer layer, boolean on) {
    if (on) {
      switchedOn.add(layer);
    } else {
      switchedOn.remove(layer);
      overlays.forEach(overlay -> overlay.switchedOff(layer));
    }
    canvas.showAtomNumbers(shows(Layer.NUMBERS));
  }

  /** Draws what is ready, and leaves alone whatever is being computed. */
  public void repaint() {
    if (outcome != null) {
      paint(outcome);
    }
  }

  /** Draws what is ready, and starts computing the first thing that is not. */
  public void redraw(CompletableFuture<Void> done) {
    if (drawing != done) {
      drawing.complete(null);
      drawing = done;
    }
    if (outcome != null) {
      paint(outcome);
      for (Overlay overlay : overlays) {
        if (overlay.computeMissing(outcome, done)) {
          computing = overlay;
          return;
        }
      }
    }
    done.complete(null);
  }

  private void paint(Outcome shown) {
    List<String> caption = new ArrayList<>();
    List<LegendEntry> legend = new ArrayList<>();
    for (Overlay overlay : overlays) {
      caption.addAll(0, overlay.caption(shown));
      legend.addAll(0, overlay.legend(shown));
    }
    canvas.showCaption(shows(Layer.CAPTION) ? caption : List.of());
    overlays.forEach(overlay -> overlay.paint(shown));
    canvas.showLegend(legend);
  }
}
