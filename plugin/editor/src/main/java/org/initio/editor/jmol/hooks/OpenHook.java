package org.initio.editor.jmol.hooks;

import java.awt.Component;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import javajs.util.PT;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import org.initio.editor.jmol.access.Components;
import org.initio.plugin.files.FileName;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.saved.SavedResults;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;
import org.openscience.jmol.app.jmolpanel.JmolPanel;

/**
 * Takes over File > Open. Jmol's own dialog ignores a file that it does not recognise, and both it
 * and its preview paste the file's name into a script as it is.
 */
public final class OpenHook implements ActionListener {
  private static final String DROP_SCRIPT = "defaultDropScript";
  private static final String QUOTED_NAME = "\"%FILE\"";
  private static final String ZAP = "zap;";

  /** A PDB file of this size is a protein's, which Jmol draws as a cartoon. */
  private static final long PROTEIN_BYTES = 30_000;

  /** Jmol's flags for cartoons, and for not playing an animation. */
  private static final int AS_FROM_ITS_DIALOG = 1 | 8;

  private final Component frame;
  private final Viewer viewer;
  private final Consumer<Path> load;
  private final List<Runnable> removals = new ArrayList<>();
  private @Nullable File folder;

  public OpenHook(Component frame, Viewer viewer, Consumer<Path> load) {
    this.frame = frame;
    this.viewer = viewer;
    this.load = load;
  }

  public void install() {
    removals.add(Components.watchButtons(frame, this::takeOver));
    String usual = viewer.g.defaultDropScript;
    viewer.setStringProperty(DROP_SCRIPT, withNameAsData(usual));
    removals.add(() -> viewer.setStringProperty(DROP_SCRIPT, usual));
  }

  public void remove() {
    removals.forEach(Runnable::run);
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    JFileChooser chooser =
        new JFileChooser(folder == null ? new File("").getAbsoluteFile() : folder);
    JCheckBox append = new JCheckBox("Append");
    append.setToolTipText("Keep the models that are open, and add this file's as further frames");
    chooser.setAccessory(append);
    if (chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
      open(chooser.getSelectedFile().getAbsoluteFile(), append.isSelected());
    }
  }

  private void open(File file, boolean append) {
    String name = file.getPath().replace(File.separatorChar, '/');
    boolean protein =
        List.of("pdb", "ent").contains(FileName.of(file.toPath()).extension())
            && file.length() > PROTEIN_BYTES;
    boolean surface = FileName.of(file.toPath()).extension().startsWith("cub");
    boolean forJmol =
        (protein || surface || !StructureFiles.isRecognised(file.toPath()))
            && !name.endsWith(".txt")
            && !SavedResults.isResult(file.toPath())
            && !name.contains("::");
    if (append) {
      viewer.script("load append " + PT.esc(name));
    } else if (forJmol) {
      // It may be a surface, a script or a saved state.
      viewer.openFileAsyncSpecial(name, AS_FROM_ITS_DIALOG);
    } else {
      load.accept(file.toPath());
    }
  }

  private void takeOver(AbstractButton button) {
    for (ActionListener original : button.getActionListeners()) {
      if (original instanceof JmolPanel.OpenAction) {
        button.removeActionListener(original);
        button.addActionListener(this);
        removals.add(
            () -> {
              button.removeActionListener(this);
              button.addActionListener(original);
            });
      }
    }
  }

  /**
   * Jmol runs this script for a file that is dropped on it or picked among the recent ones. A quote
   * in the name would end the string; nothing ends a data block but its label.
   */
  private static String withNameAsData(String script) {
    if (!script.startsWith(ZAP) || !script.contains(QUOTED_NAME)) {
      return script;
    }
    String label = "\"name" + UUID.randomUUID().toString().replace("-", "") + "\"";
    return ZAP
        + ("data " + label + "\n%FILE\nend " + label + ";")
        + ("var initioFile = data(" + label + ").trim();")
        + script.substring(ZAP.length()).replace(QUOTED_NAME, "@initioFile");
  }
}
