package org.initio.editor.view;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;

/** The Quantum menu, and those of its actions that the right-click menus share. */
public final class QuantumMenu {
  private final JMenu menu = new JMenu("Quantum");
  private final List<Action> jobs = new ArrayList<>();
  private final Action settings;
  private final Action cancel;

  public QuantumMenu(Session session, QuantumPanel panel) {
    for (JobKind kind : JobKind.values()) {
      jobs.add(action(kind.menuText, kind.mnemonic, () -> panel.run(kind)));
    }
    settings = action("Settings", KeyEvent.VK_S, panel::showSettings);
    cancel = action("Cancel calculation", KeyEvent.VK_C, session::cancel);
    Action clear = action("Clear results", KeyEvent.VK_L, session::clear);

    menu.setMnemonic(KeyEvent.VK_Q);
    jobs.forEach(menu::add);
    menu.addSeparator();
    menu.add(cancel);
    menu.add(clear);
    menu.addSeparator();
    menu.add(settings);
    menu.add(new JCheckBoxMenuItem(panel.visibility()));

    session.observe(
        () -> {
          boolean running = session.status() instanceof Status.Running;
          jobs.forEach(job -> job.setEnabled(!running));
          cancel.setEnabled(running);
          clear.setEnabled(!running && session.outcome().isPresent());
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
    return actions;
  }

  private static Action action(String name, int mnemonic, Runnable command) {
    Action action = Widgets.action(name, command);
    action.putValue(Action.MNEMONIC_KEY, mnemonic);
    return action;
  }
}
