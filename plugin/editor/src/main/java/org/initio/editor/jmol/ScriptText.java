package org.initio.editor.jmol;

import java.util.Locale;
import org.initio.engine.molecule.Vector3;

/** Values as Jmol script. Keywords must have no capital I, which Jmol misreads in Turkish. */
final class ScriptText {
  private ScriptText() {}

  static String point(Vector3 point) {
    return String.format(Locale.ROOT, "{%.4f %.4f %.4f}", point.x(), point.y(), point.z());
  }

  static String colour(int rgb) {
    return String.format("[x%06X]", rgb & 0xFFFFFF);
  }
}
