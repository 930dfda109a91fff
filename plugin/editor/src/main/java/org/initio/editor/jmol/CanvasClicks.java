package org.initio.editor.jmol;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javajs.util.BS;
import org.initio.editor.jmol.access.JmolPoints;
import org.initio.engine.molecule.Vector3;
import org.jmol.modelset.Bond;
import org.jmol.viewer.Viewer;

/** Tells which atom or bond a click is on. Jmol gets the click too, and does as it always does. */
final class CanvasClicks extends MouseAdapter {
  private static final double BOND_REACH_IN_ANGSTROM = 0.2;

  private final Viewer viewer;
  private final List<Consumer<List<Integer>>> listeners = new ArrayList<>();

  CanvasClicks(Viewer viewer) {
    this.viewer = viewer;
  }

  void add(Consumer<List<Integer>> listener) {
    listeners.add(listener);
  }

  @Override
  public void mouseClicked(MouseEvent click) {
    if (click.getButton() == MouseEvent.BUTTON1) {
      int atom = viewer.findNearestAtomIndex(click.getX(), click.getY());
      List<Integer> atoms = atom >= 0 ? List.of(atom) : bondAt(click);
      listeners.forEach(listener -> listener.accept(atoms));
    }
  }

  private List<Integer> bondAt(MouseEvent click) {
    BS inFrames = viewer.getFrameAtoms();
    double nearest = BOND_REACH_IN_ANGSTROM * JmolPoints.pixelsPerAngstrom(viewer);
    List<Integer> atoms = List.of();
    for (int i = 0; i < viewer.ms.bondCount; i++) {
      Bond bond = viewer.ms.bo[i];
      if (bond != null && bond.isCovalent() && inFrames.get(bond.atom1.i)) {
        Vector3 from = JmolPoints.onScreen(viewer, JmolPoints.read(bond.atom1));
        Vector3 to = JmolPoints.onScreen(viewer, JmolPoints.read(bond.atom2));
        double distance =
            Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), click.getX(), click.getY());
        if (distance < nearest) {
          nearest = distance;
          atoms = List.of(bond.atom1.i, bond.atom2.i);
        }
      }
    }
    return atoms;
  }
}
