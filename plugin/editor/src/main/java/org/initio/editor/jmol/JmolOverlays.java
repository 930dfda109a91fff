package org.initio.editor.jmol;

import java.awt.Component;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.initio.editor.annotation.DipoleArrow;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.editor.host.Overlays;
import org.initio.editor.jmol.access.JmolPoints;
import org.initio.engine.molecule.Vector3;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** Draws solids with Jmol script, which changes less between versions than Jmol's classes. */
final class JmolOverlays implements Overlays {
  /** A smaller dipole prints as 0.00 D, and its direction is noise. */
  private static final double SMALLEST_DIPOLE = 0.005;

  private static final String ARROW_COLOUR = " color [xE08A00];";

  private static final String GHOST_COLOUR = " color translucent 0.55 [x8FA6C4];";

  private final Viewer viewer;
  private final AtomTints tints;
  private final JmolSurfaces surfaces;
  private final JmolAnnotations annotations;
  private final CanvasClicks clicks;
  private boolean ghostShown;
  private boolean dipoleShown;
  private @Nullable ModeAnimation animation;

  JmolOverlays(Viewer viewer) {
    this.viewer = viewer;
    tints = new AtomTints(viewer);
    surfaces = new JmolSurfaces(viewer);
    annotations = new JmolAnnotations(viewer);
    clicks = new CanvasClicks(viewer);
    ((Component) viewer.display).addMouseListener(clicks);
  }

  void detach() {
    clear();
    annotations.detach();
    ((Component) viewer.display).removeMouseListener(clicks);
  }

  @Override
  public void showCaption(List<String> lines) {
    annotations.change(it -> it.withCaption(lines));
  }

  @Override
  public void showLabels(List<Label> labels) {
    annotations.change(it -> it.withLabels(labels));
  }

  @Override
  public void showLegend(List<LegendEntry> entries) {
    annotations.change(it -> it.withLegend(entries));
  }

  @Override
  public void showHighlights(List<Highlight> highlights) {
    annotations.change(it -> it.withHighlights(highlights));
  }

  @Override
  public void showAtomNumbers(boolean on) {
    annotations.change(it -> it.withAtomNumbers(on));
  }

  @Override
  public void onClick(Consumer<List<Integer>> listener) {
    clicks.add(listener);
  }

  @Override
  public BufferedImage picture(int longSide, boolean clear) {
    return annotations.picture(longSide, clear);
  }

  @Override
  public void colourAtoms(Drawing drawing, List<Integer> colours) {
    tints.apply(drawing, colours);
  }

  @Override
  public void showGhost(Optional<Drawing> ghost) {
    StringBuilder script = new StringBuilder(ghostShown ? "draw id \"initio_ghost*\" delete;" : "");
    ghostShown = ghost.isPresent();
    List<String> points =
        ghost.map(Drawing::positions).orElse(List.of()).stream().map(ScriptText::point).toList();
    for (int i = 0; i < points.size(); i++) {
      script.append("draw id initio_ghost" + i + " width 0.55 " + points.get(i) + GHOST_COLOUR);
    }
    for (DrawnBond bond : ghost.map(Drawing::bonds).orElse(List.of())) {
      String id = "initio_ghost" + bond.first() + "_" + bond.second();
      String ends = points.get(bond.first()) + points.get(bond.second());
      script.append("draw id " + id + " width 0.16 cylinder " + ends + GHOST_COLOUR);
    }
    run(script.toString());
  }

  @Override
  public void showSurface(String name, Surface surface) {
    surfaces.show(name, surface);
  }

  @Override
  public void hideSurface(String name) {
    surfaces.hide(name);
  }

  @Override
  public void showDipole(Drawing drawing, Vector3 dipole) {
    hideDipole();
    if (dipole.length() < SMALLEST_DIPOLE) {
      return;
    }
    DipoleArrow arrow =
        DipoleArrow.beside(
            drawing.positions(), dipole, JmolPoints.viewTowards(viewer), JmolPoints.viewUp(viewer));
    String tail = ScriptText.point(arrow.positiveEnd());
    String reach = ScriptText.point(arrow.negativeEnd().minus(arrow.positiveEnd()));
    String cross = arrow.cross().stream().map(ScriptText::point).collect(Collectors.joining());
    // The head of Jmol's own dipole shrinks with its length, and that of a vector does not.
    run("draw id initio_dipole width 0.07 vector " + tail + reach + ARROW_COLOUR);
    run("draw id initio_dipole_cross width 0.07 cylinder " + cross + ARROW_COLOUR);
    annotations.change(it -> it.withDipole(Optional.of(arrow)));
    dipoleShown = true;
  }

  @Override
  public void showVibration(Drawing drawing, List<Vector3> displacements) {
    hideVibration();
    animation = ModeAnimation.start(viewer, drawing, displacements);
  }

  @Override
  public void hideVibration() {
    if (animation != null) {
      animation.stop();
      animation = null;
    }
  }

  @Override
  public void clear() {
    hideVibration();
    hideDipole();
    showCaption(List.of());
    showLabels(List.of());
    showLegend(List.of());
    showHighlights(List.of());
    showGhost(Optional.empty());
    tints.remove();
    surfaces.clear();
  }

  @Override
  public void hideDipole() {
    if (dipoleShown) {
      run("draw id \"initio_dipole*\" delete");
      annotations.change(it -> it.withDipole(Optional.empty()));
      dipoleShown = false;
    }
  }

  /** Unlike script and scriptWait, runScript does not go through the queue. */
  private void run(String script) {
    if (!script.isEmpty()) {
      viewer.runScript(script);
      JmolCanvas.repaint(viewer);
    }
  }
}
