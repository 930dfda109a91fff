package org.initio.editor.editing;

import java.awt.Color;
import java.util.Arrays;
import java.util.function.Function;
import javax.swing.Box;
import javax.swing.JComponent;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.PeriodicTable;
import org.openscience.cdk.config.Elements;

/** The periodic table from hydrogen to radon, with the lanthanides in a row below. */
final class ElementTable {
  private static final int COLUMNS = 18;
  private static final int PERIODS = 6;
  private static final int FIRST_LANTHANIDE_COLUMN = 3;

  private ElementTable() {}

  static JComponent of(Function<Element, Key> keys) {
    JComponent[] cells = new JComponent[COLUMNS * (PERIODS + 1)];
    Arrays.setAll(cells, cell -> Box.createHorizontalBox());
    for (Element element : Element.values()) {
      cells[cell(element)] = keys.apply(element);
    }
    return Key.grid(COLUMNS, Arrays.asList(cells));
  }

  static String name(Element element) {
    return Elements.ofNumber(element.atomicNumber()).name();
  }

  static Color ground(Element element) {
    if (PeriodicTable.isTransitionMetal(element)) {
      return Widgets.NOTICE;
    }
    return PeriodicTable.isMetal(element) ? Widgets.WARNING : Widgets.PAPER;
  }

  private static int cell(Element element) {
    int pastCerium = element.atomicNumber() - Element.CE.atomicNumber();
    int group = PeriodicTable.group(element);
    return pastCerium >= 0 && group == 3
        ? COLUMNS * PERIODS + FIRST_LANTHANIDE_COLUMN + pastCerium
        : COLUMNS * (element.period() - 1) + group - 1;
  }
}
