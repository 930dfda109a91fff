package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** Content that takes the width of its scroll pane, and scrolls only up and down. */
class Sheet extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1;

  Sheet() {
    super(new BorderLayout());
  }

  static JScrollPane of(JComponent content) {
    Sheet sheet = new Sheet();
    sheet.add(content, BorderLayout.NORTH);
    return sheet.scrolled();
  }

  JScrollPane scrolled() {
    JScrollPane pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(100, 100);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 2 * Widgets.GAP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
