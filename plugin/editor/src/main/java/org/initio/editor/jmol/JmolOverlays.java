package org.initio.editor.jmol;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javajs.util.M3;
import javajs.util.PT;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays;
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

  private final Viewer viewer;
  private boolean captionShown;
  private boolean dipoleShown;
  private @Nullable ModeAnimation animation;

  JmolOverlays(Viewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public void showCaption(List<String> lines) {
    String text = lines.stream().map(ScriptText::inert).collect(Collectors.joining("|"));
    run(echo("initio_caption", "8 6", "left", textColour(), text));
    captionShown = true;
  }

  @Override
  public void showDipole(Drawing drawing, Vector3 dipole) {
    hideDipole();
    if (dipole.length() < SMALLEST_DIPOLE) {
      return;
    }
    M3 view = viewer.tm.matrixRotate;
    DipoleArrow arrow =
        DipoleArrow.beside(
            drawing.positions(),
            dipole,
            new Vector3(view.m20, view.m21, view.m22),
            new Vector3(view.m10, view.m11, view.m12));
    String value = String.format(Locale.ROOT, "%.2f D", dipole.length());
    run(
        "dipole ID initio "
            + ScriptText.point(arrow.positiveEnd())
            + ScriptText.point(arrow.negativeEnd())
            + " cross width 0.04; color $initio "
            + ARROW_COLOUR
            + ";"
            + echo(
                "initio_dipole",
                ScriptText.point(arrow.label()),
                arrow.alignment(),
                ARROW_COLOUR,
                value));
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
    if (captionShown) {
      run("set echo ID initio_caption off");
      captionShown = false;
    }
  }

  private void hideDipole() {
    if (dipoleShown) {
      run("dipole ID initio delete; set echo ID initio_dipole off");
      dipoleShown = false;
    }
  }

  private static String echo(String id, String place, String align, String colour, String text) {
    return String.format(
        "set echo ID %1$s %2$s; set echo ID %1$s %3$s; font echo 14 sansserif bold; color echo %4$s;"
            + " echo \"%5$s\";",
        id, place, align, colour, text);
  }

  private String textColour() {
    Color background = new Color(viewer.getBackgroundArgb());
    double luma =
        0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue();
    return luma < 128 ? "white" : "black";
  }

  /** Unlike script and scriptWait, runScript does not go through the queue. */
  private void run(String script) {
    viewer.runScript(script + ";" + returnToUsersEcho());
    JmolCanvas.repaint(viewer);
  }

  /** Without this, the user's next echo command would write over our caption. */
  private String returnToUsersEcho() {
    String[] target = new String[1];
    int shape = JC.shapeTokenIndex(T.getTokFromName("echo"));
    return viewer.ms.getEchoStateActive()
            && viewer.shm.getShapePropertyData(shape, "currentTarget", target)
        ? "set echo ID " + PT.esc(target[0])
        : "set echo none";
  }
}
