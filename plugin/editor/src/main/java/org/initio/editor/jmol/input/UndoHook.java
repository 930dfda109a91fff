package org.initio.editor.jmol.input;

import java.awt.Frame;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.initio.editor.jmol.access.Components;

/**
 * Adds Undo and Redo to the Edit menu. Their keys are taken before any component sees them, since
 * the canvas would undo a step of its own as well.
 */
final class UndoHook implements KeyEventDispatcher {
  /** After File. Its text depends on the language. */
  private static final int EDIT_MENU = 1;

  private final Frame frame;
  private final Action undo;
  private final Action redo;
  private boolean pressTaken;

  UndoHook(Frame frame, Action undo, Action redo) {
    this.frame = frame;
    this.undo = undo;
    this.redo = redo;
  }

  /** Returns the way to remove it. */
  Runnable install() {
    List<JComponent> items =
        List.of(item(undo, KeyEvent.VK_Z), item(redo, KeyEvent.VK_Y), new JPopupMenu.Separator());
    Optional<JPopupMenu> menu =
        Components.find(frame, JMenuBar.class)
            .map(bar -> bar.getMenu(EDIT_MENU))
            .map(JMenu::getPopupMenu);
    menu.ifPresent(edit -> items.forEach(item -> edit.add(item, items.indexOf(item))));
    KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    keyboard.addKeyEventDispatcher(this);
    return () -> {
      keyboard.removeKeyEventDispatcher(this);
      menu.ifPresent(edit -> items.forEach(edit::remove));
    };
  }

  private static JMenuItem item(Action action, int key) {
    JMenuItem item = new JMenuItem(action);
    item.setAccelerator(
        KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx()));
    return item;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() != KeyEvent.KEY_PRESSED) {
      // Jmol acts on the typed character that follows the press.
      return pressTaken && event.getID() == KeyEvent.KEY_TYPED;
    }
    int key = event.getKeyCode();
    pressTaken =
        (key == KeyEvent.VK_Z || key == KeyEvent.VK_Y)
            && (event.isControlDown() || event.isMetaDown())
            && !event.isAltDown()
            && frame.equals(SwingUtilities.getRoot(event.getComponent()));
    if (pressTaken) {
      // Even if it is disabled: the editor may have made an edit that has yet to be noticed.
      Action action = key == KeyEvent.VK_Y || event.isShiftDown() ? redo : undo;
      action.actionPerformed(new ActionEvent(frame, ActionEvent.ACTION_PERFORMED, ""));
    }
    return pressTaken;
  }
}
