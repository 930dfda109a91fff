package org.initio.editor.host;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Shares the room of the editor's canvas with a guest: beside it if that is wide, else below. */
public final class CanvasDock {
  private static final double GUEST_SHARE = 0.56;

  private final Component canvas;
  private final Consumer<Boolean> listener;
  private @Nullable JPanel shared;

  /**
   * @param canvas the centre of a {@link BorderLayout}
   * @param listener hears when a guest comes, and when it goes
   */
  public CanvasDock(Component canvas, Consumer<Boolean> listener) {
    this.listener = listener;
    this.canvas = canvas;
  }

  public void show(JComponent guest) {
    if (shared != null) {
      return;
    }
    listener.accept(true);
    Container parent = canvas.getParent();
    shared =
        new JPanel(null) {
          private static final long serialVersionUID = 1;

          @Override
          public void doLayout() {
            share(getWidth(), getHeight(), guest);
          }
        };
    shared.setPreferredSize(canvas.getPreferredSize());
    shared.add(canvas);
    shared.add(guest);
    parent.add(shared, BorderLayout.CENTER);
    parent.revalidate();
  }

  public void hide() {
    if (shared != null) {
      Container parent = shared.getParent();
      shared.removeAll();
      parent.remove(shared);
      shared = null;
      listener.accept(false);
      parent.add(canvas, BorderLayout.CENTER);
      parent.revalidate();
      parent.repaint();
    }
  }

  private void share(int width, int height, JComponent guest) {
    if (width > 1.2 * height) {
      int left = (int) (width * (1 - GUEST_SHARE));
      canvas.setBounds(0, 0, left, height);
      guest.setBounds(left, 0, width - left, height);
    } else {
      int top = (int) (height * (1 - GUEST_SHARE));
      canvas.setBounds(0, 0, width, top);
      guest.setBounds(0, top, width, height - top);
    }
  }
}
