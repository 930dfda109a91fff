package org.initio.editor.jmol;

import java.util.Locale;
import org.initio.editor.host.Sphere;
import org.initio.engine.molecule.Vector3;
import org.jmol.viewer.Viewer;

/** The sphere as an isosurface, which the user can restyle by its name. */
final class JmolSphere implements Sphere {
  private final Viewer viewer;
  private boolean shown;

  JmolSphere(Viewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public void show(Vector3 centre, double radius) {
    run(
        String.format(
            Locale.ROOT,
            "center %s sphere %.4f; color $initio_3d translucent 0.6 [xFF9A60]",
            ScriptText.point(centre),
            radius));
    shown = true;
  }

  @Override
  public void hide() {
    if (shown) {
      run("delete");
      shown = false;
    }
  }

  private void run(String words) {
    viewer.runScript("isosurface id initio_3d " + words);
    JmolCanvas.repaint(viewer);
  }
}
