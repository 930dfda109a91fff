package org.initio.editor.building;

import java.util.function.Supplier;
import org.initio.editor.session.Command;
import org.initio.plugin.structure.Structure;

/**
 * Puts a structure on the canvas, as one step of the undo history. It takes the place of an earlier
 * one that is still being built.
 *
 * @param step follows "Undo" in the Edit menu, as in "the sketch change": may be user's text
 * @param source is called off the event thread; missing hydrogens and positions are then built
 * @param isEdit whether it is the molecule on the canvas in a changed form
 */
public record PutStructure(String step, Supplier<Structure> source, boolean isEdit)
    implements Command {
  /** Another molecule, with its name for a title, a new view, and no chosen charge or spin. */
  public static PutStructure replacing(String step, Supplier<Structure> source) {
    return new PutStructure(step, source, false);
  }

  /** The view and a chosen charge and spin stay. On an empty canvas it is a new molecule. */
  public static PutStructure editing(String step, Supplier<Structure> source) {
    return new PutStructure(step, source, true);
  }
}
