package org.initio.editor.jmol.input;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jmol.viewer.Viewer;

/**
 * Stands between the canvas and Jmol's mouse listener, and keeps plain clicks from it: Jmol would
 * take any two in quick succession for the start of a measurement.
 */
final class ClickHook implements MouseListener {
  /** In pixels. A hand may slip this far during a click. */
  private static final int SLIP = 4;

  private final Viewer viewer;
  private final Consumer<OptionalInt> click;
  private final Runnable escape;
  private final List<MouseListener> jmols = new ArrayList<>();
  private Point pressedAt = new Point();
  private boolean plainPress;

  ClickHook(Viewer viewer, Consumer<OptionalInt> click, Runnable escape) {
    this.viewer = viewer;
    this.click = click;
    this.escape = escape;
  }

  /** Returns the way to remove it, which may be run more than once. */
  Runnable install() {
    if (isInModelKit()) {
      viewer.evalStringQuiet("set modelKitMode false");
    }
    Component display = (Component) viewer.display;
    for (MouseListener listener : display.getMouseListeners()) {
      if (listener.getClass().getName().startsWith("org.jmol.")) {
        jmols.add(listener);
        display.removeMouseListener(listener);
      }
    }
    KeyListener keys =
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
              escape.run();
            }
          }
        };
    display.addMouseListener(this);
    display.addKeyListener(keys);
    return () -> {
      display.removeKeyListener(keys);
      display.removeMouseListener(this);
      jmols.forEach(display::addMouseListener);
      jmols.clear();
    };
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressedAt = event.getPoint();
    plainPress =
        event.getModifiersEx() == MouseEvent.BUTTON1_DOWN_MASK
            && !event.isPopupTrigger()
            && !isInModelKit();
    jmols.forEach(jmol -> jmol.mousePressed(event));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    jmols.forEach(jmol -> jmol.mouseReleased(event));
    if (plainPress && event.getPoint().distance(pressedAt) <= SLIP) {
      int index = viewer.findNearestAtomIndex(pressedAt.x, pressedAt.y);
      click.accept(index < 0 ? OptionalInt.empty() : OptionalInt.of(index));
    }
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (!plainPress) {
      jmols.forEach(jmol -> jmol.mouseClicked(event));
    }
  }

  @Override
  public void mouseEntered(MouseEvent event) {
    jmols.forEach(jmol -> jmol.mouseEntered(event));
  }

  @Override
  public void mouseExited(MouseEvent event) {
    jmols.forEach(jmol -> jmol.mouseExited(event));
  }

  private boolean isInModelKit() {
    return Boolean.TRUE.equals(viewer.getP("modelKitMode"));
  }
}
