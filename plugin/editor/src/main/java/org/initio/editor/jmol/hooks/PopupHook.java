package org.initio.editor.jmol.hooks;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Lends items to whichever popup the canvas opens, the normal one or the model kit's, for as long
 * as it is open. Jmol therefore never meets them when it rebuilds its menus.
 */
public final class PopupHook extends MouseAdapter implements ChangeListener {
  private final Viewer viewer;
  private final Function<OptionalInt, List<Action>> actions;
  private final List<Component> items = new ArrayList<>();
  private @Nullable JPopupMenu borrower;

  /** Jmol 16.4 opens its popup only after the mouse event that asked for it is over. */
  private @Nullable MouseEvent unansweredPress;

  public PopupHook(Viewer viewer, Function<OptionalInt, List<Action>> actions) {
    this.viewer = viewer;
    this.actions = actions;
  }

  public void install() {
    MenuSelectionManager.defaultManager().addChangeListener(this);
    ((Component) viewer.display).addMouseListener(this);
  }

  public void remove() {
    MenuSelectionManager.defaultManager().removeChangeListener(this);
    ((Component) viewer.display).removeMouseListener(this);
    removeItems();
  }

  @Override
  public void mousePressed(MouseEvent event) {
    boolean asksForPopup = SwingUtilities.isRightMouseButton(event) || event.isControlDown();
    unansweredPress = asksForPopup && borrower == null ? event : null;
  }

  @Override
  public void stateChanged(ChangeEvent event) {
    MenuElement[] path = MenuSelectionManager.defaultManager().getSelectedPath();
    if (path.length > 0 && path[0].equals(borrower)) {
      return;
    }
    removeItems();
    if (path.length > 0
        && path[0] instanceof JPopupMenu popup
        && viewer.display.equals(popup.getInvoker())) {
      borrower = popup;
      actions.apply(clickedAtom()).forEach(action -> items.add(new JMenuItem(action)));
      items.add(new JPopupMenu.Separator());
      for (int i = 0; i < items.size(); i++) {
        popup.add(items.get(i), i);
      }
    }
  }

  private void removeItems() {
    if (borrower != null) {
      items.forEach(borrower::remove);
    }
    items.clear();
    borrower = null;
  }

  private OptionalInt clickedAtom() {
    MouseEvent click =
        EventQueue.getCurrentEvent() instanceof MouseEvent current ? current : unansweredPress;
    unansweredPress = null;
    if (click == null) {
      return OptionalInt.empty();
    }
    int index = viewer.findNearestAtomIndex(click.getX(), click.getY());
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
