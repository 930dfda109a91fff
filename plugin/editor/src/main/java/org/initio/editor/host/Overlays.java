package org.initio.editor.host;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.initio.engine.molecule.Vector3;

/** What the plugin draws over the model. Each call replaces the last of its kind. */
public interface Overlays {
  /** A part of the legend. */
  sealed interface LegendEntry {}

  /** Text on a patch of colour, given as 0xRRGGBB, which makes it legible on any background. */
  record Chip(String text, int colour) implements LegendEntry {}

  /** A bar from red through white to blue, with evenly spaced values along it. */
  record ColourScale(String title, List<String> ticks) implements LegendEntry {}

  /**
   * A chip for a point in angstrom.
   *
   * @param brief the text where room is short
   */
  record Label(Vector3 position, Chip chip, String brief) {
    public Label(Vector3 position, Chip chip) {
      this(position, chip, chip.text());
    }
  }

  /** The centres of a chain of atoms to mark, and a label that goes before all others. */
  record Highlight(List<Vector3> atoms, Label label) {}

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

  /** Draws a dipole that is given in debye, from negative to positive charge. */
  void showDipole(Drawing drawing, Vector3 dipole);

  void hideDipole();

  /** They never overlap. Those that find no room are left out, and the canvas says how many. */
  void showLabels(List<Label> labels);

  /** A column at the edge of the canvas, from the top down. */
  void showLegend(List<LegendEntry> entries);

  /** Leaves the editor's own selection alone. */
  void showHighlights(List<Highlight> highlights);

  /** The numbers follow the model through every edit, and outlast {@link #clear}. */
  void showAtomNumbers(boolean on);

  /**
   * The listener hears of each click on the canvas, with the {@link Drawing.DrawnAtom#index()} of
   * the atom there, those of a bond's two atoms, or none.
   */
  void onClick(Consumer<List<Integer>> listener);

  /** The present view with its overlays, on a clear or else a white background. */
  BufferedImage picture(int longSide, boolean clear);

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
