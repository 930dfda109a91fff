package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;

/** Parts one above another, which take the width of their scroll pane. */
final class Stack extends Sheet {
  private static final long serialVersionUID = 1;

  /** Replaces the parts, and scrolls to the first or the last. */
  void show(List<JComponent> parts, boolean atEnd) {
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
}
