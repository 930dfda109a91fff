package org.initio.editor.widgets;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntSupplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** Content that takes the width of its scroll pane, and scrolls only up and down. */
public final class ScrollingPanel extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1;

  private final transient IntSupplier leastHeight;

  public ScrollingPanel() {
    this(() -> 0);
  }

  private ScrollingPanel(IntSupplier leastHeight) {
    super(new BorderLayout());
    this.leastHeight = leastHeight;
  }

  /** The content fills the pane, and scrolls only where that is lower than so many pixels. */
  public static JScrollPane atLeast(JComponent content, IntSupplier height) {
    ScrollingPanel panel = new ScrollingPanel(height);
    panel.add(content);
    return panel.scrolled();
  }

  public static JScrollPane of(JComponent content) {
    ScrollingPanel panel = new ScrollingPanel();
    panel.add(content, BorderLayout.NORTH);
    return panel.scrolled();
  }

  /** Replaces the parts, and scrolls to the first or the last. */
  public void show(List<JComponent> parts, boolean atEnd) {
    removeAll();
    if (!parts.isEmpty()) {
      add(Widgets.column(parts.toArray(Component[]::new)), BorderLayout.NORTH);
    }
    getParent().validate();
    // A paragraph knows its height only once it has been given its width.
    revalidate();
    repaint();
    EventQueue.invokeLater(
        () -> scrollRectToVisible(new Rectangle(0, atEnd ? getPreferredSize().height : 0, 1, 1)));
  }

  public JScrollPane scrolled() {
    JScrollPane pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  @Override
  public Dimension getPreferredSize() {
    int least = leastHeight.getAsInt();
    return least > 0 ? new Dimension(0, least) : super.getPreferredSize();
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
    int least = leastHeight.getAsInt();
    return least > 0 && getParent().getHeight() >= least;
  }
}
