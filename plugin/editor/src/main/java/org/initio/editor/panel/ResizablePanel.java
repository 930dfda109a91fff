package org.initio.editor.panel;

import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.OptionalInt;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.initio.editor.widgets.Widgets;

/** A panel at the right of the canvas, whose left edge the user drags. */
final class ResizablePanel extends JPanel {
  /** Of the edge, in pixels. */
  private static final int EDGE = 6;

  private static final long serialVersionUID = 1;
  private static final String WIDTH_KEY = "panel-width";
  private static final int LEAST_CANVAS = 200;
  private static final double SHARE_OF_WINDOW = 0.3;

  private final transient ViewMemory memory;

  /** Empty while the width follows the window's. */
  private transient OptionalInt chosen;

  ResizablePanel(ViewMemory memory) {
    super(new BorderLayout());
    this.memory = memory;
    chosen =
        memory.get(WIDTH_KEY).stream()
            .filter(text -> text.matches("\\d{1,5}"))
            .mapToInt(Integer::parseInt)
            .findFirst();
    add(new Edge(), BorderLayout.WEST);
  }

  /** With no width, the panel goes back to its share of the window. */
  void chooseWidth(OptionalInt pixels) {
    chosen = pixels;
    memory.put(WIDTH_KEY, pixels.isPresent() ? Integer.toString(pixels.getAsInt()) : "auto");
    revalidate();
  }

  @Override
  public Dimension getPreferredSize() {
    Container parent = getParent();
    int wanted = chosen.orElse(0);
    if (parent != null) {
      int room = parent.getWidth();
      wanted = Math.min(chosen.orElse((int) (SHARE_OF_WINDOW * room)), room - LEAST_CANVAS);
    }
    return new Dimension(Math.max(Widgets.panelWidth(), wanted), 0);
  }

  private final class Edge extends JComponent {
    private static final long serialVersionUID = 1;

    Edge() {
      setName("Panel edge");
      setToolTipText("Drag to resize the panel; double-click for its usual width");
      setCursor(Cursor.getPredefinedCursor(Cursor.W_RESIZE_CURSOR));
      setPreferredSize(new Dimension(EDGE, 0));
      Drag drag = new Drag();
      addMouseListener(drag);
      addMouseMotionListener(drag);
    }

    @Override
    protected void paintComponent(Graphics pen) {
      pen.setColor(Widgets.LINE);
      pen.fillRect(0, 0, 1, getHeight());
      pen.setColor(Widgets.MUTED);
      for (int dot = -2; dot <= 2; dot++) {
        pen.fillRect(2, getHeight() / 2 + 5 * dot, 2, 2);
      }
    }
  }

  private final class Drag extends MouseAdapter {
    /** On the screen, where the pointer would be if the panel had no width. */
    private int origin;

    private boolean dragged;

    @Override
    public void mousePressed(MouseEvent press) {
      origin = press.getXOnScreen() + getWidth();
      dragged = false;
    }

    @Override
    public void mouseDragged(MouseEvent pointer) {
      dragged = true;
      chosen = OptionalInt.of(origin - pointer.getXOnScreen());
      revalidate();
    }

    @Override
    public void mouseReleased(MouseEvent release) {
      if (dragged) {
        chooseWidth(OptionalInt.of(getPreferredSize().width));
      } else if (release.getClickCount() == 2) {
        chooseWidth(OptionalInt.empty());
      }
    }
  }
}
