package org.initio.editor.view;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.KeyStroke;
import org.initio.editor.session.Layer;
import org.initio.editor.session.ScriptCalls;
import org.initio.editor.session.Selection;
import org.initio.editor.session.Session;

/** The Quantum menu, and those of its actions that the right-click menus share. */
public final class QuantumMenu {
  private final JMenu menu = new JMenu("Quantum");
  private final List<Action> jobs = new ArrayList<>();
  private final Workbench bench;
  private final Action settings;
  private final Action cancel;
  private final Action freeze;

  public QuantumMenu(QuantumPanel panel) {
    bench = panel.bench();
    Session session = bench.session();
    settings = action("Settings", KeyEvent.VK_S, () -> panel.showPage("Settings"));
    cancel = action("Cancel calculation", KeyEvent.VK_C, bench.call("cancel"));
    freeze =
        action("Freeze or scan the selection", KeyEvent.VK_Z, () -> panel.showPage(ScanTab.TITLE));
    Action clear = action("Clear results", KeyEvent.VK_L, bench.call("clear"));
    Action hydrogenation =
        action("Hydrogenation energy", KeyEvent.VK_H, bench.call("hydrogenation", ScriptCalls.ASK));
    JCheckBoxMenuItem relaxed =
        new JCheckBoxMenuItem(
            action(
                "Keep relaxed",
                KeyEvent.VK_K,
                () -> bench.calls().run("keep-relaxed", session.keepsRelaxed() ? "off" : "on")));

    menu.setMnemonic(KeyEvent.VK_Q);
    for (JobKind kind : JobKind.values()) {
      Action job = action(kind.menuText, kind.mnemonic, () -> panel.run(kind));
      jobs.add(job);
      menu.add(job).setAccelerator(KeyStroke.getKeyStroke(kind.key, 0));
    }
    menu.add(hydrogenation);
    menu.add(cancel)
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F5, InputEvent.SHIFT_DOWN_MASK));
    menu.addSeparator();
    menu.add(action("New from SMILES", KeyEvent.VK_N, panel::askForSmiles));
    menu.add(ExamplesMenu.of(bench)).setMnemonic(KeyEvent.VK_X);
    menu.add(action("Restore the replaced molecule", KeyEvent.VK_R, bench.call("restore")));
    menu.add(relaxed);
    menu.add(freeze);
    menu.add(
        action("Freeze the selected atoms in place", KeyEvent.VK_A, bench.call("freeze", "atoms")));
    menu.addSeparator();
    menu.add(overlays()).setMnemonic(KeyEvent.VK_V);
    menu.add(clear);
    menu.addSeparator();
    ExchangeMenu.addTo(menu, bench);
    menu.addSeparator();
    menu.add(settings);
    menu.add(pages(panel)).setMnemonic(KeyEvent.VK_G);
    menu.add(new JCheckBoxMenuItem(panel.visibility()));

    session.observe(
        () -> {
          boolean running = session.isRunning();
          jobs.forEach(job -> job.setEnabled(!running));
          hydrogenation.setEnabled(!running);
          cancel.setEnabled(running);
          clear.setEnabled(!running && session.outcome().or(session::stale).isPresent());
          relaxed.setSelected(session.keepsRelaxed());
        });
  }

  public JMenu menu() {
    return menu;
  }

  public List<Action> popupActions() {
    List<Action> actions = new ArrayList<>(jobs);
    if (cancel.isEnabled()) {
      actions.add(cancel);
    }
    actions.add(settings);
    if (Selection.onCanvas(bench.session()).isPresent()) {
      actions.add(freeze);
    }
    return actions;
  }

  private JMenu overlays() {
    JMenu overlays = new JMenu("Overlays");
    for (Layer layer : Layer.values()) {
      JCheckBoxMenuItem item = new JCheckBoxMenuItem(layer.title());
      item.addActionListener(
          event -> bench.calls().run(item.isSelected() ? "show" : "hide", layer.keyword()));
      bench.follow(item, layer);
      overlays.add(item);
    }
    overlays.addSeparator();
    overlays.add(Widgets.action("Clear overlays", bench.call("clear-overlays")));
    return overlays;
  }

  private static JMenu pages(QuantumPanel panel) {
    JMenu pages = new JMenu("Go to page");
    for (String title : panel.pageTitles()) {
      KeyStroke key =
          KeyStroke.getKeyStroke(KeyEvent.VK_1 + pages.getItemCount(), InputEvent.ALT_DOWN_MASK);
      pages.add(Widgets.action(title, () -> panel.showPage(title))).setAccelerator(key);
    }
    return pages;
  }

  static Action action(String name, int mnemonic, Runnable command) {
    Action action = Widgets.action(name, command);
    action.putValue(Action.MNEMONIC_KEY, mnemonic);
    return action;
  }
}
