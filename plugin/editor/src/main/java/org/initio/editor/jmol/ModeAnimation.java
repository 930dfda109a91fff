package org.initio.editor.jmol;

import java.util.ArrayList;
import java.util.List;
import javajs.util.BS;
import org.initio.editor.host.Drawing;
import org.initio.editor.jmol.access.JmolPoints;
import org.initio.engine.molecule.Vector3;
import org.jmol.modelset.Atom;
import org.jmol.modelset.AtomCollection;
import org.jmol.script.T;
import org.jmol.util.Vibration;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** A vibration on display, and the file's own vectors and the user's settings that it displaced. */
final class ModeAnimation {
  /** In angstrom. By default Jmol swings an atom by half of its vector. */
  private static final double LONGEST_VECTOR = 0.45;

  private static final double ARROW_SCALE = 2.2;

  private record Displaced(Atom atom, @Nullable Vibration vibration) {}

  private final Viewer viewer;
  private final List<Displaced> displaced = new ArrayList<>();
  private final String userSettings;

  private ModeAnimation(Viewer viewer) {
    this.viewer = viewer;
    userSettings =
        "set vectorScale "
            + viewer.getP("vectorScale")
            + "; vibration "
            + (viewer.tm.vibrationOn ? "on" : "off");
  }

  static ModeAnimation start(Viewer viewer, Drawing drawing, List<Vector3> displacements) {
    ModeAnimation animation = new ModeAnimation(viewer);
    for (Drawing.DrawnAtom atom : drawing.atoms()) {
      int index = atom.index();
      animation.displaced.add(new Displaced(viewer.ms.at[index], animation.swap(index, null)));
    }
    double largest = displacements.stream().mapToDouble(Vector3::length).max().orElseThrow();
    List<Vector3> scaled =
        displacements.stream().map(vector -> vector.times(LONGEST_VECTOR / largest)).toList();
    BS atoms = JmolCanvas.atomSet(drawing);
    viewer.setAtomCoords(atoms, T.getTokFromName("vxyz"), JmolPoints.points(scaled));
    // Tainted vectors would be written into Undo records, and come back with them.
    viewer.ms.unTaintAtoms(atoms, AtomCollection.TAINT_VIBRATION);
    animation.runOn(
        atoms,
        "vectors 0.03; color vectors [x2FB457]; set vectorScale " + ARROW_SCALE + "; vibration on");
    return animation;
  }

  void stop() {
    BS atoms = new BS();
    for (Displaced entry : displaced) {
      if (JmolCanvas.isLive(viewer, entry.atom())) {
        swap(entry.atom().i, entry.vibration());
        atoms.set(entry.atom().i);
      }
    }
    runOn(atoms, "color vectors none; vectors off; " + userSettings);
  }

  private @Nullable Vibration swap(int atom, @Nullable Vibration replacement) {
    Vibration[] vibrations = viewer.ms.vibrations;
    if (vibrations == null || atom >= vibrations.length) {
      return null;
    }
    Vibration old = vibrations[atom];
    vibrations[atom] = replacement;
    return old;
  }

  private void runOn(BS atoms, String script) {
    viewer.runScript(
        "var initio_kept = {selected}; select " + atoms + "; " + script + "; select @initio_kept");
    JmolCanvas.repaint(viewer);
  }
}
