package org.initio.editor.editing;

import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.Action;
import org.initio.editor.panel.Ui;
import org.initio.editor.session.UndoHistory;
import org.initio.editor.widgets.Widgets;

/** Undo and Redo in the editor's Edit menu, each with the name of its step. */
final class EditMenu {
  private static final int LONGEST_NAME = 45;

  private EditMenu() {}

  static void add(Ui ui) {
    Action undo = Widgets.action("Undo", KeyEvent.VK_U, ui.sends(new Undoing.Undo(false)));
    Action redo = Widgets.action("Redo", KeyEvent.VK_R, ui.sends(new Undoing.Redo(false)));
    ui.host().input().takeUndo(undo, redo);
    UndoHistory history = ui.session().history();
    ui.session()
        .observe(
            () -> {
              name(undo, "Undo", history.nextUndo());
              name(redo, "Redo", history.nextRedo());
            });
  }

  /** With the verb in front, a user's text is never read as HTML. */
  private static void name(Action action, String verb, Optional<String> step) {
    String name = step.orElse("");
    String cut = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
    action.putValue(Action.NAME, (verb + " " + cut).strip());
    action.setEnabled(step.isPresent());
  }
}
