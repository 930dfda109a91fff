package org.initio.editor.annotation;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.UnaryOperator;
import org.initio.engine.molecule.Vector3;

/**
 * How the molecule is seen in one frame. Lengths on the canvas are in points: pixels of an ordinary
 * screen, each of which is several pixels of a large picture.
 *
 * @param projection from angstrom to points right and down, and a depth that grows with distance
 * @param background as 0xRRGGBB
 */
public record View(
    Rectangle2D canvas,
    UnaryOperator<Vector3> projection,
    double pointsPerAngstrom,
    int background,
    List<Ball> atoms) {

  /** An atom that is on display, such as "C5". Its centre and radius are in angstrom. */
  public record Ball(String name, Vector3 centre, double radius) {
    boolean isAt(Vector3 position) {
      return centre.distance(position) < 1e-3;
    }
  }

  Vector3 project(Vector3 position) {
    return projection.apply(position);
  }
}
