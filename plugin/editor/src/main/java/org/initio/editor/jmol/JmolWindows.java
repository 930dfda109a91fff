package org.initio.editor.jmol;

import java.awt.AWTEvent;
import java.awt.Frame;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.WindowEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.initio.editor.host.HostWindow;
import org.initio.editor.jmol.access.Components;
import org.initio.editor.jmol.hooks.PreviewGuard;
import org.openscience.jmol.app.jmolpanel.JmolPanel;

/** Reports Jmol's windows as they come and go. Used on the event thread. */
public final class JmolWindows {
  private final Consumer<HostWindow> opened;
  private final Consumer<HostWindow> closed;
  private final Map<Window, HostWindow> windows = new LinkedHashMap<>();
  private final PreviewGuard previews = new PreviewGuard();
  private final AWTEventListener listener = this::windowChanged;

  public JmolWindows(Consumer<HostWindow> opened, Consumer<HostWindow> closed) {
    this.opened = opened;
    this.closed = closed;
  }

  /** Reports the windows that are open now, and then each new one. */
  public void start() {
    Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.WINDOW_EVENT_MASK);
    List.of(Window.getWindows()).forEach(previews::guard);
    for (Frame frame : Frame.getFrames()) {
      join(frame);
    }
  }

  /** Reports every window as closed. */
  public void stop() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    previews.release();
    List.copyOf(windows.keySet()).forEach(this::leave);
  }

  private void windowChanged(AWTEvent event) {
    if (event.getSource() instanceof Frame frame) {
      if (event.getID() == WindowEvent.WINDOW_OPENED) {
        join(frame);
      } else if (event.getID() == WindowEvent.WINDOW_CLOSED) {
        leave(frame);
      }
    } else if (event.getID() == WindowEvent.WINDOW_OPENED
        && event.getSource() instanceof Window dialog) {
      previews.guard(dialog);
    }
  }

  private void join(Frame frame) {
    if (frame.isShowing() && !windows.containsKey(frame)) {
      Components.find(frame, JmolPanel.class)
          .ifPresent(
              panel -> {
                HostWindow window = new JmolWindow(frame, panel.vwr);
                windows.put(frame, window);
                opened.accept(window);
              });
    }
  }

  private void leave(Window frame) {
    HostWindow window = windows.remove(frame);
    if (window != null) {
      closed.accept(window);
    }
  }
}
