package org.initio.editor.jmol.hooks;

import java.awt.Component;
import java.awt.Window;
import java.util.HashSet;
import java.util.Set;
import javax.swing.JCheckBox;
import org.initio.editor.jmol.access.Components;

/**
 * Switches off the preview in Jmol's own file dialogs. It pastes the name of the selected file into
 * a script, and runs a selected script file. Jmol's property openFilePreview would not do, since it
 * has no effect once a dialog has been shown, and it also removes the choice to append.
 */
public final class PreviewGuard {
  /** The bundle cannot import this class's package. */
  private static final String PREVIEW = "org.jmol.dialog.FilePreview";

  private final Set<JCheckBox> switchedOff = new HashSet<>();

  /** Jmol shows a preview only while the first check box beside it is ticked. */
  public void guard(Window window) {
    Components.all(window, Component.class)
        .filter(part -> part.getClass().getName().equals(PREVIEW))
        .flatMap(preview -> Components.find(preview, JCheckBox.class).stream())
        .forEach(
            box -> {
              box.setSelected(false);
              box.setEnabled(false);
              box.setToolTipText("Off while Initio runs: it could run a file's name as a script");
              switchedOff.add(box);
            });
  }

  public void release() {
    for (JCheckBox box : switchedOff) {
      box.setEnabled(true);
      box.setToolTipText(null);
    }
    switchedOff.clear();
  }
}
