package org.initio.editor.panel;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import org.initio.editor.overlay.Layer;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.Widgets;

/** The Quantum menu and the plugin's part of the right-click menus. The features add the items. */
public final class QuantumMenu {
  private final Map<Section, List<JMenuItem>> items = new EnumMap<>(Section.class);
  private final List<Action> jobs = new ArrayList<>();
  private final List<Action> general = new ArrayList<>();
  private final List<Function<OptionalInt, Optional<Action>>> forAtoms = new ArrayList<>();
  private final JMenu menu = new JMenu("Quantum");
  private final Action cancel;

  QuantumMenu(Runnable cancelJob) {
    cancel = Widgets.action("Cancel calculation", KeyEvent.VK_C, cancelJob);
  }

  public JMenuItem add(Section section, JMenuItem item) {
    items.computeIfAbsent(section, none -> new ArrayList<>()).add(item);
    return item;
  }

  public JMenuItem add(Section section, String text, int mnemonic, Runnable command) {
    return add(section, new JMenuItem(Widgets.action(text, mnemonic, command)));
  }

  /** Repeats an item in the right-click menus: a job before Cancel, and any other after it. */
  public void addToPopup(Section section, JMenuItem item) {
    (section == Section.JOBS ? jobs : general).add(item.getAction());
  }

  /** Ends the right-click menus with an action that depends on the clicked or selected atoms. */
  public void addToPopup(Function<OptionalInt, Optional<Action>> action) {
    forAtoms.add(action);
  }

  public JMenu menu() {
    return menu;
  }

  public List<Action> popupActions(OptionalInt clickedAtom) {
    List<Action> actions = new ArrayList<>(jobs);
    if (cancel.isEnabled()) {
      actions.add(cancel);
    }
    actions.addAll(general);
    forAtoms.forEach(action -> action.apply(clickedAtom).ifPresent(actions::add));
    return actions;
  }

  /** Adds the items that belong to no feature, and fills the menu. */
  void assemble(Ui ui, List<Page> pages, Action showPanel) {
    Session session = ui.session();
    add(Section.JOBS, new JMenuItem(cancel))
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F5, InputEvent.SHIFT_DOWN_MASK));
    add(Section.DISPLAY, overlays(ui)).setMnemonic(KeyEvent.VK_V);
    JMenuItem clear =
        add(Section.DISPLAY, "Clear results", KeyEvent.VK_L, ui.sends(new Command.Clear()));
    JMenu goTo = new JMenu("Go to page");
    for (Page page : pages) {
      JMenuItem item = goTo.add(Widgets.action(page.title(), () -> ui.panel().goTo(page)));
      if (goTo.getItemCount() <= 10) {
        int digit = KeyEvent.VK_0 + goTo.getItemCount() % 10;
        item.setAccelerator(KeyStroke.getKeyStroke(digit, InputEvent.ALT_DOWN_MASK));
      }
    }
    add(Section.WINDOW, goTo).setMnemonic(KeyEvent.VK_G);
    add(Section.WINDOW, new JCheckBoxMenuItem(showPanel));
    menu.setMnemonic(KeyEvent.VK_Q);
    for (List<JMenuItem> section : items.values()) {
      if (menu.getItemCount() > 0) {
        menu.addSeparator();
      }
      section.forEach(menu::add);
    }
    session.observe(
        () -> {
          cancel.setEnabled(session.isRunning());
          clear.setEnabled(
              !session.isRunning() && session.outcome().or(session::stale).isPresent());
        });
  }

  private static JMenu overlays(Ui ui) {
    JMenu overlays = new JMenu("Overlays");
    for (Layer layer : ui.session().display().layers()) {
      overlays.add(ui.bind(new JCheckBoxMenuItem(layer.title()), layer));
    }
    overlays.addSeparator();
    overlays.add(Widgets.action("Clear overlays", ui.sends(new Command.ClearOverlays())));
    return overlays;
  }
}
