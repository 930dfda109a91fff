package org.initio.editor.host;

import java.util.List;
import org.initio.engine.molecule.Vector3;

/** What the plugin draws over the model. Each call replaces the last of its kind. */
public interface Overlays {
  void showCaption(List<String> lines);

  /** Draws a dipole that is given in debye, from negative to positive charge. */
  void showDipole(Drawing drawing, Vector3 dipole);

  /** Animates one displacement for each atom. */
  void showVibration(Drawing drawing, List<Vector3> displacements);

  void hideVibration();

  /** Removes every overlay, and restores what they displaced. */
  void clear();
}
