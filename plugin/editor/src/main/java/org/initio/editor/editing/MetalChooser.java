package org.initio.editor.editing;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.molecule.Element;
import org.initio.plugin.edit.MetalCentre;
import org.initio.plugin.structure.PeriodicTable;

/** A metal, its oxidation state, and the shapes, each of which starts a new molecule. */
final class MetalChooser {
  private final Ui ui;
  private final Map<Element, Key> metals = new EnumMap<>(Element.class);
  private final List<Key> states = new ArrayList<>();
  private Element metal = Element.FE;
  private int state = MetalCentre.usualOxidationState(metal);

  MetalChooser(Ui ui) {
    this.ui = ui;
  }

  /** Call it once. */
  JComponent build() {
    JComponent table = ElementTable.of(this::metalKey);
    for (String numeral : MetalCentre.NUMERALS) {
      int number = states.size();
      states.add(
          new Key(
              numeral, "Oxidation state " + number, Widgets.PAPER, () -> choose(metal, number)));
    }
    List<JComponent> shapes = new ArrayList<>();
    for (MetalCentre.Shape shape : MetalCentre.Shape.values()) {
      shapes.add(shapeKey(shape));
    }
    choose(metal, state);
    return Widgets.lines(table, stateRow(), Key.grid(3, shapes));
  }

  private JComponent stateRow() {
    JPanel row = new JPanel(new BorderLayout(Widgets.GAP, 0));
    row.add(Widgets.label("Oxidation state"), BorderLayout.WEST);
    row.add(Key.grid(states.size(), states));
    return row;
  }

  private Key metalKey(Element element) {
    Runnable choice = () -> choose(element, MetalCentre.usualOxidationState(element));
    Key key =
        new Key(element.symbol(), ElementTable.name(element), ElementTable.ground(element), choice);
    key.setEnabled(PeriodicTable.isMetal(element));
    metals.put(element, key);
    return key;
  }

  private Key shapeKey(MetalCentre.Shape shape) {
    Key key =
        new Key(
            ToolPalette.capitalised(shape.keyword().replace('-', ' ')),
            "Start a new molecule with this shape",
            Widgets.PAPER,
            () -> ui.sendParsed(() -> Editing.start(new MetalCentre(metal, state, shape))));
    key.addActionListener(event -> key.setSelected(false));
    return key;
  }

  private void choose(Element newMetal, int newState) {
    metal = newMetal;
    state = newState;
    metals.forEach((element, key) -> key.setSelected(element == metal));
    for (int number = 0; number < states.size(); number++) {
      states.get(number).setSelected(number == state);
      states.get(number).setEnabled(number <= MetalCentre.highestOxidationState(metal));
    }
  }
}
