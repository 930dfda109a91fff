package org.initio.editor.host;

import org.initio.engine.molecule.Vector3;

/** One translucent sphere over the model. It comes and goes apart from the {@link Overlays}. */
public interface Sphere {
  /** In angstrom. */
  void show(Vector3 centre, double radius);

  void hide();
}
