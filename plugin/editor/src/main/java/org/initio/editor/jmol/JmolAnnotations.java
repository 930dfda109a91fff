package org.initio.editor.jmol;

import java.awt.Component;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javajs.util.BS;
import org.initio.editor.annotation.Annotations;
import org.initio.editor.annotation.Composition;
import org.initio.editor.annotation.View;
import org.initio.editor.annotation.View.Ball;
import org.initio.editor.jmol.access.JmolPoints;
import org.initio.editor.jmol.rendering.Pictures;
import org.initio.editor.jmol.rendering.RenderHook;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.jmol.modelset.Atom;
import org.jmol.viewer.Viewer;

/** Paints the annotations into each of Jmol's frames, laid out for the view of that frame. */
final class JmolAnnotations {
  /** Text grows with a canvas whose long side has more pixels than this. */
  private static final double MOST_POINTS_ON_SCREEN = 1400;

  /** The same for an image, whose labels are then 7 pt or more when it is printed 18 cm wide. */
  private static final double MOST_POINTS_IN_AN_IMAGE = 800;

  /** Jmol keeps an atom's diameter in thousandths of an angstrom. */
  private static final double DIAMETER_UNITS_PER_RADIUS = 2000;

  private final Viewer viewer;
  private final RenderHook hook;

  /** Also read on the script thread, when that writes an image. */
  private volatile Annotations shown = Annotations.NONE;

  private volatile boolean inkForWhite;

  JmolAnnotations(Viewer viewer) {
    this.viewer = viewer;
    hook = new RenderHook(viewer, this::paint);
  }

  void change(UnaryOperator<Annotations> change) {
    Annotations changed = change.apply(shown);
    if (!changed.equals(shown)) {
      shown = changed;
      ((Component) viewer.display)
          .getAccessibleContext()
          .setAccessibleDescription(changed.description());
      JmolCanvas.repaint(viewer);
    }
  }

  /** Highlights are a pointer for the user at the screen, so they stay out of it. */
  BufferedImage picture(int longSide, boolean clear) {
    Annotations onScreen = shown;
    shown = onScreen.withHighlights(List.of());
    inkForWhite = true;
    try {
      return Pictures.take(viewer, longSide, clear);
    } finally {
      shown = onScreen;
      inkForWhite = false;
      JmolCanvas.repaint(viewer);
    }
  }

  void detach() {
    change(all -> Annotations.NONE);
    hook.remove();
  }

  private void paint() {
    Annotations annotations = shown;
    if (annotations.equals(Annotations.NONE)) {
      return;
    }
    int width = viewer.getScreenWidth();
    int height = viewer.getScreenHeight();
    double mostPoints = viewer.creatingImage ? MOST_POINTS_IN_AN_IMAGE : MOST_POINTS_ON_SCREEN;
    double pixelsPerPoint = Math.max(1, Math.max(width, height) / mostPoints);
    View view =
        new View(
            new Rectangle2D.Double(0, 0, width / pixelsPerPoint, height / pixelsPerPoint),
            position -> JmolPoints.onScreen(viewer, position).times(1 / pixelsPerPoint),
            JmolPoints.pixelsPerAngstrom(viewer) / pixelsPerPoint,
            inkForWhite ? 0xFFFFFF : viewer.getBackgroundArgb() & 0xFFFFFF,
            atoms());
    // An antialiased frame is rendered at twice its size.
    double oversampling = viewer.gdata.isAntialiased() ? 2 : 1;
    RenderHook.plot(viewer.gdata, Composition.of(annotations, view), oversampling * pixelsPerPoint);
  }

  /** Numbered within their frame and without the gaps that editing leaves, as in the tables. */
  private List<Ball> atoms() {
    List<Ball> balls = new ArrayList<>();
    Map<Integer, Integer> counts = new HashMap<>();
    BS inFrames = viewer.getFrameAtoms();
    Atom[] all = viewer.ms.at;
    for (int i = inFrames.nextSetBit(0); i >= 0 && i < all.length; i = inFrames.nextSetBit(i + 1)) {
      Atom atom = all[i];
      if (atom != null) {
        int number = counts.merge((int) atom.mi, 1, Integer::sum);
        if (atom.checkVisible()) {
          String symbol =
              Element.ofAtomicNumber(atom.getElementNumber()).map(Element::symbol).orElse("X");
          Vector3 centre = JmolPoints.read(atom);
          balls.add(new Ball(symbol + number, centre, atom.madAtom / DIAMETER_UNITS_PER_RADIUS));
        }
      }
    }
    return balls;
  }
}
