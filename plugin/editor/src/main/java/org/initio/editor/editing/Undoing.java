package org.initio.editor.editing;

import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.editor.session.UndoHistory;

/** The commands that go back and forth in the undo history. */
public final class Undoing implements Feature {
  /** A script is told if there is no step left, and a key that is held down is not. */
  record Undo(boolean insists) implements Command {}

  record Redo(boolean insists) implements Command {}

  private final UndoHistory history;

  public Undoing(Session session) {
    history = session.history();
  }

  @Override
  public void register(Registry registry) {
    registry.handleAtOnce(Undo.class, this::undo);
    registry.handleAtOnce(Redo.class, this::redo);
    registry.call("undo", words -> new Undo(true));
    registry.call("redo", words -> new Redo(true));
    registry.view(EditMenu::add);
  }

  private void undo(Undo command) {
    if (!history.discardDraft() && (command.insists() || history.nextUndo().isPresent())) {
      history.undo();
    }
  }

  private void redo(Redo command) {
    if (command.insists() || history.nextRedo().isPresent()) {
      history.redo();
    }
  }
}
