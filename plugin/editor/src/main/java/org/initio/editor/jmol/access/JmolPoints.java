package org.initio.editor.jmol.access;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import org.initio.engine.molecule.Vector3;
import org.jmol.modelset.Atom;
import org.jmol.viewer.TransformManager;
import org.jmol.viewer.Viewer;

/**
 * Reads and makes Jmol's points by name. One line of Jmol 16 has P3d, M3d and doubles where the
 * other versions have P3, M3 and floats, so code that names those types links in only one of them.
 */
public final class JmolPoints {
  /** P3 or P3d. */
  private static final Class<?> POINT = pointClass();

  private static final Field X = field(POINT, "x");
  private static final Field Y = field(POINT, "y");
  private static final Field Z = field(POINT, "z");
  private static final boolean FLOATS = X.getType() == float.class;

  private JmolPoints() {}

  /** The coordinates of an atom, or of any of Jmol's points and vectors. */
  public static Vector3 read(Object point) {
    return rounded(new Vector3(value(X, point), value(Y, point), value(Z, point)));
  }

  /** What {@link #read} gives for a position that Jmol has stored. */
  public static Vector3 rounded(Vector3 position) {
    return FLOATS
        ? new Vector3(asTyped(position.x()), asTyped(position.y()), asTyped(position.z()))
        : position;
  }

  /** A point for those of Jmol's methods that take an Object. */
  public static Object point(Vector3 vector) {
    try {
      Object point = POINT.getConstructor().newInstance();
      set(X, point, vector.x());
      set(Y, point, vector.y());
      set(Z, point, vector.z());
      return point;
    } catch (ReflectiveOperationException e) {
      throw unknownJmol(e);
    }
  }

  /** An array of Jmol's own type of point, since Jmol casts it to that. */
  public static Object[] points(List<Vector3> vectors) {
    return vectors.stream()
        .map(JmolPoints::point)
        .toArray(size -> (Object[]) Array.newInstance(POINT, size));
  }

  /** The direction, in the molecule's axes, that points to the right on the screen. */
  public static Vector3 viewRight(Viewer viewer) {
    return rotationRow(viewer, 0);
  }

  /** The direction, in the molecule's axes, that points up on the screen. */
  public static Vector3 viewUp(Viewer viewer) {
    return rotationRow(viewer, 1);
  }

  /** The direction, in the molecule's axes, that points out of the screen. */
  public static Vector3 viewTowards(Viewer viewer) {
    return rotationRow(viewer, 2);
  }

  /**
   * Where a position falls in the view that was last drawn: x and y in the canvas's pixels from its
   * top left, and z as a depth in pixels that grows away from the eye.
   */
  public static Vector3 onScreen(Viewer viewer, Vector3 position) {
    try {
      Object pixel =
          TransformManager.class
              .getMethod("transformPt", POINT.getSuperclass())
              .invoke(viewer.tm, point(position));
      return new Vector3(number(pixel, "x"), number(pixel, "y"), number(pixel, "z"))
          .times(canvasPixelsPerImagePixel(viewer));
    } catch (ReflectiveOperationException e) {
      throw unknownJmol(e);
    }
  }

  /** In the canvas's pixels, at the depth of the centre of rotation. */
  public static double pixelsPerAngstrom(Viewer viewer) {
    try {
      Field scale = TransformManager.class.getDeclaredField("scalePixelsPerAngstrom");
      scale.setAccessible(true);
      return value(scale, viewer.tm) * canvasPixelsPerImagePixel(viewer);
    } catch (NoSuchFieldException e) {
      throw unknownJmol(e);
    }
  }

  /** A public field of one of Jmol's objects, whether it is an int, a float or a double. */
  public static double number(Object owner, String name) {
    return value(field(owner.getClass(), name), owner);
  }

  /** To antialias, Jmol draws an image of twice the canvas's size. */
  private static double canvasPixelsPerImagePixel(Viewer viewer) {
    return viewer.antialiased ? 0.5 : 1;
  }

  private static Vector3 rotationRow(Viewer viewer, int row) {
    try {
      Object matrix = field(TransformManager.class, "matrixRotate").get(viewer.tm);
      String name = "m" + row;
      return new Vector3(
          number(matrix, name + 0), number(matrix, name + 1), number(matrix, name + 2));
    } catch (IllegalAccessException e) {
      throw unknownJmol(e);
    }
  }

  /** The shortest decimal that gives the same float: most likely the number in the user's file. */
  private static double asTyped(double value) {
    return Double.parseDouble(Float.toString((float) value));
  }

  private static void set(Field field, Object point, double value) throws IllegalAccessException {
    if (FLOATS) {
      field.setFloat(point, (float) value);
    } else {
      field.setDouble(point, value);
    }
  }

  private static double value(Field field, Object owner) {
    try {
      return field.getDouble(owner);
    } catch (IllegalAccessException e) {
      throw unknownJmol(e);
    }
  }

  private static Field field(Class<?> owner, String name) {
    try {
      return owner.getField(name);
    } catch (NoSuchFieldException e) {
      throw unknownJmol(e);
    }
  }

  private static Class<?> pointClass() {
    Class<?> type = Atom.class;
    while (!type.getName().startsWith("javajs.")) {
      type = type.getSuperclass();
    }
    return type;
  }

  private static LinkageError unknownJmol(ReflectiveOperationException cause) {
    return new LinkageError("This Jmol keeps its points in a way that Initio does not know", cause);
  }
}
