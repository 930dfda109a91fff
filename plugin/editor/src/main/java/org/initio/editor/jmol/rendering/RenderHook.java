package org.initio.editor.jmol.rendering;

import java.awt.Rectangle;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import org.initio.editor.annotation.Sprite;
import org.jmol.api.JmolRendererInterface;
import org.jmol.api.JmolRepaintManager;
import org.jmol.util.C;
import org.jmol.util.GData;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Lets the plugin paint into every frame that Jmol renders, on the screen or for an image file.
 * Jmol's own echoes cannot be laid out afresh as the view changes, and differ between its versions.
 * It has no listener for frames, so its repaint manager is wrapped.
 */
public final class RenderHook {
  private static final int FIRST_PASS_ARGUMENT = 2;
  private static final int BITS_THAT_ANTIALIASING_KEEPS = 0xFCFCFC;

  /** After antialiasing, Jmol takes a black pixel for an empty one and gives it the background. */
  private static final int NEARLY_BLACK = 0xFF040404;

  private final Viewer viewer;
  private final Runnable painter;
  private final Field slot;
  private final Object original;

  /** The painter runs on whichever thread renders, once the opaque objects are drawn. */
  public RenderHook(Viewer viewer, Runnable painter) {
    this.viewer = viewer;
    this.painter = painter;
    try {
      slot = Viewer.class.getDeclaredField("rm");
      slot.setAccessible(true);
      original = slot.get(viewer);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This Jmol has no repaint manager to draw labels with.", e);
    }
    put(
        Proxy.newProxyInstance(
            JmolRepaintManager.class.getClassLoader(),
            new Class<?>[] {JmolRepaintManager.class},
            (proxy, method, arguments) -> forward(method, arguments)));
  }

  public void remove() {
    put(original);
  }

  /** For the painter: puts sprites, the foremost first, in front of all that is in the frame. */
  public static void plot(GData frame, List<Sprite> sprites, double pixelsPerPoint) {
    JmolRendererInterface renderer = (JmolRendererInterface) frame;
    Rectangle whole = new Rectangle(frame.width, frame.height);
    // Jmol clips what is nearer than its slab. Of two pixels at one depth, the first stays.
    int depth = Math.max(1, frame.slab);
    renderer.setC(C.getColix(0xFFFFFFFF));
    for (Sprite sprite : sprites) {
      sprite.rasterise(
          pixelsPerPoint,
          whole,
          (x, y, argb) -> {
            frame.setColor((argb & BITS_THAT_ANTIALIASING_KEEPS) == 0 ? NEARLY_BLACK : argb);
            renderer.drawPixel(x, y, depth);
          });
    }
    // Another colour index than before, so that Jmol forgets the last pixel's colour.
    renderer.setC(C.getColix(0xFF000000));
  }

  private @Nullable Object forward(Method method, Object[] arguments) throws Throwable {
    try {
      Object answer = method.invoke(original, arguments);
      if (method.getName().equals("render") && (Boolean) arguments[FIRST_PASS_ARGUMENT]) {
        painter.run();
      }
      return answer;
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private void put(Object manager) {
    try {
      slot.set(viewer, manager);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
