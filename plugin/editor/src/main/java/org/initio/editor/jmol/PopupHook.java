package org.initio.editor.jmol;

import java.awt.Component;
import java.awt.EventQueue;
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
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Lends items to whichever popup the canvas opens, the normal one or the model kit's, for as long
 * as it is open. Jmol therefore never meets them when it rebuilds its menus.
 */
final class PopupHook implements ChangeListener {
  private final Viewer viewer;
  private final Function<OptionalInt, List<Action>> actions;
  private final List<Component> items = new ArrayList<>();
  private @Nullable JPopupMenu borrower;

  PopupHook(Viewer viewer, Function<OptionalInt, List<Action>> actions) {
    this.viewer = viewer;
    this.actions = actions;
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

  void removeItems() {
    if (borrower != null) {
      items.forEach(borrower::remove);
    }
    items.clear();
    borrower = null;
  }

  private OptionalInt clickedAtom() {
    if (!(EventQueue.getCurrentEvent() instanceof MouseEvent click)) {
      return OptionalInt.empty();
    }
    int index = viewer.findNearestAtomIndex(click.getX(), click.getY());
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
