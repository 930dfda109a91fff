package org.initio.editor.jmol;

import java.awt.Color;
import java.util.Locale;
import org.initio.engine.molecule.Vector3;

/** Values as Jmol script. Keywords must have no capital I, which Jmol misreads in Turkish. */
final class ScriptText {
  private ScriptText() {}

  static String point(Vector3 point) {
    return String.format(Locale.ROOT, "{%.4f %.4f %.4f}", point.x(), point.y(), point.z());
  }

  /**
   * Text for an echo. Escaping is not enough, since echo evaluates braces even in a quoted string
   * and reads markup; so all but the characters of a level of theory and a number are dropped.
   */
  static String inert(String text) {
    return text.replaceAll("[^A-Za-z0-9Å°' ()*+,./:=_-]", "?");
  }

  static String colour(int rgb) {
    return String.format("[x%06X]", rgb & 0xFFFFFF);
  }

  /** Black or white, whichever can be read on this colour. */
  static String inkOn(int rgb) {
    Color ground = new Color(rgb);
    return 0.299 * ground.getRed() + 0.587 * ground.getGreen() + 0.114 * ground.getBlue() < 128
        ? "white"
        : "black";
  }
}
