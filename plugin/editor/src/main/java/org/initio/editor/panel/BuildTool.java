package org.initio.editor.panel;

import java.util.function.Function;
import javax.swing.JComponent;
import org.initio.editor.session.Command;

/** One way to build a molecule, which has a tab of the Build page. */
public record BuildTool(String title, Function<Ui, JComponent> view) {
  /** Brings the Build page forward, with the tool of this title, or as it was if that is empty. */
  public record Show(String title) implements Command {
    @Override
    public boolean dismissesFailure() {
      return false;
    }
  }
}
