package org.initio.editor.jmol.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javajs.util.P3;
import org.initio.engine.molecule.Vector3;
import org.jmol.adapter.smarter.SmarterJmolAdapter;
import org.jmol.api.JmolViewer;
import org.jmol.viewer.Viewer;
import org.junit.jupiter.api.Test;

class JmolPointsTest {
  @Test
  void aPointIsOfJmolsOwnTypeAndReadsBackAsItWasTyped() {
    Vector3 typed = new Vector3(0.96, -1.2345, 100.1);
    Vector3 finer = new Vector3(Math.PI, 0, 0);

    Object[] points = JmolPoints.points(List.of(typed, finer));

    assertThat(points).isInstanceOf(P3[].class);
    assertThat(JmolPoints.read(points[0])).isEqualTo(typed);
    assertThat(JmolPoints.read(points[1])).isEqualTo(JmolPoints.rounded(finer)).isNotEqualTo(finer);
  }

  @Test
  void theViewsAxesAreThoseOfTheScreen() {
    Viewer viewer = (Viewer) JmolViewer.allocateViewer(null, new SmarterJmolAdapter());
    viewer.setScreenDimension(400, 300);
    viewer.openStringInline("2\n\nH -1 0 0\nH 1 0 0\n");
    viewer.runScript("set perspectiveDepth false; rotate x 30; rotate y 50");
    viewer.tm.finalizeTransformParameters();
    double scale = JmolPoints.pixelsPerAngstrom(viewer);

    Vector3 centre = JmolPoints.onScreen(viewer, new Vector3(0, 0, 0));
    Vector3 right = JmolPoints.onScreen(viewer, JmolPoints.viewRight(viewer));
    Vector3 up = JmolPoints.onScreen(viewer, JmolPoints.viewUp(viewer));
    Vector3 near = JmolPoints.onScreen(viewer, JmolPoints.viewTowards(viewer));

    assertThat(scale).isGreaterThan(20);
    assertThat(centre.x()).isCloseTo(200, within(1.5));
    assertThat(centre.y()).isCloseTo(150, within(1.5));
    assertThat(right.x() - centre.x()).isCloseTo(scale, within(1.5));
    assertThat(centre.y() - up.y()).isCloseTo(scale, within(1.5));
    assertThat(centre.z() - near.z()).isCloseTo(scale, within(1.5));
  }
}
