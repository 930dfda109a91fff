package org.initio.editor.widgets;

import java.awt.Component;
import javax.swing.JPanel;

/** Two parts that grow together: one above the other, or side by side where it is wide and low. */
public final class SharedRoom extends JPanel {
  private static final long serialVersionUID = 1;

  private final double share;

  /** The first part gets this share of the room, and at least its preferred height. */
  public SharedRoom(Component first, Component second, double share) {
    super(null);
    this.share = share;
    add(first);
    add(second);
  }

  @Override
  public void doLayout() {
    Component first = getComponent(0);
    Component second = getComponent(1);
    int gap = Widgets.GAP / 2;
    int width = getWidth();
    int height = getHeight();
    if (width > 1.7 * Widgets.panelWidth() && width > 1.7 * height) {
      int left = (int) (share * width);
      first.setBounds(0, 0, left, height);
      second.setBounds(left + 2 * gap, 0, width - left - 2 * gap, height);
    } else {
      // A plot that is taller than it is wide shows no more.
      int top =
          Math.max(first.getPreferredSize().height, (int) Math.min(share * height, 0.8 * width));
      first.setBounds(0, 0, width, top);
      second.setBounds(0, top + gap, width, height - top - gap);
    }
  }
}
