package org.initio.editor.overlay;

import java.util.function.Predicate;
import org.initio.editor.model.Outcome;

/**
 * A part of an overlay that the user can switch on and off.
 *
 * @param keyword its name in script calls
 * @param appliesTo whether a result has anything for it to show
 */
public record Layer(String keyword, String title, Predicate<Outcome> appliesTo) {
  public static final Layer CAPTION = new Layer("caption", "Caption");
  public static final Layer DIPOLE = new Layer("dipole", "Dipole arrow");

  /** The one layer that needs no result. */
  public static final Layer NUMBERS = new Layer("numbers", "Atom numbers");

  public Layer(String keyword, String title) {
    this(keyword, title, outcome -> true);
  }
}
