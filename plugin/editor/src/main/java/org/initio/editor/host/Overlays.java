package org.initio.editor.host;

import java.util.List;
import java.util.Optional;
import org.initio.engine.molecule.Vector3;

/** What the plugin draws over the model. Each call replaces the last of its kind. */
public interface Overlays {
  /** Text on a patch of colour, given as 0xRRGGBB, which makes it legible on any background. */
  record Chip(String text, int colour) {}

  /** A chip at a point in angstrom. */
  record Label(Vector3 position, Chip chip) {}

  /** A surface through a grid of values, which is the text of a Gaussian cube file. */
  sealed interface Surface {
    /** Where the values are plus and minus the level. */
    record Lobes(String cube, double level, int positiveColour, int negativeColour)
        implements Surface {}

    /** Where the values are at the level, coloured by others from red through white to blue. */
    record Mapped(String cube, double level, String colourCube, double red, double blue)
        implements Surface {}
  }

  /** No lines remove the caption. */
  void showCaption(List<String> lines);

  /** Keeps the caption legible. The editor announces no change of colour, so call this often. */
  void followBackground();

  /** Draws a dipole that is given in debye, from negative to positive charge. */
  void showDipole(Drawing drawing, Vector3 dipole);

  void hideDipole();

  void showLabels(List<Label> labels);

  /** A column of chips at the edge of the canvas, from the top down. */
  void showLegend(List<Chip> chips);

  /** One colour for each atom; none gives the atoms their own colours back. */
  void colourAtoms(Drawing drawing, List<Integer> colours);

  void showGhost(Optional<Drawing> ghost);

  /** The name is a fixed word, and each name is a surface of its own. */
  void showSurface(String name, Surface surface);

  void hideSurface(String name);

  /** Animates one displacement for each atom. */
  void showVibration(Drawing drawing, List<Vector3> displacements);

  void hideVibration();

  /** Removes every overlay, and restores what they displaced. */
  void clear();
}
