package org.initio.editor.widgets;

import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** Focus, size, mouse and key listeners made from lambdas. */
public final class Listeners {
  private Listeners() {}

  public static FocusListener onFocusChange(Runnable command) {
    return new FocusAdapter() {
      @Override
      public void focusGained(FocusEvent event) {
        command.run();
      }

      @Override
      public void focusLost(FocusEvent event) {
        command.run();
      }
    };
  }

  public static void onResize(JComponent component, Runnable command) {
    component.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            command.run();
          }
        });
  }

  /** The component takes the keyboard too. */
  public static void onClick(JComponent component, Consumer<MouseEvent> command) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
              component.requestFocusInWindow();
              command.accept(event);
            }
          }
        });
  }

  /** While the component, or one inside it, has the keyboard. */
  public static void onKey(JComponent component, int key, int modifiers, Runnable command) {
    KeyStroke stroke = KeyStroke.getKeyStroke(key, modifiers);
    component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(stroke, stroke);
    component.getActionMap().put(stroke, Widgets.action("", command));
  }
}
