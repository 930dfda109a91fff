package org.initio.editor.jmol;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javajs.util.PT;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.editor.host.Overlays;
import org.initio.editor.jmol.access.JmolPoints;
import org.initio.engine.molecule.Vector3;
import org.jmol.script.T;
import org.jmol.viewer.JC;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** Draws with Jmol script, which changes less between versions than Jmol's classes. */
final class JmolOverlays implements Overlays {
  /** A smaller dipole prints as 0.00 D, and its direction is noise. */
  private static final double SMALLEST_DIPOLE = 0.005;

  private static final String ARROW_COLOUR = "[xE08A00]";

  private static final String GHOST_COLOUR = " color translucent 0.55 [x8FA6C4];";

  /** Pixels from the bottom of the canvas, which leave room for the longest caption. */
  private static final int LEGEND_BOTTOM = 112;

  private static final int LEGEND_PITCH = 21;

  private final Viewer viewer;
  private final AtomTints tints;
  private final JmolSurfaces surfaces;
  private int labelCount;
  private int legendCount;
  private boolean ghostShown;
  private List<String> caption = List.of();
  private int captionGround;
  private boolean dipoleShown;
  private @Nullable ModeAnimation animation;

  JmolOverlays(Viewer viewer) {
    this.viewer = viewer;
    tints = new AtomTints(viewer);
    surfaces = new JmolSurfaces(viewer);
  }

  @Override
  public void showCaption(List<String> lines) {
    String text = lines.stream().map(ScriptText::inert).collect(Collectors.joining("|"));
    if (!lines.isEmpty()) {
      run(
          echo(
              "initio_caption", "8 6", "left", ScriptText.inkOn(viewer.getBackgroundArgb()), text));
    } else if (!caption.isEmpty()) {
      run("set echo id initio_caption off");
    }
    caption = lines;
    captionGround = viewer.getBackgroundArgb();
  }

  @Override
  public void followBackground() {
    if (captionGround != viewer.getBackgroundArgb()) {
      showCaption(caption);
    }
  }

  @Override
  public void showLabels(List<Label> labels) {
    StringBuilder script = removal("initio_label", labelCount);
    labelCount = 0;
    for (Label label : labels) {
      String id = "initio_label" + labelCount++;
      script.append(chip(id, ScriptText.point(label.position()), "center", label.chip()));
      // Out of the atom that would bury it. Past 1000, Jmol takes a depth as a shift, in per cent.
      script.append("set echo id ").append(id).append(" depth 1030;");
      script.append(pinned(id, label.position()));
    }
    run(script.toString());
  }

  @Override
  public void showLegend(List<Chip> chips) {
    StringBuilder script = removal("initio_legend", legendCount);
    legendCount = 0;
    for (Chip chip : chips) {
      int height = LEGEND_BOTTOM + LEGEND_PITCH * (chips.size() - 1 - legendCount);
      script.append(chip("initio_legend" + legendCount++, "8 " + height, "left", chip));
    }
    run(script.toString());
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
            drawing.positions(),
            dipole,
            JmolPoints.viewTowards(viewer),
            JmolPoints.viewUp(viewer));
    String value = String.format(Locale.ROOT, "%.2f D", dipole.length());
    String ends = ScriptText.point(arrow.positiveEnd()) + ScriptText.point(arrow.negativeEnd());
    String place = ScriptText.point(arrow.label());
    run("dipole id initio " + ends + " cross width 0.04; color $initio " + ARROW_COLOUR + ";");
    run(
        echo("initio_dipole", place, arrow.alignment(), ARROW_COLOUR, value)
            + pinned("initio_dipole", arrow.label()));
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
    showGhost(Optional.empty());
    tints.remove();
    surfaces.clear();
  }

  @Override
  public void hideDipole() {
    if (dipoleShown) {
      run("dipole id initio delete; set echo id initio_dipole off");
      dipoleShown = false;
    }
  }

  private static String echo(String id, String place, String align, String colour, String text) {
    return String.format(
        "set echo id %1$s %2$s; set echo id %1$s %3$s; font echo 14 sansserif bold; color echo %4$s; background echo none;"
            + " echo \"%5$s\";",
        id, place, align, colour, text);
  }

  /** From 14.32 on, Jmol shifts an echo off its point, and forgets the point when given a depth. */
  private String pinned(String id, Vector3 point) {
    return viewer.getP("_version") instanceof Integer version && version >= 1432000
        ? String.format(
            "set echo id %1$s %2$s; set echo id %1$s offset {0 0 0};", id, ScriptText.point(point))
        : "";
  }

  private static String chip(String id, String place, String align, Chip chip) {
    String text = chip.text().lines().map(ScriptText::inert).collect(Collectors.joining("|"));
    String style =
        "font echo 12 sansserif bold; background echo " + ScriptText.colour(chip.colour());
    return echo(id, place, align, ScriptText.inkOn(chip.colour()), text) + style + ";";
  }

  private static StringBuilder removal(String prefix, int count) {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < count; i++) {
      script.append("set echo id ").append(prefix).append(i).append(" off;");
    }
    return script;
  }

  /** Unlike script and scriptWait, runScript does not go through the queue. */
  private void run(String script) {
    if (!script.isEmpty()) {
      // Jmol gives each new echo the background that was set last.
      viewer.runScript(script + "; set echo none; background echo none;" + returnToUsersEcho());
      JmolCanvas.repaint(viewer);
    }
  }

  /** Without this, the user's next echo command would write over our caption. */
  private String returnToUsersEcho() {
    String[] target = new String[1];
    int shape = JC.shapeTokenIndex(T.getTokFromName("echo"));
    return viewer.ms.getEchoStateActive()
            && viewer.shm.getShapePropertyData(shape, "currentTarget", target)
        ? "set echo id " + PT.esc(target[0])
        : "set echo none";
  }
}
