package org.initio.editor.building;

import java.awt.event.KeyEvent;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JMenu;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.molecule.Element;
import org.initio.plugin.literature.Examples;
import org.initio.plugin.structure.PeriodicTable;

/** The papers' molecules, under their heaviest element. */
public final class ExamplesMenu {
  private ExamplesMenu() {}

  /** Adds it to the Quantum menu, with the way back from it. */
  static void addTo(Ui ui) {
    ui.menu().add(Section.MODEL, of(ui)).setMnemonic(KeyEvent.VK_X);
    Runnable restore = ui.sends(new Building.Restore());
    ui.menu().add(Section.MODEL, "Restore the replaced molecule", KeyEvent.VK_R, restore);
  }

  public static JMenu of(Ui ui) {
    JMenu menu = new JMenu("Examples");
    Map<String, JMenu> groups = new LinkedHashMap<>();
    Examples.byElement()
        .forEach(
            (element, names) -> {
              JMenu group =
                  groups.computeIfAbsent(
                      group(element), title -> (JMenu) menu.add(new JMenu(title)));
              JMenu parent =
                  element.period() < 4 ? group : (JMenu) group.add(new JMenu(element.symbol()));
              names.forEach(
                  name ->
                      parent.add(Widgets.action(name, ui.sends(new Building.BuildExample(name)))));
            });
    return menu;
  }

  private static String group(Element element) {
    if (element.period() < 4) {
      return "Hydrogen to argon";
    }
    return PeriodicTable.isTransitionMetal(element) || PeriodicTable.group(element) == 12
        ? "Transition metals"
        : element.period() == 4 ? "Potassium to krypton" : "Rubidium to barium";
  }
}
