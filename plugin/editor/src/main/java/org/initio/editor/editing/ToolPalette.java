package org.initio.editor.editing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.ScrollingPanel;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.edit.Group;

/**
 * The tools that build in 3D. While one is chosen and in sight, it has the clicks on the canvas.
 */
final class ToolPalette {
  private static final String DELETING =
      "Hydrogens fill the bonds that open. On a metal the whole ligand goes, and deleting a hydrogen"
          + " leaves its site empty.";
  private static final String CHARGING =
      "Hydrogens follow, so that ammonia becomes ammonium. On a metal, only the oxidation state"
          + " changes.";

  /** A set of tools, what to say until one is chosen, and the one that is chosen at once. */
  private record Drawer(JComponent content, String hint, Optional<Tool> first) {}

  private record ToolKey(Tool tool, Key key) {}

  private final Ui ui;
  private final JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
  private final ScrollingPanel deck = new ScrollingPanel();
  private final JTextArea hint = Widgets.remark("");
  private final Map<Key, Drawer> drawers = new LinkedHashMap<>();
  private final List<ToolKey> keys = new ArrayList<>();
  private String idleHint = "";
  private Optional<Tool> chosen = Optional.empty();
  private Runnable release = () -> {};

  ToolPalette(Ui ui) {
    this.ui = ui;
    JComponent elements =
        ElementTable.of(
            it ->
                key(
                    it.symbol(),
                    ElementTable.name(it),
                    ElementTable.ground(it),
                    new Tool.ChangeElement(it)));
    add("Atom", elements, "Choose an element, and then click an atom.");
    add("Group", groups(Group::isSubstituent, 4), "Choose a group, and then click a hydrogen.");
    add("Metal", new MetalChooser(ui).build(), "Click a shape to start, and then add ligands.");
    add("Ligand", groups(Group::isLigand, 3), "Choose a ligand, and then click a hydrogen.");
    Key raise = key("Raise (+)", "One more positive", Widgets.PAPER, new Tool.ChangeCharge(1));
    Key lower = key("Lower (−)", "One more negative", Widgets.PAPER, new Tool.ChangeCharge(-1));
    add(
        "Charge",
        Widgets.lines(Key.grid(2, List.of(raise, lower)), Widgets.remark(CHARGING)),
        "Choose Raise or Lower, and then click an atom.");
    add("Delete", new Drawer(Widgets.remark(DELETING), "", Optional.of(new Tool.Delete())));
    List<Key> tabs = List.copyOf(drawers.keySet());
    panel.add(Key.grid(tabs.size(), tabs), BorderLayout.NORTH);
    panel.add(deck.scrolled());
    panel.add(hint, BorderLayout.SOUTH);
    panel.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
              && !panel.isShowing()) {
            putDown();
          }
        });
    Listeners.onKey(panel, KeyEvent.VK_ESCAPE, 0, this::putDown);
    open(tabs.get(0));
  }

  JComponent component() {
    return panel;
  }

  static String capitalised(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private void add(String title, JComponent content, String untilChosen) {
    add(title, new Drawer(content, untilChosen, Optional.empty()));
  }

  private void add(String title, Drawer drawer) {
    Key tab = new Key(title, Widgets.GRID);
    tab.addActionListener(event -> open(tab));
    drawers.put(tab, drawer);
  }

  private JComponent groups(Predicate<Group> wanted, int columns) {
    return Key.grid(
        columns,
        Stream.of(Group.values())
            .filter(wanted)
            .map(it -> key(label(it), it.formula(), Widgets.PAPER, new Tool.AddGroup(it)))
            .toList());
  }

  private static String label(Group group) {
    return group == Group.TERT_BUTYL ? "tert-Butyl" : capitalised(group.keyword());
  }

  private Key key(String text, String tip, Color ground, Tool tool) {
    Key key =
        new Key(text, tip, ground, () -> choose(Optional.of(tool).filter(it -> !isChosen(it))));
    keys.add(new ToolKey(tool, key));
    return key;
  }

  private boolean isChosen(Tool tool) {
    return chosen.equals(Optional.of(tool));
  }

  private void open(Key tab) {
    drawers.forEach(
        (key, drawer) -> {
          key.setSelected(key.equals(tab));
          if (key.equals(tab)) {
            // The look may have changed while it was out of the window.
            SwingUtilities.updateComponentTreeUI(drawer.content());
            deck.show(List.of(drawer.content()), false);
            idleHint = drawer.hint();
            choose(drawer.first());
          }
        });
  }

  /** A drawer whose tool is chosen by opening it is closed too. */
  private void putDown() {
    if (isChosen(new Tool.Delete())) {
      open(drawers.keySet().iterator().next());
    }
    choose(Optional.empty());
  }

  private void choose(Optional<Tool> tool) {
    chosen = tool;
    keys.forEach(it -> it.key().setSelected(isChosen(it.tool())));
    Widgets.update(hint, tool.map(it -> it.hint() + " Esc stops.").orElse(idleHint));
    release.run();
    tool.ifPresent(
        it -> {
          ui.host().setPicking(false);
          release =
              ui.host()
                  .input()
                  .takeClicks(atom -> ui.send(new Editing.Click(it, atom)), this::putDown);
        });
  }
}
