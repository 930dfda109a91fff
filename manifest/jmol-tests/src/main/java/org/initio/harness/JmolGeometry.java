package org.initio.harness;

import java.awt.Point;
import java.awt.Rectangle;
import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.jmol.modelset.Atom;
import org.jmol.shape.Mesh;
import org.jmol.viewer.Viewer;

/**
 * Reads Jmol's coordinates by name, since some versions hold floats and others doubles. It shares
 * no code with the plugin, whose reading the tests check. Call it on the event thread.
 */
final class JmolGeometry {
  private JmolGeometry() {}

  /** The x, y and z of an atom or a point. */
  static List<Float> position(Object point) {
    return Stream.of("x", "y", "z")
        .map(axis -> ((Number) field(point, axis)).floatValue())
        .toList();
  }

  static List<Float> vertex(Mesh mesh, int index) {
    return position(Array.get(field(mesh, "vs"), index));
  }

  static float vertexValue(Mesh mesh, int index) {
    return (float) Array.getDouble(field(mesh, "vvs"), index);
  }

  /** An atom's centre on the canvas. To antialias, Jmol draws at twice the canvas's size. */
  static Point pixel(Viewer viewer, int index) {
    JComponent display = (JComponent) viewer.display;
    display.paintImmediately(new Rectangle(display.getSize()));
    Atom atom = viewer.ms.at[index];
    int scale = viewer.antialiased ? 2 : 1;
    return new Point(atom.sX / scale, atom.sY / scale);
  }

  private static Object field(Object owner, String name) {
    try {
      return owner.getClass().getField(name).get(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This Jmol has no field " + name, e);
    }
  }
}
