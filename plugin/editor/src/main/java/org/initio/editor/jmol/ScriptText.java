package org.initio.editor.jmol;

import java.util.Locale;
import org.initio.engine.molecule.Vector3;

/** Values as Jmol script. */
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
    return text.replaceAll("[^A-Za-z0-9 ()*+,./:=_-]", "?");
  }
}
