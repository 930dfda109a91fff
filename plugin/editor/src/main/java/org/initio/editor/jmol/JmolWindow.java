package org.initio.editor.jmol;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import javajs.util.PT;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.CanvasDock;
import org.initio.editor.host.FileListener;
import org.initio.editor.host.HostWindow;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Scripting;
import org.initio.editor.host.Sphere;
import org.initio.editor.host.UserInput;
import org.initio.editor.jmol.access.Components;
import org.initio.editor.jmol.hooks.OpenHook;
import org.initio.editor.jmol.hooks.PopupHook;
import org.initio.editor.jmol.input.JmolInput;
import org.jmol.viewer.Viewer;

/** A frame of the Jmol application, with its viewer. */
final class JmolWindow implements HostWindow {
  private static final String EMBEDDED_SCRIPTS = "allowEmbeddedScripts";
  private static final String ZOOM_LARGE = "zoomLarge";

  private final Frame frame;
  private final Viewer viewer;
  private final Component display;
  private final JmolImports imports;
  private final JmolScripting scripting;
  private final JmolCanvas canvas;
  private final JmolOverlays overlays;
  private final JmolSphere sphere;
  private final JmolInput input;
  private final CanvasDock dock;
  private final Deque<Runnable> removals = new ArrayDeque<>();
  private boolean zoomedLarge;
  private String endOfPicking = "";

  JmolWindow(Frame frame, Viewer viewer) {
    this.frame = frame;
    this.viewer = viewer;
    display = (Component) viewer.display;
    imports = new JmolImports(viewer);
    scripting = new JmolScripting(viewer, imports);
    canvas = new JmolCanvas(viewer, new IdleQueue(scripting::isScriptAtWork), imports);
    overlays = new JmolOverlays(viewer);
    sphere = new JmolSphere(viewer);
    input = new JmolInput(frame, viewer);
    removals.push(input::detach);
    dock = new CanvasDock(display, this::fitToShorterSide);
    removals.push(dock::hide);
    removals.push(scripting::detach);
    removals.push(overlays::detach);
    removals.push(canvas.watchMouse(display));
    removals.push(() -> setPicking(false));
    // Otherwise File > Open runs whatever follows "jmolscript:" in a molecule's title.
    boolean allowed = Boolean.TRUE.equals(viewer.getP(EMBEDDED_SCRIPTS));
    viewer.setBooleanProperty(EMBEDDED_SCRIPTS, false);
    removals.push(() -> viewer.setBooleanProperty(EMBEDDED_SCRIPTS, allowed));
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public CanvasDock canvasDock() {
    return dock;
  }

  /** Jmol fits a molecule to the canvas's longer side, and so cuts it off on a narrow one. */
  private void fitToShorterSide(boolean on) {
    if (on) {
      zoomedLarge = Boolean.TRUE.equals(viewer.getP(ZOOM_LARGE));
    }
    viewer.setBooleanProperty(ZOOM_LARGE, zoomedLarge && !on);
  }

  @Override
  public Overlays overlays() {
    return overlays;
  }

  @Override
  public Sphere sphere() {
    return sphere;
  }

  @Override
  public Scripting scripting() {
    return scripting;
  }

  @Override
  public void addMenu(JMenu menu) {
    // Jmol does not register its bar with the frame. Help is last, after some glue.
    Components.find(frame, JMenuBar.class)
        .ifPresent(
            bar -> {
              int place = bar.getComponentCount() - 1;
              while (place > 0 && !(bar.getComponent(place - 1) instanceof JMenu)) {
                place--;
              }
              bar.add(menu, place);
              added(bar, menu);
            });
  }

  @Override
  public void addHelpItem(JMenuItem item) {
    Components.find(frame, JMenuBar.class)
        .map(bar -> bar.getMenu(bar.getMenuCount() - 1))
        .ifPresent(
            help -> {
              help.insert(item, 0);
              removals.push(() -> help.remove(item));
            });
  }

  @Override
  public void addSidePanel(JComponent panel) {
    // Once it is in the window, the panel asks for no more than there is room for.
    int width = panel.getPreferredSize().width;
    Container parent = display.getParent();
    parent.add(panel, BorderLayout.EAST);
    added(parent, panel);
    int gained = widenFrame(width);
    removals.push(() -> widenFrame(-gained));
  }

  private void added(Container parent, Component child) {
    parent.revalidate();
    removals.push(
        () -> {
          parent.remove(child);
          parent.revalidate();
          parent.repaint();
        });
  }

  /** Keeps the canvas its size as far as the screen allows; returns the width that was gained. */
  private int widenFrame(int wanted) {
    if ((frame.getExtendedState() & Frame.MAXIMIZED_HORIZ) != 0) {
      return 0;
    }
    Rectangle screen = frame.getGraphicsConfiguration().getBounds();
    Rectangle bounds = frame.getBounds();
    int gained = Math.min(wanted, Math.max(0, screen.width - bounds.width));
    bounds.width += gained;
    bounds.x = Math.max(screen.x, Math.min(bounds.x, screen.x + screen.width - bounds.width));
    frame.setBounds(bounds);
    frame.validate();
    return gained;
  }

  @Override
  public void addPopupActions(Function<OptionalInt, List<Action>> actions) {
    PopupHook hook = new PopupHook(viewer, actions);
    hook.install();
    removals.push(hook::remove);
  }

  @Override
  public void focusCanvas() {
    display.requestFocusInWindow();
  }

  @Override
  public UserInput input() {
    return input;
  }

  @Override
  public void startDrawing() {
    viewer.evalStringQuiet("set modelKitMode true");
  }

  @Override
  public void setPicking(boolean on) {
    if (on && endOfPicking.isEmpty()) {
      endOfPicking =
          "select all; set selectionHalos "
              + viewer.getSelectionHalosEnabled()
              + "; set picking ident";
      viewer.evalStringQuiet(
          "set modelKitMode false; select none; set selectionHalos true; set picking select atom");
    } else if (!on && !endOfPicking.isEmpty()) {
      viewer.evalStringQuiet(endOfPicking);
      endOfPicking = "";
    }
  }

  @Override
  public void addFileListener(FileListener listener) {
    imports.reportTo(listener);
    OpenHook hook = new OpenHook(frame, viewer, listener::chosen);
    hook.install();
    removals.push(hook::remove);
  }

  @Override
  public void runScript(Path file) {
    viewer.script("script " + PT.esc(file.toString()));
  }

  @Override
  public void detach() {
    while (!removals.isEmpty()) {
      removals.pop().run();
    }
  }
}
