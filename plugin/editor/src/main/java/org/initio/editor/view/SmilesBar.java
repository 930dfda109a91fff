package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A line in the panel for typing a SMILES. It stays until a job starts. */
final class SmilesBar {
  private final JTextField field = Widgets.field("SMILES", 10);
  private final JPanel bar = new JPanel(new BorderLayout(Widgets.GAP / 2, 0));

  SmilesBar(Workbench bench) {
    Runnable build = () -> bench.calls().run("smiles", field.getText().strip());
    field.addActionListener(event -> build.run());
    field.setToolTipText("Such as CCO, c1ccccc1 or F[Xe](F)(F)F");
    bar.add(Widgets.label("SMILES"), BorderLayout.WEST);
    bar.add(field);
    bar.add(
        Widgets.row(
            Widgets.small("Build", "Replace the molecule on the canvas", build),
            Widgets.link("Close", "Hide this line (Esc)", this::hide)),
        BorderLayout.EAST);
    bar.setVisible(false);
    Listeners.onKey(bar, KeyEvent.VK_ESCAPE, 0, this::hide);
  }

  JComponent component() {
    return bar;
  }

  void show() {
    bar.setVisible(true);
    field.selectAll();
    field.requestFocusInWindow();
  }

  void hide() {
    bar.setVisible(false);
  }
}
