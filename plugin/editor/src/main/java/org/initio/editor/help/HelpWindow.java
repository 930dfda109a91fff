package org.initio.editor.help;

import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import javax.swing.Action;
import javax.swing.JDialog;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.script.Words;
import org.initio.editor.widgets.Disposal;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The manual's window, and the link and menu items that open it. */
final class HelpWindow {
  private record Opened(JDialog dialog, Manual manual, ManualView view) {}

  private final Ui ui;
  private @Nullable Opened opened;

  HelpWindow(Ui ui) {
    this.ui = ui;
    Runnable open = ui.sends(Help.Open.GUIDE);
    Action guide = Widgets.action("Initio guide", open);
    ui.menu()
        .add(Section.WINDOW, new JMenuItem(guide))
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0));
    ui.host().addHelpItem(new JMenuItem(guide));
    ui.panel().addLink(Widgets.link("Guide", "Open the guide and the manual (F1)", open));
  }

  void open(String name) {
    Manual manual = opened == null ? Manual.ofBundle() : opened.manual();
    Manual.Page page = Words.choice(name, manual.pages(), Manual.Page::name);
    if (opened == null) {
      ManualView view = new ManualView(manual);
      opened = new Opened(dialog(view), manual, view);
    }
    opened.dialog().setVisible(true);
    opened.view().go(page.address());
  }

  void close() {
    if (opened != null) {
      opened.dialog().dispose();
      Disposal.dispose(opened.dialog().getContentPane());
      opened = null;
    }
  }

  private JDialog dialog(ManualView view) {
    Window owner = SwingUtilities.getWindowAncestor(ui.panel().component());
    JDialog dialog = new JDialog(owner, "Initio help");
    dialog.add(view.component());
    Listeners.onKey(view.component(), KeyEvent.VK_ESCAPE, 0, () -> dialog.setVisible(false));
    // At the left, it leaves in view the panel that the guide speaks of.
    Rectangle screen = dialog.getGraphicsConfiguration().getBounds();
    int em = Widgets.plainFont().getSize();
    dialog.setBounds(
        screen.x,
        screen.y + screen.height / 20,
        Math.min(54 * em, screen.width),
        Math.min(64 * em, screen.height * 17 / 20));
    return dialog;
  }
}
