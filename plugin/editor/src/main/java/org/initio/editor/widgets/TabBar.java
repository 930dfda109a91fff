package org.initio.editor.widgets;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.plaf.basic.BasicToggleButtonUI;

/** Flat buttons of which one is chosen. Unlike rows of tabs, they do not swap places on a click. */
public final class TabBar {
  private static final ThemedColor FOCUSED = new ThemedColor(0x15366E, 0xB9D5FF);

  private final Rows bar;
  private final ButtonGroup group = new ButtonGroup();
  private final Map<String, JToggleButton> buttons = new LinkedHashMap<>();
  private final Consumer<String> listener;

  /**
   * The first name is chosen at the start, of which the listener does not hear.
   *
   * @param rows how many are used where one is too narrow
   */
  public TabBar(List<String> names, int rows, Consumer<String> listener) {
    this.listener = listener;
    bar = new Rows(rows);
    names.forEach(this::add);
    bar.setBorder(BorderFactory.createMatteBorder(1, 1, 0, 0, Widgets.LINE));
    buttons.values().iterator().next().setSelected(true);
  }

  public JComponent component() {
    return bar;
  }

  public void add(String name) {
    JToggleButton button = new Tab(name);
    // The arrow keys move the choice within a group without a click.
    button.addItemListener(
        event -> {
          if (button.isSelected() && button.isShowing()) {
            listener.accept(name);
          }
        });
    group.add(button);
    buttons.put(name, button);
    bar.add(button);
    bar.revalidate();
  }

  public void choose(String name) {
    Objects.requireNonNull(buttons.get(name)).setSelected(true);
    listener.accept(name);
  }

  public void focus(String name) {
    Objects.requireNonNull(buttons.get(name)).requestFocusInWindow();
  }

  private static final class Tab extends JToggleButton {
    private static final long serialVersionUID = 1;

    Tab(String name) {
      super(name);
      setFont(Widgets.plainFont());
      setOpaque(true);
      setBorder(
          BorderFactory.createCompoundBorder(
              BorderFactory.createMatteBorder(0, 0, 1, 1, Widgets.LINE),
              BorderFactory.createEmptyBorder(2, 2, 2, 2)));
      colour();
      addItemListener(event -> colour());
      addFocusListener(Listeners.onFocusChange(this::colour));
    }

    @Override
    public void updateUI() {
      setUI(new BasicToggleButtonUI());
    }

    private void colour() {
      setBackground(
          isSelected()
              ? (hasFocus() ? FOCUSED : Widgets.ACCENT)
              : hasFocus() ? Widgets.NOTICE : Widgets.PAPER);
      setForeground(isSelected() ? Widgets.PAPER : Widgets.TEXT);
    }
  }

  /** Each button has the width of its name, and an equal share of what is left in its row. */
  private static final class Rows extends JPanel {
    private static final long serialVersionUID = 1;

    private final int mostRows;
    private int rowsAskedFor;

    Rows(int mostRows) {
      super(null);
      this.mostRows = mostRows;
    }

    @Override
    public Dimension getPreferredSize() {
      List<List<Component>> rows = rows();
      rowsAskedFor = rows.size();
      return new Dimension(
          1 + rows.stream().mapToInt(row -> width(row, Widgets.GAP)).max().orElse(0),
          1 + rows.size() * getComponent(0).getPreferredSize().height);
    }

    @Override
    public Dimension getMinimumSize() {
      return getPreferredSize();
    }

    @Override
    public void doLayout() {
      List<List<Component>> rows = rows();
      if (rows.size() != rowsAskedFor) {
        EventQueue.invokeLater(this::revalidate);
      }
      int height = (getHeight() - 1) / rows.size();
      int y = 1;
      for (List<Component> row : rows) {
        int spare = getWidth() - 1 - width(row, 0);
        int x = 1;
        for (int i = 0; i < row.size(); i++) {
          int share = spare * (i + 1) / row.size() - spare * i / row.size();
          int width = row.get(i).getPreferredSize().width + share;
          row.get(i).setBounds(x, y, width, height);
          x += width;
        }
        y += height;
      }
    }

    private List<List<Component>> rows() {
      List<Component> all = List.of(getComponents());
      int count = width(all, Widgets.GAP) <= getWidth() ? 1 : mostRows;
      int inRow = (all.size() + count - 1) / count;
      List<List<Component>> rows = new ArrayList<>();
      for (int from = 0; from < all.size(); from += inRow) {
        rows.add(all.subList(from, Math.min(all.size(), from + inRow)));
      }
      return rows;
    }

    private static int width(List<Component> row, int padding) {
      return row.stream().mapToInt(button -> button.getPreferredSize().width + padding).sum();
    }
  }
}
